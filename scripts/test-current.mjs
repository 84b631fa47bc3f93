// The editor suite on a current VS Code, in code-server. It takes the same pattern as scripts/test.mjs.
Object.assign(process.env, { IRREDUNDANT_EDITOR: 'code-server', IRREDUNDANT_CODE_SERVER: 'current' });
process.argv.splice(2, 0, 'editor');
await import('./test.mjs');

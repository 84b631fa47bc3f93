// Opens the examples in VS Code, with the extension loaded from this folder.
import { randomBytes } from 'node:crypto';
import { inRoot, root } from './paths.mjs';
import { startCodeServer, usesDesktop } from './vscode/code-server.mjs';
import { openDesktop } from './vscode/desktop.mjs';

const [folder, file] = [inRoot('examples'), inRoot('examples/knuth.intervals')];

async function openInBrowser() {
  const password = randomBytes(12).toString('hex');
  const server = await startCodeServer({ profile: inRoot('.cache/start'), password });
  const payload = [
    ['extensionDevelopmentPath', root],
    ['openFile', file],
  ];
  console.log(
    `\nThere is no display, so VS Code runs as code-server. Open this in a browser:\n\n${server.url(folder, payload)}\n`,
  );
  console.log(`Password: ${password}\nCtrl+C stops it.`);
  for (const signal of ['SIGINT', 'SIGTERM', 'SIGHUP']) process.once(signal, () => server.stop());
}

try {
  await (usesDesktop() ? openDesktop([`--extensionDevelopmentPath=${root}`, folder, file]) : openInBrowser());
} catch (error) {
  console.error(`VS Code did not open. ${error.message}`);
  process.exitCode = 1;
}

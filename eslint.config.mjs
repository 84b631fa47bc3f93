import js from '@eslint/js';
import { defineConfig } from 'eslint/config';
import globals from 'globals';
import ts from 'typescript-eslint';

/** Each folder of the server, and the others that it may import. Data flows one way, down this list. */
const LAYERS = {
  formats: [],
  solver: [],
  certificate: [],
  analysis: ['formats', 'solver', 'certificate'],
  rewrite: ['formats', 'solver', 'analysis'],
  diagram: ['formats', 'solver', 'analysis'],
  work: ['formats', 'analysis', 'rewrite', 'diagram'],
  lsp: ['formats', 'solver', 'analysis', 'rewrite', 'diagram', 'work'],
  cli: ['formats', 'analysis', 'rewrite', 'diagram'],
};
const NODE = { regex: '^node:|/(node|browser)$', message: 'Only entry files know their platform.' };
const VSCODE = { regex: '^vscode$', message: 'Only the extension host has the VS Code API.' };
const PROTOCOL = { regex: '^vscode-language', message: 'Only server/lsp knows the protocol.' };
const NODE_GLOBALS = ['process', 'Buffer', 'require', '__dirname', '__filename'];
const BROWSER_GLOBALS = ['window', 'document', 'self', 'navigator', 'Worker'];

const restrict = (files, patterns, forbiddenGlobals) => ({
  files,
  rules: { 'no-restricted-imports': ['error', { patterns }], 'no-restricted-globals': ['error', ...forbiddenGlobals] },
});

const layer = ([name, allowed]) => {
  const forbidden = [...Object.keys(LAYERS), 'entry', 'client'].filter(
    (other) => other !== name && !allowed.includes(other),
  );
  const direction = {
    regex: `^(\\.\\./)+(${forbidden.join('|')})/`,
    message: 'See the layers in docs/architecture.md.',
  };
  const patterns = [direction, NODE, VSCODE, ...(name === 'lsp' ? [] : [PROTOCOL])];
  return restrict([`server/${name}/**`], patterns, [...NODE_GLOBALS, ...BROWSER_GLOBALS]);
};

export default defineConfig(
  { ignores: ['dist', '.cache', '.vscode-test'] },
  js.configs.recommended,
  { files: ['**/*.{mjs,cjs}'], languageOptions: { globals: globals.node } },
  { files: ['test/**'], languageOptions: { globals: globals.mocha } },
  {
    files: ['**/*.ts'],
    extends: [ts.configs.recommendedTypeChecked],
    languageOptions: { parserOptions: { projectService: true } },
    rules: {
      '@typescript-eslint/no-non-null-assertion': 'error',
      '@typescript-eslint/switch-exhaustiveness-check': ['error', { considerDefaultExhaustiveForUnions: true }],
      eqeqeq: 'error',
    },
  },
  Object.entries(LAYERS).map(layer),
  { ...restrict(['client/**'], [NODE], [...NODE_GLOBALS, ...BROWSER_GLOBALS]), ignores: ['client/entry/**'] },
  restrict(['client/webview/**'], [NODE, VSCODE, PROTOCOL], NODE_GLOBALS),
);

import js from '@eslint/js';
import { defineConfig } from 'eslint/config';
import regexp from 'eslint-plugin-regexp';
import globals from 'globals';
import ts from 'typescript-eslint';

/** Each folder of the core, and the others that it may import. Data flows one way, down this list. */
const LAYERS = {
  text: [],
  axis: ['text'],
  options: ['text', 'axis'],
  formats: ['text', 'axis', 'options'],
  workbook: [],
  solver: [],
  certificate: [],
  analysis: ['text', 'axis', 'options', 'formats', 'solver', 'certificate'],
  rewrite: ['text', 'axis', 'options', 'formats', 'solver', 'analysis'],
  request: ['text', 'options', 'formats', 'analysis', 'rewrite'],
  library: ['text', 'axis', 'options', 'formats', 'analysis', 'request'],
  diagram: ['text', 'axis', 'options', 'formats', 'solver', 'analysis'],
};
const NODE = { regex: '^node:|/(node|browser)$', message: 'Only entry files know their platform.' };
const VSCODE = { regex: '^vscode$', message: 'Only the extension host has the VS Code API.' };
const PROTOCOL = { regex: '^vscode-language', message: 'Only server/lsp knows the protocol.' };
const NODE_GLOBALS = ['process', 'Buffer', 'require', '__dirname', '__filename'];
const BROWSER_GLOBALS = ['window', 'document', 'self', 'navigator', 'Worker'];

const restrict = (files, patterns, forbiddenGlobals) => ({
  files,
  rules: {
    'no-restricted-imports': ['error', { patterns }],
    'no-restricted-globals': forbiddenGlobals.length > 0 ? ['error', ...forbiddenGlobals] : 'off',
  },
});

const ANY_PLATFORM = [...NODE_GLOBALS, ...BROWSER_GLOBALS];
const upTo = (path) => ({ regex: `^(\\.\\./)+(${path})`, message: 'See the layers in docs/architecture.md.' });
const CLIENT_SEES = upTo('cli/|server/(?!(protocol|names)$)|core(?!/(text|text/\\w+|options|formats/limits|diagram)$)');

const layer = ([name, allowed]) => {
  const forbidden = Object.keys(LAYERS).filter((other) => other !== name && !allowed.includes(other));
  const direction = upTo(`(${[...forbidden, 'server', 'client', 'cli'].join('|')})(/|$)`);
  return restrict([`core/${name}/**`], [direction, NODE, VSCODE, PROTOCOL], ANY_PLATFORM);
};

export default defineConfig(
  { ignores: ['dist', '.cache', '.vscode-test', '.stryker-tmp'] },
  js.configs.recommended,
  { files: ['**/*.{mjs,cjs}'], languageOptions: { globals: globals.node } },
  { files: ['test/**'], languageOptions: { globals: globals.mocha } },
  {
    files: ['**/*.ts'],
    extends: [ts.configs.recommendedTypeChecked],
    plugins: { regexp },
    languageOptions: { parserOptions: { projectService: true } },
    rules: {
      '@typescript-eslint/no-non-null-assertion': 'error',
      '@typescript-eslint/switch-exhaustiveness-check': ['error', { considerDefaultExhaustiveForUnions: true }],
      // A pattern that backtracks lets one long line stall the reader.
      'regexp/no-super-linear-backtracking': 'error',
      'regexp/no-super-linear-move': 'error',
      eqeqeq: 'error',
    },
  },
  Object.entries(LAYERS).map(layer),
  restrict(['core/*.ts'], [upTo('server/|client/|cli/'), NODE, VSCODE, PROTOCOL], ANY_PLATFORM),
  restrict(['server/work/**'], [upTo('lsp/|client/|cli/'), NODE, VSCODE, PROTOCOL], ANY_PLATFORM),
  restrict(['server/lsp/**', 'server/*.ts'], [upTo('entry/|client/|cli/'), NODE, VSCODE], ANY_PLATFORM),
  {
    ...restrict(['cli/**'], [upTo('server/|client/'), NODE, VSCODE, PROTOCOL], ANY_PLATFORM),
    ignores: ['cli/main.ts'],
  },
  restrict(['cli/node/**'], [upTo('server/|client/'), VSCODE, PROTOCOL], BROWSER_GLOBALS),
  restrict(['client/**'], [CLIENT_SEES, NODE], ANY_PLATFORM),
  restrict(['client/entry/**'], [CLIENT_SEES], []),
  restrict(['client/webview/**'], [CLIENT_SEES, NODE, VSCODE, PROTOCOL], NODE_GLOBALS),
);

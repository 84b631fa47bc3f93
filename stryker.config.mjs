// For scripts/mutants.mjs.
export default {
  mutate: ['core/certificate/**/*.ts', 'core/rewrite/guard.ts', 'server/work/pool.ts'],
  testRunner: 'mocha',
  testRunnerNodeArgs: ['--import', 'tsx'],
  mochaOptions: { spec: ['test/certificate/*.test.mjs', 'test/rewrite/guard.test.mjs', 'test/work/*.test.mjs'] },
  ignorePatterns: ['.cache', '.vscode-test', 'dist'],
  reporters: [],
};

// npm run test:mutants. Each survivor must be killed by a test, or marked in the code with the reason why it is equivalent.
export default {
  mutate: ['core/certificate/**/*.ts', 'core/rewrite/guard.ts', 'server/work/pool.ts'],
  testRunner: 'mocha',
  testRunnerNodeArgs: ['--import', 'tsx'],
  mochaOptions: { spec: ['test/certificate/*.test.mjs', 'test/rewrite/guard.test.mjs', 'test/work/*.test.mjs'] },
  ignorePatterns: ['.cache', '.vscode-test', 'dist'],
  reporters: ['clear-text'],
  clearTextReporter: { allowColor: false, logTests: false, reportTests: false },
  thresholds: { break: 100 },
};

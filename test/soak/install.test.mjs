import assert from 'node:assert/strict';
import { execFileSync, execSync } from 'node:child_process';
import { cpSync, existsSync, mkdirSync, statSync, writeFileSync } from 'node:fs';
import path from 'node:path';
import { pathToFileURL } from 'node:url';
import { listFiles, PackageManager } from '@vscode/vsce';
import { inRoot, root, vsix } from '../../scripts/paths.mjs';
import { useScratch } from '../support/cli.mjs';
import { FRACTIONAL } from '../support/families.mjs';
import { LspClient } from '../support/lsp-client.mjs';

// Under `npm test` these would point a nested npm back at this checkout.
const env = Object.fromEntries(
  Object.entries(process.env).filter(([name]) => !/^npm_(config_(local_)?prefix|package_|lifecycle_)/i.test(name)),
);
const shell = (command, cwd, input) => execSync(command, { cwd, env, input, encoding: 'utf8', stdio: 'pipe' });

const USE = `
const result = solve([[0, 8], [1, 5]]);
const witness: number = result.irredundant[0].witness;
// @ts-expect-error: the declarations must be real ones.
const wrong = () => solve('[0..8)');
console.log(JSON.stringify(result));`;

describe('installing outside the checkout', function () {
  this.timeout(15 * 60_000);
  const scratch = useScratch();

  // A copy of the working tree as a repository, so that packing does not rebuild the dist folder that other tests use.
  before(() => {
    const files = execFileSync('git', ['ls-files', '-z', '--cached', '--others', '--exclude-standard'], {
      cwd: root,
      encoding: 'utf8',
    }).split('\0');
    for (const file of files)
      if (file && existsSync(inRoot(file))) cpSync(inRoot(file), path.join(scratch('source'), file));
    shell(
      'git init -q && git add -A && git -c user.name=test -c user.email=test@example.invalid commit -qm test',
      scratch('source'),
    );
  });

  const SOURCES = {
    'npm pack': () => {
      shell('npm ci --ignore-scripts && npm pack', scratch('source'));
      return scratch('source/irredundant-intervals-*.tgz').replace(
        '*',
        JSON.parse(shell('npm pkg get version', scratch('source'))),
      );
    },
    'a git URL': () => `git+${pathToFileURL(scratch('source'))}`,
  };
  for (const [name, source] of Object.entries(SOURCES)) {
    it(`from ${name} gives the command, the server, and a typed library for require and import`, async () => {
      const project = scratch(name.replace(/\W+/g, '-'));
      mkdirSync(project);
      writeFileSync(path.join(project, 'package.json'), '{ "private": true }');
      shell(`npm install "${source()}"`, project);

      const printed = JSON.parse(shell('npx --no-install irredundant - --json', project, '[0..8) [1..5)'));
      delete printed.readAs;
      for (const chosen of printed.irredundant) delete chosen.line;
      for (const file of ['use.cts', 'use.mts'])
        writeFileSync(path.join(project, file), `import { solve } from 'irredundant-intervals';${USE}`);
      shell(`node "${inRoot('node_modules/typescript/bin/tsc')}" --strict --module nodenext use.cts use.mts`, project);
      for (const file of ['use.cjs', 'use.mjs']) assert.deepEqual(JSON.parse(shell(`node ${file}`, project)), printed);

      const shape = `solveShape(${JSON.stringify(FRACTIONAL)}).then(({ optimal }) => console.log(optimal));`;
      writeFileSync(path.join(project, 'shape.cjs'), `require('irredundant-intervals').${shape}`);
      writeFileSync(path.join(project, 'shape.mjs'), `import { solveShape } from 'irredundant-intervals'; ${shape}`);
      for (const file of ['shape.cjs', 'shape.mjs']) assert.equal(shell(`node ${file}`, project), 'true\n');

      const client = await LspClient.start(undefined, {
        script: path.join(project, 'node_modules/irredundant-intervals/dist/cli.js'),
      });
      const [generators] = await client.diagnostics(client.open('a.intervals', '[0..8) [1..5)'));
      await client.stop();
      assert.match(generators.message, /2 generators/);
    });
  }

  it('the .vsix is under 2.7 MB and holds no source', async () => {
    assert.ok(statSync(vsix).size < 2_700_000);
    const files = await listFiles({ cwd: root, packageManager: PackageManager.None });
    assert.ok(files.includes('dist/web/worker.js'));
    assert.deepEqual(
      files.filter((file) => /\.(ts|mjs|map)$|^dist\/(cli|library)/.test(file)),
      [],
    );
  });
});

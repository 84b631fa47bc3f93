import assert from 'node:assert/strict';
import { execFileSync, spawnSync } from 'node:child_process';
import { existsSync, readFileSync, rmSync } from 'node:fs';
import path from 'node:path';
import { inRoot, root } from '../../scripts/paths.mjs';
import { openDesktop } from '../../scripts/vscode/desktop.mjs';
import { findProgram, optionalProgram, requireProgram } from '../../scripts/vscode/system-packages.mjs';
import { useScratch } from '../support/cli.mjs';
import { standIn } from '../support/stand-in.mjs';

const ARGS = ['--extensionDevelopmentPath=/a folder & more', 'examples'];
const OWN_CODE = {
  darwin: [
    'bin/code',
    'Applications/Visual Studio Code.app/Contents/Resources/app/bin/code',
    'home/Applications/Visual Studio Code.app/Contents/Resources/app/bin/code',
  ],
  linux: ['bin/code', 'usr/share/code/bin/code', 'snap/bin/code'],
  win32: ['bin/code.cmd', 'local/Programs/Microsoft VS Code/bin/code.cmd', 'files/Microsoft VS Code/bin/code.cmd'],
};
// Windows can start only its own kind of stand-in.
const PLATFORMS = process.platform === 'win32' ? ['win32'] : Object.keys(OWN_CODE);

describe('starting on a desktop', () => {
  const scratch = useScratch();
  const disk = (name = '') => scratch(path.join('my disk', name));
  const machine = (platform, more) => ({
    platform,
    root: disk(),
    isRoot: false,
    env: {
      PATH: disk('bin'),
      HOME: disk('home'),
      LOCALAPPDATA: disk('local'),
      ProgramFiles: disk('files'),
      SystemRoot: process.env.SystemRoot,
      ELECTRON_RUN_AS_NODE: '1',
      ...more,
    },
  });
  const recorder = (name) =>
    standIn(
      disk(name),
      `const call = { args: process.argv.slice(2), asNode: process.env.ELECTRON_RUN_AS_NODE };
      require('node:fs').writeFileSync(${JSON.stringify(disk('call.json'))}, JSON.stringify(call));`,
    );
  const call = () => JSON.parse(readFileSync(disk('call.json'), 'utf8'));
  afterEach(() => rmSync(disk(), { recursive: true, force: true }));

  for (const platform of PLATFORMS) {
    for (const place of OWN_CODE[platform]) {
      it(`on ${platform} uses the VS Code at ${place}`, async () => {
        recorder(place);
        await openDesktop(ARGS, machine(platform), () => assert.fail('nothing should be downloaded'));
        assert.deepEqual(call(), { args: ['--new-window', ...ARGS] });
      });
    }

    it(`on ${platform} falls back on a pinned download, with a short profile`, async () => {
      const asked = [];
      await openDesktop(ARGS, machine(platform), ({ version }) => asked.push(version) && recorder('download/code'));
      const { args } = call();
      const profile = args[args.indexOf('--user-data-dir') + 1];
      assert.deepEqual([asked, args.slice(-2), existsSync(profile)], [['1.100.3'], ARGS, false]);
      assert.equal(args.includes('--no-sandbox'), platform === 'linux');
      if (process.platform !== 'win32') assert.ok(`${profile}/1.10-main.sock`.length < 60, profile);
    });
  }

  it('says why a launch failed', async () => {
    const failing = (download) => openDesktop(ARGS, machine(process.platform), download);
    await assert.rejects(
      failing(() => disk('absent')),
      /absent (could not be started|ended with status)/,
    );
    await assert.rejects(
      failing(() => standIn(disk('a'), 'process.exit(7)')),
      /ended with status 7/,
    );
    await assert.rejects(
      failing(() => standIn(disk('b'), 'process.kill(process.pid)')),
      /SIGTERM|status 1/,
    );
    await assert.rejects(
      failing(() => Promise.reject(new Error('offline'))),
      /could not be downloaded: offline/,
    );
  });

  it('makes npm start fail when VS Code does', () => {
    standIn(disk('bin/code'), 'process.exit(7)');
    const env = { ...machine().env, IRREDUNDANT_EDITOR: 'desktop' };
    const { status, stderr } = spawnSync(process.execPath, [inRoot('scripts/start.mjs')], { env, encoding: 'utf8' });
    assert.equal(status, 1);
    assert.match(stderr, /^VS Code did not open\. .* ended with status 7\.$/m);
  });

  it('finds a Windows program by its extension, and not the shell script beside it', () => {
    const [script, program] = [scratch('nvim', ''), scratch('nvim.exe', '')];
    const env = { PATH: `"${scratch()}"`, PATHEXT: '.COM;.EXE' };
    assert.equal(findProgram('nvim', { platform: 'win32', env }), program);
    assert.equal(findProgram('nvim', { platform: 'darwin', env }), script);
  });

  it('runs sudo only when asked to', function () {
    if (process.platform === 'win32') this.skip();
    const aptGet = recorder('bin/apt-get');
    recorder('bin/sudo');
    assert.equal(optionalProgram('nvim', ['neovim'], machine('linux')), undefined);
    assert.throws(() => requireProgram('nvim', ['neovim'], machine('linux')), /Install neovim/);
    assert.equal(existsSync(disk('call.json')), false);
    optionalProgram('nvim', ['neovim'], machine('linux', { IRREDUNDANT_SUDO: '1' }));
    assert.deepEqual(call().args, [aptGet, '-qq', 'install', '-y', 'neovim']);
  });

  it('checks out with LF where git would give CRLF', () => {
    const files = ['package.json', 'scripts/start.mjs', 'examples/railway.gb'];
    const prefix = `--prefix=${disk().replaceAll('\\', '/')}/`;
    execFileSync('git', ['-c', 'core.autocrlf=true', 'checkout-index', prefix, ...files], { cwd: root });
    for (const file of files) assert.doesNotMatch(readFileSync(disk(file), 'utf8'), /\r/, file);
  });
});

import { execFileSync } from 'node:child_process';
import { existsSync, mkdirSync, rmSync, symlinkSync, writeFileSync } from 'node:fs';
import path from 'node:path';
import { inRoot } from '../paths.mjs';
import { requireProgram } from './system-packages.mjs';

const RELEASES = {
  // VS Code 1.100.3, the last line of code-server that runs on Node 20.
  pinned: { version: '4.100.3', native: ['@vscode/spdlog', 'native-watchdog'] },
  current: { version: '4.139.1', native: ['@vscode/spdlog', '@vscode/native-watchdog'], nodeVersion: '24.23.0' },
};

/** Installs code-server into the project's cache, once, and returns the Node and the script that start it. */
export function installCodeServer() {
  const { version, native, nodeVersion } = RELEASES[process.env.IRREDUNDANT_CODE_SERVER ?? 'pinned'];
  const ripgrep = requireProgram('rg', ['ripgrep']);
  const home = inRoot('.cache', `code-server-${version}`);
  const server = path.join(home, 'node_modules/code-server');
  const nodePackage = `node-${process.platform}-${process.arch}`;
  const ownNode = nodeVersion && path.join(home, 'node_modules', nodePackage);
  const complete = path.join(home, 'complete');
  if (!existsSync(complete)) {
    console.log(`Installing code-server ${version} into .cache (once, about two minutes)`);
    rmSync(home, { recursive: true, force: true });
    mkdirSync(home, { recursive: true });
    writeFileSync(path.join(home, 'package.json'), '{ "private": true }\n');

    // Install scripts download prebuilt binaries; the few native modules in use are compiled instead.
    const vscode = path.join(server, 'lib/vscode');
    const packages = [`code-server@${version}`, ...(ownNode ? [`${nodePackage}@${nodeVersion}`] : [])];
    const npm = npmWith(ownNode);
    npm(home, 'install', '--ignore-scripts', '--save-exact', ...packages);
    npm(home, 'rebuild', 'argon2');
    npm(vscode, 'install', '--ignore-scripts', '--omit=dev');
    link('node_modules', path.join(vscode, 'node_modules.asar'));
    npm(vscode, 'rebuild', ...native);
    link(ripgrep, path.join(vscode, 'node_modules/@vscode/ripgrep/bin/rg'));
    npm(path.join(vscode, 'extensions'), 'install', '--ignore-scripts', '--omit=dev');
    writeFileSync(complete, '');
  }
  return {
    node: ownNode ? path.join(ownNode, 'bin/node') : process.execPath,
    entry: path.join(server, 'out/node/entry.js'),
  };
}

/** With the folder of another Node, native modules are compiled against its headers. */
function npmWith(ownNode) {
  const env = { ...process.env, npm_config_build_from_source: 'true', npm_config_loglevel: 'error' };
  // Under `npm run` this names the project, where the nested installs must not land.
  delete env.npm_config_local_prefix;
  if (ownNode) {
    env.npm_config_nodedir = ownNode;
    env.PATH = path.join(ownNode, 'bin') + path.delimiter + env.PATH;
  }
  return (cwd, ...args) => execFileSync('npm', args, { cwd, env, stdio: 'inherit' });
}

function link(target, file) {
  mkdirSync(path.dirname(file), { recursive: true });
  rmSync(file, { force: true });
  symlinkSync(target, file);
}

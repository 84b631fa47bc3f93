import { execFileSync } from 'node:child_process';
import { existsSync, mkdirSync, rmSync, symlinkSync, writeFileSync } from 'node:fs';
import path from 'node:path';
import { inRoot } from '../paths.mjs';
import { requireProgram } from './system-packages.mjs';

// VS Code 1.100.3, the last line of code-server that runs on Node 20.
const VERSION = '4.100.3';
const home = inRoot('.cache', `code-server-${VERSION}`);

/** Installs code-server into the project's cache, once, and returns its entry script. */
export function installCodeServer() {
  const ripgrep = requireProgram('rg', ['ripgrep']);
  const server = path.join(home, 'node_modules/code-server');
  const complete = path.join(home, 'complete');
  if (!existsSync(complete)) {
    console.log(`Installing code-server ${VERSION} into .cache (once, about two minutes)`);
    rmSync(home, { recursive: true, force: true });
    mkdirSync(home, { recursive: true });
    writeFileSync(path.join(home, 'package.json'), '{ "private": true }\n');

    // Install scripts download prebuilt binaries; the few native modules in use are compiled instead.
    const vscode = path.join(server, 'lib/vscode');
    npm(home, 'install', '--ignore-scripts', '--save-exact', `code-server@${VERSION}`);
    npm(home, 'rebuild', 'argon2');
    npm(vscode, 'install', '--ignore-scripts', '--omit=dev');
    link('node_modules', path.join(vscode, 'node_modules.asar'));
    npm(vscode, 'rebuild', '@vscode/spdlog', 'native-watchdog');
    link(ripgrep, path.join(vscode, 'node_modules/@vscode/ripgrep/bin/rg'));
    npm(path.join(vscode, 'extensions'), 'install', '--ignore-scripts', '--omit=dev');
    writeFileSync(complete, '');
  }
  return path.join(server, 'out/node/entry.js');
}

function npm(cwd, ...args) {
  const env = { ...process.env, npm_config_build_from_source: 'true', npm_config_loglevel: 'error' };
  // Under `npm run` this names the project, where the nested installs must not land.
  delete env.npm_config_local_prefix;
  execFileSync('npm', args, { cwd, env, stdio: 'inherit' });
}

function link(target, file) {
  mkdirSync(path.dirname(file), { recursive: true });
  rmSync(file, { force: true });
  symlinkSync(target, file);
}

import { mkdtempSync, realpathSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import path from 'node:path';
import { downloadAndUnzipVSCode } from '@vscode/test-electron';
import spawn from 'cross-spawn';
import { inRoot } from '../paths.mjs';
import { profileArguments } from './code-server.mjs';
import { findProgram, isFile, THIS_MACHINE } from './system-packages.mjs';

/** The VS Code that code-server is built on. Later Mac builds have no Contents/MacOS/Electron, which test-electron needs. */
const PINNED = '1.100.3';

/** The command of the VS Code that the user has installed, if any. */
export function findOwnCode(machine = THIS_MACHINE) {
  const { platform, env, root } = machine;
  const inside = (folders, ...parts) => folders.filter(Boolean).map((folder) => path.join(folder, ...parts));
  const usualPlaces = {
    darwin: inside([root, env.HOME], 'Applications/Visual Studio Code.app/Contents/Resources/app/bin/code'),
    win32: [
      ...inside([env.LOCALAPPDATA], 'Programs/Microsoft VS Code/bin/code.cmd'),
      ...inside([env.ProgramFiles], 'Microsoft VS Code/bin/code.cmd'),
    ],
    linux: [...inside([root], 'usr/share/code/bin/code'), ...inside([root], 'snap/bin/code')],
  };
  return findProgram('code', machine) ?? usualPlaces[platform]?.find(isFile);
}

/** The executable of the pinned build, which is downloaded once. */
export async function pinnedCode(download = downloadAndUnzipVSCode) {
  try {
    return await download({ version: PINNED, cachePath: inRoot('.vscode-test') });
  } catch (error) {
    throw new Error(`VS Code ${PINNED} could not be downloaded: ${error.message}`, { cause: error });
  }
}

/** An unpacked build has no setuid helper, and Ubuntu 24.04 denies it the other kind of sandbox. */
export function unpackedFlags({ platform } = THIS_MACHINE) {
  return platform === 'linux' ? ['--no-sandbox'] : [];
}

/** A new folder for a profile. VS Code puts a socket in it, whose path may have only 103 characters on a Mac. */
export function shortScratch() {
  return realpathSync(mkdtempSync(path.join(process.platform === 'win32' ? tmpdir() : '/tmp', 'ii-')));
}

/** In a terminal of VS Code, the first of these would make Electron act as Node, and the second borrow that window. */
export function editorEnvironment(env) {
  const clean = { ...env };
  delete clean.ELECTRON_RUN_AS_NODE;
  delete clean.VSCODE_IPC_HOOK_CLI;
  return clean;
}

/** Runs a program to its end, with no shell to misread a path. Throws unless it succeeds. */
export function runToEnd(command, args, env) {
  const { error, signal, status } = spawn.sync(command, args, { env, stdio: 'inherit' });
  if (error) throw new Error(`${command} could not be started: ${error.message}`);
  if (signal) throw new Error(`${command} was ended by ${signal}.`);
  if (status !== 0) throw new Error(`${command} ended with status ${status}.`);
}

/** Opens a window of the user's own VS Code, or else of the pinned one with a profile that lasts as long as it does. */
export async function openDesktop(args, machine = THIS_MACHINE, download = downloadAndUnzipVSCode) {
  const env = editorEnvironment(machine.env);
  const own = findOwnCode(machine);
  if (own) return runToEnd(own, ['--new-window', ...args], env);

  const executable = await pinnedCode(download);
  const profile = shortScratch();
  try {
    runToEnd(executable, [...profileArguments(profile), ...unpackedFlags(machine), '--skip-welcome', ...args], env);
  } finally {
    rmSync(profile, { recursive: true, force: true, maxRetries: 5 });
  }
}

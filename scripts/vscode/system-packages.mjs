import { execFileSync } from 'node:child_process';
import { statSync } from 'node:fs';
import path from 'node:path';

/** The computer that a script runs on. Tests pass another. */
export const THIS_MACHINE = {
  platform: process.platform,
  env: process.env,
  isRoot: process.getuid?.() === 0,
  /** Where absolute paths start. */
  root: '/',
};

export function isFile(file) {
  return statSync(file, { throwIfNoEntry: false })?.isFile() ?? false;
}

/** On Windows a program has an extension, and a file without one is a shell script for other systems. */
export function findProgram(program, { platform, env } = THIS_MACHINE) {
  const onWindows = platform === 'win32';
  const extensions = onWindows ? (env.PATHEXT ?? '.EXE;.CMD;.BAT').toLowerCase().split(';') : [''];
  const folders = (env.PATH ?? '').split(onWindows ? ';' : path.delimiter).filter((folder) => folder !== '');
  return folders
    .flatMap((folder) => extensions.map((extension) => path.join(folder.replaceAll('"', ''), program + extension)))
    .find(isFile);
}

/**
 * The path of `program`, or undefined. If it is missing, its Debian packages are installed, but only by root or where
 * IRREDUNDANT_SUDO=1 asks for it.
 */
export function optionalProgram(program, packages = [program], machine = THIS_MACHINE) {
  const present = findProgram(program, machine);
  const aptGet = findProgram('apt-get', machine);
  const sudo = machine.env.IRREDUNDANT_SUDO === '1' && findProgram('sudo', machine);
  if (present || !aptGet || !(machine.isRoot || sudo)) return present;

  console.log(`Installing from Debian: ${packages.join(', ')}`);
  const env = { ...machine.env, DEBIAN_FRONTEND: 'noninteractive' };
  // Suites run side by side, and apt-get refuses to.
  const flock = findProgram('flock', machine);
  for (const args of [['update'], ['install', '-y', ...packages]]) {
    const [command, ...rest] = [
      ...(flock ? [flock, aptGet] : []),
      ...(machine.isRoot ? [] : [sudo]),
      aptGet,
      '-qq',
      ...args,
    ];
    execFileSync(command, rest, { env, stdio: ['inherit', 'ignore', 'inherit'] });
  }
  return findProgram(program, machine);
}

export function requireProgram(program, packages = [program], machine = THIS_MACHINE) {
  const found = optionalProgram(program, packages, machine);
  if (found) return found;
  throw new Error(
    `${program} is not on the PATH. Install ${packages.join(' and ')}, or set IRREDUNDANT_SUDO=1 to let apt-get do it.`,
  );
}

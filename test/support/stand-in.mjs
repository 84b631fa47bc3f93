import { mkdirSync, writeFileSync } from 'node:fs';
import path from 'node:path';

/** Writes a program that runs some JavaScript, in a form that this system can start. Gives its path. */
export function standIn(file, code) {
  mkdirSync(path.dirname(file), { recursive: true });
  if (process.platform !== 'win32') {
    writeFileSync(file, `#!${process.execPath}\n${code}\n`, { mode: 0o755 });
    return file;
  }
  const command = file.replace(/(\.cmd)?$/, '.cmd');
  writeFileSync(`${command}.cjs`, code);
  writeFileSync(command, `@"${process.execPath}" "${command}.cjs" %*\r\n`);
  return command;
}

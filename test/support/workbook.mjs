import { execFileSync, spawnSync } from 'node:child_process';
import { inRoot } from '../../scripts/paths.mjs';
import { optionalProgram } from '../../scripts/vscode/system-packages.mjs';

const PYTHON = '/usr/bin/python3';

/** Whether Debian's openpyxl is there. It has no program of its own, so it is installed if the import fails. */
export function hasOpenpyxl() {
  const imports = () => spawnSync(PYTHON, ['-c', 'import openpyxl']).status === 0;
  if (!imports()) optionalProgram('python3-openpyxl');
  return imports();
}

/** A typed cell is a pair such as `['date', '2031-03-03']`. */
export function saveWorkbook(file, described) {
  execFileSync(PYTHON, [inRoot('test/support/workbook.py'), file], { input: JSON.stringify(described) });
  return file;
}

/** The date of the first two rows is one merged cell. */
export const ROTA = {
  sheets: {
    Rota: [
      [],
      ['Shift', 'Date', 'Start', 'End'],
      ['Early, "A"\nward', ['date', '2031-02-03'], ['time', '06:00'], ['time', '14:00']],
      ['Late', null, ['time', '13:59:59.700'], ['time', '22:00']],
      ['Night', ['date', '2031-02-04'], ['time', '22:00'], ['time', '00:00']],
    ],
  },
  merged: ['B3:B4'],
};

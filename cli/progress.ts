import type { Progress } from '../core/analysis/types';
import type { System } from './system';

const QUIET_MS = 500;
const EVERY_MS = 100;
const ERASE_LINE = '\r\u001b[K';

/** Runs work with a line of progress on a terminal, once it has taken long enough to need one. */
export function withProgress<R>(system: System, started: number, work: (progress: Progress) => R): R {
  let due = started + QUIET_MS;
  let shown = '';
  try {
    return work((stage, fraction) => {
      if (!system.errorIsTerminal || (Date.now() < due && (shown === '' || shown === stage))) return;
      due = Date.now() + EVERY_MS;
      shown = stage;
      system.error(`${ERASE_LINE}${stage}…${fraction > 0 ? ` ${Math.floor(100 * fraction)}%` : ''}`);
    });
  } finally {
    if (shown !== '') system.error(ERASE_LINE);
  }
}

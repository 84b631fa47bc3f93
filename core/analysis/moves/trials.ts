import type { Goal } from '../goals';
import { CertificateError, unwatched, type FamilyProblem } from '../types';
import type { Neighbourhood, Shift } from './neighbourhood';

/** A cluster, perhaps with one entry shifted. An entry without a shift is left out. */
export interface Trial {
  readonly cluster: number;
  readonly entry?: number;
  readonly shift?: Shift;
}

/**
 * How many generators each trial needs. A solve costs more to set up than a small cluster does to solve, so all are
 * solved and certified at once, each on a track of its own.
 */
export function countsOf(
  trials: readonly Trial[],
  around: Neighbourhood,
  { axis, circle }: FamilyProblem,
  goal: Goal,
): Int32Array {
  const { rows, firstRows, entryOfRow } = around;
  const most = trials.reduce((sum, { cluster }) => sum + around.rowsIn(cluster), 0);
  const [from, to, track] = [new Float64Array(most), new Float64Array(most), new Int32Array(most)];
  let count = 0;
  trials.forEach(({ cluster, entry, shift }, trial) => {
    for (let row = firstRows[cluster]; row < firstRows[cluster + 1]; row++) {
      const isTried = entryOfRow[row] === entry;
      if (isTried && !shift) continue;
      from[count] = isTried && shift ? shift.from : rows.from[row];
      to[count] = isTried && shift ? shift.to : rows.to[row];
      track[count++] = trial;
    }
  });
  const counts = new Int32Array(trials.length);
  if (count === 0) return counts;
  const entries = { from: from.subarray(0, count), to: to.subarray(0, count), track: track.subarray(0, count) };
  const solution = goal.solve({ axis, circle, entries, tracks: trials.map(() => '') }, unwatched);
  if (typeof solution === 'string') throw new CertificateError(solution);
  for (const trial of solution.generators.track ?? []) counts[trial]++;
  return counts;
}

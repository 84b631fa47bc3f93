// Finds the small moves that save a generator. docs/proofs/moves.md says why only these few need trying.
import { needsOtherDate } from '../../formats/moved-ends';
import { nearestSum } from '../../text';
import { goalNamed, PUBLISHED } from '../goals';
import { unwatched, type SolvedFamily } from '../types';
import { Neighbourhood, type Shift } from './neighbourhood';
import { countsOf } from './trials';

export interface Move extends Shift {
  readonly entry: number;
  /** How many generators the whole family needs after it. */
  readonly size: number;
}

export interface FoundMoves {
  /** For each entry that has one, its smallest move that saves. The smallest of all comes first. */
  readonly moves: readonly Move[];
  /** How many entries were not searched to the end, because the budget ran out. */
  readonly unsearched: number;
}

/** The budget, in rows solved: so many in any case, and so many more for each row of the family. */
const BUDGET = { base: 10_000_000, perRow: 40 };
/** About as many rows are solved at once. */
const BATCH = 20_000;

/** An entry that is being searched, and the shift of it that is to be tried next. */
interface Candidate {
  readonly entry: number;
  readonly shifts: Generator<Shift, undefined>;
  shift?: Shift;
}

/** Without `within`, an end moves by at most a quarter of its interval's length. */
export function findMoves(
  { reading: { problem }, solution, goal: name }: SolvedFamily,
  within?: number,
  progress = unwatched,
  budget = BUDGET.base + BUDGET.perRow * problem.entries.count,
): FoundMoves {
  const { from, to } = problem.entries;
  const around = new Neighbourhood(problem);
  const chosen = goalNamed(name) ?? PUBLISHED;
  // The shortest generators are as many as the published ones, which are quicker to find.
  const goal = chosen.hasWitnesses ? PUBLISHED : chosen;
  const clusters = around.firstRows.slice(1).map((_, cluster) => ({ cluster }));
  const needed = countsOf(clusters, around, problem, goal);

  /** How many generators each trial saves. */
  const savingsOf = (candidates: readonly Pick<Candidate, 'entry' | 'shift'>[]) => {
    const trials = candidates.map(({ entry, shift }) => ({ entry, shift, cluster: around.clusterOf(entry) }));
    budget -= trials.reduce((sum, { cluster }) => sum + around.rowsIn(cluster), 0);
    return countsOf(trials, around, problem, goal).map((count, i) => needed[trials[i].cluster] - count);
  };

  function* allowedShifts(entry: number): Generator<Shift, undefined> {
    for (const shift of around.shiftsOf(entry, within ?? nearestSum(to[entry], -from[entry]) / 4))
      if (!needsOtherDate(problem, entry, shift)) yield shift;
  }

  const moves: Move[] = [];
  // While the rows of the proof stay where they are, the proof stands.
  const entries = [...(solution.members ?? from.keys())].filter((entry) => !around.repeated.has(entry));
  let unsearched = entries.length;
  for (const batch of batchesOf(entries, around)) {
    if (budget <= 0) break;
    const candidates = batch.map((entry): Candidate => {
      const shifts = allowedShifts(entry);
      return { entry, shifts, shift: shifts.next().value };
    });
    // No move of an entry saves more than deleting it does.
    let open = candidates.filter(({ shift }) => shift);
    const deleted = savingsOf(open.map(({ entry }) => ({ entry })));
    open = open.filter((_, i) => deleted[i] > 0);
    while (open.length > 0 && budget > 0) {
      const savings = savingsOf(open);
      for (const [i, candidate] of open.entries()) {
        const { entry, shift, shifts } = candidate;
        if (shift && savings[i] > 0) moves.push({ ...shift, entry, size: Number(solution.size) - savings[i] });
        candidate.shift = savings[i] > 0 ? undefined : shifts.next().value;
      }
      open = open.filter(({ shift }) => shift);
    }
    unsearched -= batch.length - open.length;
    progress('Solving', 1 - unsearched / entries.length);
  }
  return { moves: moves.sort((a, b) => a.distance - b.distance || a.entry - b.entry), unsearched };
}

/** Those of small clusters come first, so that a huge cluster cannot use up their budget. */
function* batchesOf(entries: readonly number[], around: Neighbourhood): Generator<number[]> {
  const sized = entries.map((entry) => ({ entry, rows: around.rowsIn(around.clusterOf(entry)) }));
  let [batch, total] = [[] as number[], 0];
  for (const { entry, rows } of sized.sort((a, b) => a.rows - b.rows)) {
    batch.push(entry);
    total += rows;
    if (total < BATCH) continue;
    yield batch;
    [batch, total] = [[], 0];
  }
  yield batch;
}

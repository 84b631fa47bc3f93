import type { Model, ModelData } from 'highs';
import { solveRelaxed, TOLERANCE, type Budget, type Optimiser } from '../optimiser';
import { totalLength, type Arc, type CountedArc, type Demand } from './demands';

/** The most pairs of a demand and an arc that are looked at. */
const MAX_ENTRIES = 4_000_000;
const MAX_DEPTH = 1000;
/** Up to this total, the optimiser's rounding is far below one unit of length. */
const MAX_TOTAL = 10n ** 11n;

/** Whether the program for these demands is small enough to write down, and its numbers to trust. */
export function isTractable(demands: readonly Demand[], total: bigint): boolean {
  let entries = 0;
  for (const { holders } of demands) for (const { back, ahead } of holders) entries += (back + 1) * (ahead + 1);
  return entries <= MAX_ENTRIES && total <= MAX_TOTAL;
}

/**
 * Looks for as many generators as are `known`, of the least length. The program has a count for each arc, and a row for
 * each holder of each point. The branching is done here, since the optimiser's own cannot be held to a number of steps.
 */
export function shortestByProgram(
  optimiser: Optimiser,
  demands: readonly Demand[],
  lengthOf: (arc: Arc) => bigint,
  known: readonly CountedArc[],
  budget: Budget,
): { generators: readonly CountedArc[]; isProved: boolean } {
  const { arcs, rows, needs } = rowsOf(demands);
  const size = Number(known.reduce((sum, { copies }) => sum + copies, 0n));
  const costs = Float64Array.from(arcs, (arc) => Number(lengthOf(arc)));
  const { data, entries } = modelOf([...rows, [...arcs.keys()]], [...needs, size], costs, optimiser.infinity);

  let best = known;
  let bestLength = Number(totalLength(known, lengthOf));
  // Lengths are whole numbers, so a shorter family is shorter by 1 at least.
  const mayImprove = (bound: number) => bound < bestLength - 0.9;
  const offer = (counts: Float64Array) => {
    const sumOf = (row: Iterable<number>) => [...row].reduce((sum, arc) => sum + counts[arc], 0);
    if (sumOf(arcs.keys()) !== size || rows.some((row, i) => sumOf(row) < needs[i])) return false;
    best = arcs.flatMap((arc, i) => (counts[i] > 0 ? { ...arc, copies: BigInt(counts[i]) } : []));
    bestLength = Number(totalLength(best, lengthOf));
    return true;
  };

  const [low, high] = [new Float64Array(arcs.length), new Float64Array(arcs.length).fill(optimiser.infinity)];
  /** Returns whether nothing shorter than `best` is left within the bounds. */
  const search = (model: Model, depth: number): boolean => {
    const outcome = depth < MAX_DEPTH ? solveRelaxed(optimiser, model, entries, budget) : 'stopped';
    if (outcome !== 'optimal') return outcome === 'infeasible' && depth > 0;
    const values = model.getSolution().colValue;
    const bound = values.reduce((sum, value, i) => sum + value * costs[i], 0);
    if (!mayImprove(bound)) return true;
    const arc = nearestBelowWhole(values);
    if (arc < 0) return offer(values.map(Math.round));
    const [least, most] = [low[arc], high[arc]];
    const within = (from: number, to: number) => {
      [low[arc], high[arc]] = [from, to];
      model.changeColBounds(arc, from, to);
    };
    const isDone = [
      [Math.ceil(values[arc]), most],
      [least, Math.floor(values[arc])],
    ].every(([from, to]) => {
      within(from, to);
      return !mayImprove(bound) || search(model, depth + 1);
    });
    within(least, most);
    return isDone;
  };
  const isProved = optimiser.withModel(data, (model) => {
    model.options.set({ output_flag: false, solver: 'simplex' });
    return search(model, 0);
  });
  return { generators: best, isProved };
}

/** The value with the largest fraction, or -1 if all are whole. */
function nearestBelowWhole(values: Float64Array): number {
  let [found, largest] = [-1, TOLERANCE];
  values.forEach((value, i) => {
    const fraction = value - Math.floor(value);
    if (fraction > largest && fraction < 1 - TOLERANCE) [found, largest] = [i, fraction];
  });
  return found;
}

/** An arc is left out if no interval around it needs its first point, or none its last: a shorter one does as well. */
function rowsOf(demands: readonly Demand[]): { arcs: Arc[]; rows: number[][]; needs: number[] } {
  const n = demands.length;
  const arcs: Arc[] = [];
  const columns = new Map<number, number>();
  const columnOf = (start: number, count: number) => {
    const [first, last] = [demands[start].holders.at(0), demands[(start + count - 1) % n].holders.at(-1)];
    if (!first || !last || count - 1 > Math.min(first.ahead, last.back)) return undefined;
    if (!columns.has(start * n + count)) columns.set(start * n + count, arcs.push({ start, count }) - 1);
    return columns.get(start * n + count);
  };
  const rows = demands.flatMap(({ holders }, x) =>
    holders.map((holder) => {
      const row: number[] = [];
      for (let back = 0; back <= holder.back; back++) {
        for (let ahead = 0; ahead <= holder.ahead; ahead++) {
          const column = columnOf((x - back + n) % n, back + 1 + ahead);
          if (column !== undefined) row.push(column);
        }
      }
      return row;
    }),
  );
  return { arcs, rows, needs: demands.flatMap(({ weight, holders }) => holders.map(() => Number(weight))) };
}

/** The last row must be met exactly, and the others at least. */
function modelOf(rows: readonly number[][], needs: readonly number[], costs: Float64Array, infinity: number) {
  const [numRows, numCols] = [rows.length, costs.length];
  const starts = new Int32Array(numRows + 1);
  rows.forEach((row, i) => (starts[i + 1] = starts[i] + row.length));
  const indices = new Int32Array(starts[numRows]);
  rows.forEach((row, i) => indices.set(row, starts[i]));
  const data: ModelData = {
    numCols,
    numRows,
    colCost: costs,
    colLower: new Float64Array(numCols),
    colUpper: new Float64Array(numCols).fill(infinity),
    rowLower: Float64Array.from(needs),
    rowUpper: Float64Array.from(needs).fill(infinity, 0, -1),
    matrix: { format: 'csr', numRows, numCols, starts, indices, values: new Float64Array(indices.length).fill(1) },
  };
  return { data, entries: indices.length };
}

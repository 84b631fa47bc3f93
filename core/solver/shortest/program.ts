import type { ModelData } from 'highs';
import { solveRelaxed, solveWhole, type Budget, type Optimiser } from '../optimiser';
import { totalLength, type Arc, type CountedArc, type Demand } from './demands';

/** The most pairs of a demand and an arc that are looked at. */
const MAX_ENTRIES = 4_000_000;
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
 * each holder of each point.
 */
export function shortestByProgram(
  optimiser: Optimiser,
  demands: readonly Demand[],
  lengths: readonly bigint[],
  known: readonly CountedArc[],
  budget: Budget,
): { generators: readonly CountedArc[]; isProved: boolean } {
  const { arcs, rows, needs } = rowsOf(demands);
  const size = Number(known.reduce((sum, { copies }) => sum + copies, 0n));
  const before = [0];
  for (let x = 0; x < 2 * lengths.length; x++) before.push(before[x] + Number(lengths[x % lengths.length]));
  const costs = Float64Array.from(arcs, ({ start, count }) => before[start + count] - before[start]);
  const { data, entries } = modelOf([...rows, [...arcs.keys()]], [...needs, size], costs, optimiser.infinity);

  let best = known;
  const isShortest = (values: Float64Array, bound: number) => {
    const counts = values.map(Math.round);
    const sumOf = (row: Iterable<number>) => [...row].reduce((sum, arc) => sum + counts[arc], 0);
    const found = arcs.flatMap((arc, i) => (counts[i] > 0 ? { ...arc, copies: BigInt(counts[i]) } : []));
    const holds = sumOf(arcs.keys()) === size && rows.every((row, i) => sumOf(row) >= needs[i]);
    if (holds && totalLength(found, lengths) < totalLength(best, lengths)) best = found;
    // Lengths are whole numbers, so nothing lies between.
    return Number(totalLength(best, lengths)) < bound + 0.99;
  };
  const costOf = (values: Float64Array) => values.reduce((sum, value, i) => sum + value * costs[i], 0);

  const relaxed = optimiser.withModel(data, (model) => {
    model.options.set({ output_flag: false, solver: 'simplex' });
    return solveRelaxed(optimiser, model, entries, budget) ? model.getSolution().colValue : undefined;
  });
  if (!relaxed) return { generators: best, isProved: false };
  if (isShortest(relaxed, costOf(relaxed))) return { generators: best, isProved: true };
  const { values, isOptimal } = solveWhole(optimiser, data, entries, budget);
  const isProved = isShortest(values, costOf(isOptimal ? values : relaxed));
  return { generators: best, isProved };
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

import type { Part } from './shrink';

// A greedy cover and greedy witnesses. They are often equal in number, and they are the answer if the optimiser's budget runs out.

/** The rectangles over each cell. */
function holdersOf({ cells, holds }: Part): number[][] {
  const holders = cells.map((): number[] => []);
  holds.forEach((held, box) => held.forEach((cell) => holders[cell].push(box)));
  return holders;
}

function rarestFirst(holders: readonly number[][]): number[] {
  return [...holders.keys()].sort((a, b) => holders[a].length - holders[b].length);
}

/** Completes a cover, and then drops each rectangle that the others make needless. */
export function greedyCover(part: Part, given: readonly number[] = []): number[] {
  const { holds } = part;
  const holders = holdersOf(part);
  const depth = new Int32Array(holders.length);
  const gain = holds.map((held) => held.length);
  const taken: number[] = [];
  const take = (box: number) => {
    taken.push(box);
    for (const cell of holds[box]) if (depth[cell]++ === 0) for (const other of holders[cell]) gain[other]--;
  };
  given.forEach(take);
  for (const cell of rarestFirst(holders)) {
    if (depth[cell] === 0) take(holders[cell].reduce((best, box) => (gain[box] > gain[best] ? box : best)));
  }
  return taken.filter((box) => {
    if (holds[box].some((cell) => depth[cell] === 1)) return true;
    for (const cell of holds[box]) depth[cell]--;
    return false;
  });
}

/** Cells of which no rectangle holds two, taking the given ones first. */
export function greedyWitnesses(part: Part, given: readonly number[] = []): number[] {
  const holders = holdersOf(part);
  const isUsed = new Uint8Array(part.holds.length);
  return [...given, ...rarestFirst(holders)].filter((cell) => {
    if (holders[cell].some((box) => isUsed[box] === 1)) return false;
    for (const box of holders[cell]) isUsed[box] = 1;
    return true;
  });
}

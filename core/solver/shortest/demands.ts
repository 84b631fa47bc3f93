/** `count` points from `start` on. On a circle they may go past the last point to the first. */
export interface Arc {
  readonly start: number;
  readonly count: number;
}

export interface CountedArc extends Arc {
  readonly copies: bigint;
}

/** How many points of an interval come before one of its points, and how many after. */
export interface Reach {
  readonly back: number;
  readonly ahead: number;
}

/** What a family asks of each point: so many generators over it, inside each of these intervals. */
export interface Demand {
  readonly weight: bigint;
  /** Those that hold the point and have no other such inside them, by their left ends from right to left. */
  readonly holders: readonly Reach[];
}

export function demandsOf(family: readonly Arc[], weights: readonly bigint[]): Demand[] {
  const all = weights.map((): Reach[] => []);
  for (const { start, count } of family) {
    for (let back = 0; back < count; back++) all[(start + back) % all.length].push({ back, ahead: count - 1 - back });
  }
  return weights.map((weight, x) => {
    const holders: Reach[] = [];
    for (const each of weight > 0n ? all[x].sort((a, b) => a.back - b.back || a.ahead - b.ahead) : []) {
      if (each.ahead < (holders.at(-1)?.ahead ?? Infinity)) holders.push(each);
    }
    return { weight, holders };
  });
}

/** Gives the function from an arc to its length, in the units of `lengths`. */
export function arcLengths(lengths: readonly bigint[]): (arc: Arc) => bigint {
  const before = [0n];
  for (let x = 0; x < 2 * lengths.length; x++) before.push(before[x] + lengths[x % lengths.length]);
  return ({ start, count }) => before[start + count] - before[start];
}

/** With copies counted. */
export function totalLength(arcs: readonly CountedArc[], lengthOf: (arc: Arc) => bigint): bigint {
  return arcs.reduce((sum, arc) => sum + arc.copies * lengthOf(arc), 0n);
}

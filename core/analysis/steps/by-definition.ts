// A family in the middle of the run, reduced straight from the definition. It is for families small enough to draw.

/** An interval on the ranks of its ends. */
export interface RankedInterval {
  readonly left: number;
  readonly right: number;
}

export interface Counted extends RankedInterval {
  readonly copies: bigint;
}

export interface NamedInterval extends Counted {
  /** Of the two intervals of F from which it has its left end and its right end. */
  readonly names: readonly [string, string];
}

export function liesIn(inner: RankedInterval, outer: RankedInterval): boolean {
  return outer.left <= inner.left && inner.right <= outer.right;
}

export function shifted<T extends RankedInterval>(stretch: T, by: number): T {
  return { ...stretch, left: stretch.left + by, right: stretch.right + by };
}

/** From left to right. Of equal intervals it takes the last, so that the first is the one that stays. */
export function maximalIn(family: readonly NamedInterval[], bad: RankedInterval): NamedInterval[] {
  const inside = family.filter((each) => liesIn(each, bad)).reverse();
  const maximal: NamedInterval[] = [];
  for (const each of inside.sort((a, b) => a.left - b.left || b.right - a.right)) {
    if (each.right > (maximal.at(-1)?.right ?? bad.left)) maximal.push(each);
  }
  return maximal;
}

/** How many copies of a bad interval can be reduced at once. */
export function copiesAtOnce(maximal: readonly NamedInterval[], bad: Counted): bigint {
  return maximal.reduce((least, { copies }) => (copies < least ? copies : least), bad.copies);
}

/** The overlap of a maximal interval with the one before it. The first has none, nor have two that only touch. */
export function overlapAt(maximal: readonly NamedInterval[], each: NamedInterval, copies: bigint): NamedInterval[] {
  const at = maximal.indexOf(each);
  if (at < 1 || maximal[at - 1].right <= each.left) return [];
  const before = maximal[at - 1];
  return [{ left: each.left, right: before.right, copies, names: [each.names[0], before.names[1]] }];
}

/** Each overlap takes the place of the interval that has its left end. */
export function reduced(family: readonly NamedInterval[], bad: Counted): readonly NamedInterval[] {
  const maximal = maximalIn(family, bad);
  const copies = copiesAtOnce(maximal, bad);
  const after = family.flatMap((each) => {
    if (!maximal.includes(each)) return each;
    const rest = each.copies > copies ? [{ ...each, copies: each.copies - copies }] : [];
    return [...rest, ...overlapAt(maximal, each, copies)];
  });
  return copies === bad.copies ? after : reduced(after, { ...bad, copies: bad.copies - copies });
}

export function nameOfInterval({ names: [left, right] }: NamedInterval): string {
  if (left === right) return left;
  return left && right ? `${right} ∩ ${left}` : '';
}

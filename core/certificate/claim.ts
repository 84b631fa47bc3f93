/*
 * The checkers in this folder import nothing from the solver and use other methods than it does, so that one mistake
 * cannot both make a wrong answer and accept it. Each returns the first flaw that it finds, in words, or undefined.
 */
export type Flaw = string | undefined;

export interface Spans {
  readonly left: Int32Array;
  readonly right: Int32Array;
}

export interface CountedSpans extends Spans {
  /** 1 each when absent. */
  readonly copies?: readonly bigint[];
}

/** A family on the ends 0, 1, …, `coordinates.length` - 1. */
export interface Instance extends Spans {
  readonly coordinates: Float64Array;
  readonly weights?: readonly bigint[];
}

/** Two families that are said to prove each other optimal. */
export interface Claim {
  readonly generators: CountedSpans;
  readonly members: Int32Array;
  readonly witnesses: Int32Array;
}

/** Checks that the two families are worth the same, and that all their numbers are in range. */
export function checkSizes(instance: Instance, claim: Claim, lastRightEnd: number): Flaw {
  const { generators, members, witnesses } = claim;
  const { weights } = instance;
  if (members.length !== witnesses.length) return 'its columns differ in length';
  for (let i = 0; i < members.length; i++) {
    if (!(members[i] >= 0 && members[i] < instance.left.length)) return `chosen interval ${i + 1} is not in the family`;
    if (!(witnesses[i] >= 0 && witnesses[i] < instance.coordinates.length)) return `witness ${i + 1} is not a point`;
  }
  const worth = weights ? witnesses.reduce((sum, x) => sum + weights[x], 0n) : BigInt(witnesses.length);
  return checkCount(generators, worth, lastRightEnd);
}

/** Checks that generators are intervals, and count as much as the witnesses are worth. */
export function checkCount(generators: CountedSpans, worth: bigint, lastRightEnd: number): Flaw {
  if (generators.left.length !== generators.right.length) return 'its columns differ in length';
  for (let i = 0; i < generators.left.length; i++) {
    const [left, right] = [generators.left[i], generators.right[i]];
    if (!(left >= 0 && left < right && right <= lastRightEnd)) return `generator ${i + 1} is not an interval`;
  }
  const { copies } = generators;
  if (copies && (copies.length !== generators.left.length || copies.some((count) => count <= 0n))) {
    return 'a generator has no positive number of copies';
  }
  const cost = copies?.reduce((sum, count) => sum + count, 0n) ?? BigInt(generators.left.length);
  return cost === worth ? undefined : `the generators count ${cost} and the witnesses ${worth}`;
}

/** Groups values, by default the indexes, by key: those of key k are `values[start[k]..start[k + 1])`. */
export function grouping(keys: Int32Array, limit: number, of?: Int32Array): { start: Int32Array; values: Int32Array } {
  const start = new Int32Array(limit + 1);
  for (let i = 0; i < keys.length; i++) start[keys[i]]++;
  for (let key = 1; key <= limit; key++) start[key] += start[key - 1];
  const values = new Int32Array(keys.length);
  for (let i = keys.length - 1; i >= 0; i--) {
    start[keys[i]]--;
    values[start[keys[i]]] = of ? of[i] : i;
  }
  return { start, values };
}

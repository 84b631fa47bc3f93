import { grouped, plural } from '../text';

export const MAX_INTERVALS = 10_000_000;
export const MAX_FILE_BYTES = 400 * 2 ** 20;
/** The greatest width times height of a picture that is unpacked, inverted or cut up. */
export const MAX_PIXELS = 40_000_000;
export const MAX_CIRCLE = 1e15;
/** How many more arcs a graph's lists may hold than its file does, by sharing them. */
export const MAX_SHARED_ARCS = 1_000_000;
/** How many findings of each severity are kept. More are counted and not kept. */
export const MAX_FINDINGS = 1000;

export const TOO_MANY_INTERVALS = 'There are more than 10,000,000 intervals, which is the limit.';

export function whyTooManyPixels(width: number, height: number): string | undefined {
  if (width * height <= MAX_PIXELS) return undefined;
  return `this picture has ${grouped(width)} × ${grouped(height)} cells and gaps, and the limit is ${grouped(MAX_PIXELS)}`;
}

/** How many of a file's first intervals are searched for signs that it was meant otherwise. */
export const CHECKED_ENTRIES = 1000;
/** How far down a header, or a count of the rows, is looked for. */
export const TITLE_LINES = 20;

export const MAX_EXERCISE_SEED = 999_999;

/** A random family of m intervals on n points. A negative m or n asks for the mirror image. */
export interface RandomRequest {
  readonly m: number;
  readonly n: number;
  readonly seed: number;
}

/** Why there is no such family, if there is none. */
export function checkRandom(request: RandomRequest): string | undefined {
  const [m, n] = [Math.abs(request.m), Math.abs(request.n)];
  if (![m, n, request.seed].every(Number.isSafeInteger))
    return 'm, n and the seed must be integers of at most 15 digits.';
  if (m > MAX_INTERVALS) return TOO_MANY_INTERVALS;
  if (n >= 2 ** 31 - 1) return 'n must be less than 2,147,483,647.';
  const available = (n * (n + 1)) / 2;
  if (m <= available) return undefined;
  return `Only ${plural(available, 'different interval exists', 'different intervals exist')} on ${plural(n, 'point')}.`;
}

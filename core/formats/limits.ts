import { grouped } from '../text';

export const MAX_INTERVALS = 10_000_000;
export const MAX_FILE_BYTES = 400 * 2 ** 20;
/** Width times height, of a picture that is unpacked, inverted or cut up. */
export const MAX_PIXELS = 40_000_000;
export const MAX_CIRCLE = 1e15;
/** How many more arcs a graph's lists may hold than its file does, by sharing them. */
export const MAX_SHARED_ARCS = 1_000_000;
/** Of each severity. More are counted and not kept. */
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

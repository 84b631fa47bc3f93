import { randomFamily as randomReading } from './formats/graphbase/random';
import { checkRandom } from './formats/limits';
import { verdictOn } from './analysis/check/verdict';
import { goalOf, whyUnchecked } from './analysis/goals';
import { titleOf } from './analysis/summary';
import { isWitnessed } from './analysis/types';
import { exportSvg } from './diagram/export-svg';
import { reasonOf } from './formats/findings';
import { reportsOf } from './formats/report';
import type { Part } from './formats/sections';
import { pairsAsAnswer, pairsRequest } from './library/pairs';
import { analysedAtOnce, resultOf, analysed, withProblems } from './library/results';
import { readAnswerText, ReadError as ReadErrorClass, textRequest } from './library/texts';

// The library. Its declarations are made from this file alone, so the public types are all written out here.

/** The points x with `from` ≤ x < `to`. On a circle, an arc wraps when `to` ≤ `from`. */
export interface Interval {
  from: number;
  to: number;
  track?: string;
  /** How the text spells the two ends, where they are times, dates or vertices. */
  fromName?: string;
  toName?: string;
}

export interface Generator extends Interval {
  /** With weights, how many of it are needed. */
  copies?: number;
}

export interface CountedGenerator extends Interval {
  /** How many intervals have it in their recipes. */
  count: number;
  /** The sum of those intervals' amounts, where they have such. */
  amount?: number;
}

/**
 * - `published`: the fewest generators whose unions give the intervals. They may overlap.
 * - `shortest`: as few, and of the least total length.
 * - `additive`: the fewest of which each interval is a union with no overlap, so that they can be added up.
 * - `disjoint`: the fewest of which no two overlap at all.
 */
export type Goal = 'published' | 'shortest' | 'additive' | 'disjoint';

/** An interval of the input. */
export interface GivenInterval extends Interval {
  /** Counted from 1. */
  line?: number;
  name?: string;
}

export interface ChosenInterval extends GivenInterval {
  /** A point of this interval that lies in none of those before it. */
  witness: number;
  witnessName?: string;
  weight?: number;
  /** With `steps`: the index of its parent in the search tree, or null for the root. */
  parent?: number | null;
}

export interface Recipe extends GivenInterval {
  /** Indexes into `generators`. */
  parts: number[];
}

/** An interval as it would be after one of its ends has moved. */
export interface Move extends GivenInterval {
  /** How many generators the family then needs. */
  size: number;
}

/** An interval whose ends were aligned, with those that it had. */
export interface AlignedInterval extends GivenInterval {
  oldFrom: number;
  oldTo: number;
}

/** A bad interval, with the maximal intervals inside it and the overlaps that take their place. */
export interface Reduction extends Interval {
  removed: Interval[];
  added: Interval[];
}

export interface Result {
  goal: Goal;
  /** The length of both lists, or with weights the number of copies. */
  size: number;
  /** The generators' total length in the numbers of `from` and `to`, with copies counted. */
  length: number;
  /** With the option `shortest`: whether it is proved that no minimum generating family is shorter. */
  shortest?: boolean;
  /** The fewest intervals whose unions give all the input's, by right end and then left. */
  generators: Generator[];
  /** A largest irredundant subfamily, in irredundant order. It proves that no fewer generators will do. */
  irredundant: ChosenInterval[];
  /** If asked for: for each interval of the input, the fewest generators whose union it is. */
  recipes?: Recipe[];
  /** If asked for: each interval's smallest move that saves a generator. Two of them need not save two. */
  moves?: Move[];
  /** False if the search for moves ran out of its budget, so that there may be more. */
  movesComplete?: boolean;
  /** With `steps`, in the published order. */
  reductions?: Reduction[];
  /** With `align`: the intervals that have changed. The result is for their new ends. */
  aligned?: AlignedInterval[];
  /** With `fold`: on how many days, or in how many weeks, rows start. Counts are sums over all of them. */
  days?: number;
  weeks?: number;
  circle?: number;
}

/** Its generators are numbered so that each interval is a run of them. */
export interface DisjointResult extends Omit<Result, 'generators' | 'irredundant' | 'shortest'> {
  generators: CountedGenerator[];
}

export interface AdditiveResult extends DisjointResult {
  /** As many intervals as generators, which prove that no fewer will do. */
  irredundant: GivenInterval[];
}

type ResultOfGoal<Chosen> = Chosen extends 'disjoint'
  ? DisjointResult
  : Chosen extends 'additive'
    ? AdditiveResult
    : Result;

/** The result that some options ask for. With a goal that is not known until the program runs, it is that of any goal. */
export type ResultFor<Options> = ResultOfGoal<'goal' extends keyof Options ? Options['goal'] : undefined> &
  (Options extends { steps: true } ? { reductions: Reduction[] } : unknown) &
  (Options extends { recipes: true } ? { recipes: Recipe[] } : unknown) &
  (Options extends { moves: true } ? { moves: Move[]; movesComplete: boolean } : unknown);

export interface Cover {
  /** The number of rectangles. */
  size: number;
  /** Whether that is proved to be the least. If not, the least is between `lowerBound` and `size`. */
  optimal: boolean;
  lowerBound: number;
  rectangles: { x: number; y: number; width: number; height: number }[];
  /** No rectangle inside the shape holds two of these, or where they have weights, more than 1 in all. */
  cells: { x: number; y: number; weight?: number }[];
}

/** The fewest rectangles that do not overlap. It is always optimal. */
export interface Partition extends Omit<Cover, 'cells'> {
  goal: Goal;
  /** Corners of the grid at which two chords meet, with no two on one chord. They prove the bound. */
  points: { x: number; y: number }[];
}

export interface ShapeOptions {
  /** Under `disjoint` and `additive`, no two rectangles overlap. */
  goal?: Goal;
  /** Swaps cells and gaps. */
  invert?: boolean;
}

type ShapeOfGoal<Chosen> = Chosen extends 'disjoint' | 'additive' ? Partition : Cover;

export type ShapeFor<Options> = ShapeOfGoal<'goal' extends keyof Options ? Options['goal'] : undefined>;

/** What the result is to hold. */
export interface ResultOptions {
  goal?: Goal;
  /** The same as `goal: 'shortest'`. */
  shortest?: boolean;
  recipes?: boolean;
  moves?: boolean;
  /** Adds the reductions and the search tree. It is for the published goal, on a line without weights. */
  steps?: boolean;
  /** How far an end may move: in the numbers of `from` and `to`, or as `'90min'`. By default, a quarter of its interval. */
  within?: number | string;
  /** First moves ends that are nearly the same together, each by at most this. It is given as `within` is. */
  align?: number | string;
}

/** The options as they are given, where a key that `Known` lacks is an error. */
export type Exactly<Options, Known> = Options &
  (Options extends object ? { [Key in Exclude<keyof Options, keyof Known>]: never } : unknown);

export interface SolveOptions extends ResultOptions {
  /** Whether the right end of each pair is included. An object is always half-open, and so are results. */
  ends?: 'closed' | 'open';
  /** Makes the points the integers modulo this. */
  circle?: number;
  /** The weight of each point from 0 on, or ranges as `[from, to, weight]`, of which later ones override earlier. Others weigh 1. */
  weights?: readonly (number | readonly number[] | { from: number; to: number; weight: number })[];
}

/** The command line's options for reading. */
export interface TextOptions extends ResultOptions {
  /** Its extension helps to tell the format. */
  fileName?: string;
  /** Any name that `--format` takes. */
  format?:
    'intervals' | 'regions' | 'table' | 'bed' | 'interval-list' | 'json' | 'graphbase' | 'picture' | (string & {});
  /** Each by its title, or by its number from 1. A `+` joins several, as in `Date+In`. */
  columns?: {
    start?: string;
    end?: string;
    length?: string;
    name?: string;
    track?: string;
    amount?: string;
    ignore?: string;
  };
  ends?: 'closed' | 'open';
  dates?: 'day-first' | 'month-first';
  /** What bare digits such as `0630` and `20310301` stand for. */
  points?: 'numbers' | 'times' | 'dates';
  /** The point that stands for each start, and for each end, that a row does not have. */
  since?: string | number;
  until?: string | number;
  /** Reads whole timestamps, and then lays all days, or all weeks, over one another. */
  fold?: 'day' | 'week';
  /** Swaps a picture's cells and gaps. */
  invert?: boolean;
  mirror?: boolean;
}

/** Something to know about a place in the text. Lines and columns count from 1. */
export interface TextProblem {
  severity: 'error' | 'warning' | 'note';
  /** Its kind, such as `ignored-column`. Unlike the message, this stays the same from version to version. */
  code: string;
  line: number;
  column: number;
  message: string;
  /** Options of which each would settle it. */
  options: TextOptions[];
}

export interface HowRead {
  /** How the text was read, in a sentence. */
  readAs: string;
  problems: TextProblem[];
}

/** What is thrown for a text that cannot be read. */
export interface ReadError extends Error {
  name: 'ReadError';
  problems: TextProblem[];
}

export const ReadError = ReadErrorClass as unknown as abstract new () => ReadError;

/** The verdict on an answer of one's own. It does not give away a better one. */
export interface Verdict {
  holds: boolean;
  optimal: boolean;
  message: string;
  /** Of the generators with their copies, or of a subfamily that holds. With weights, that is what its witnesses weigh. */
  size?: number;
  /** Why it does not hold. A bad interval on a circle may have whole `turns` more. */
  reason?: {
    kind: 'not-made' | 'not-in-family' | 'bad-interval' | 'false-witness';
    interval: GivenInterval & { turns?: number };
    point?: number;
    pointName?: string;
  };
  /** Of a subfamily that holds: its intervals in irredundant order, each with a witness. */
  order?: ChosenInterval[];
  /** Whether it can take no other interval. It is tried in a family of up to 200 that has no weights. */
  maximal?: boolean;
  /** Generators that can all be left out. */
  unneeded?: GivenInterval[];
  /** For texts: the warnings and notes on the family, and on the answer. */
  problems?: TextProblem[];
  answerProblems?: TextProblem[];
}

/**
 * Each is `[from, to]`, or a half-open object like those of a result. In an answer, a third number is the copies.
 */
export type Pairs = readonly (
  readonly number[] | Readonly<Generator & { name?: string; amount?: number; witness?: number }>
)[];

/** Pairs, or a text in any of the formats. */
export type Intervals = string | Pairs;
export type CheckOptions = Pick<SolveOptions, 'circle' | 'weights'> & TextOptions & { answerFileName?: string };

/**
 * Finds a minimum generating family and a maximum irredundant subfamily, and checks that each proves the other optimal.
 * With `shortest`, circles and weights may need `solveAsync` for the proved answer.
 *
 * @param intervals Half-open intervals, each as `[from, to]` or `{ from, to }`.
 * @param options A number is ignored, so that `families.map(solve)` works.
 * @throws TypeError if that is not an array of pairs of numbers.
 * @throws RangeError if an interval is empty or reversed, or an end is beyond ±(2⁵³ − 1).
 */
export function solve<const Options extends SolveOptions | number | undefined = undefined>(
  intervals: Pairs,
  options?: Exactly<Options, CheckOptions>,
): ResultFor<Options> {
  const given = Object(options) as SolveOptions;
  const analysis = analysedAtOnce(pairsRequest(intervals, given));
  return resultOf(analysis, given) as ResultFor<Options>;
}

/** As `solve`, but it loads an optimiser where the shortest generators of a circle or of weights need one. */
export async function solveAsync<const Options extends SolveOptions | number | undefined = undefined>(
  intervals: Pairs,
  options?: Exactly<Options, CheckOptions>,
): Promise<ResultFor<Options>> {
  const given = Object(options) as SolveOptions;
  const analysis = await analysed(pairsRequest(intervals, given));
  return resultOf(analysis, given) as ResultFor<Options>;
}

/**
 * Reads and solves a text in any of the formats, and gives what `--json` prints for it, with its warnings and notes.
 * Of an exercise it solves the family, where the command line marks the answer.
 *
 * @throws ReadError if it has errors, or is a picture.
 */
export function solveText<const Options extends TextOptions | number | undefined = undefined>(
  text: string,
  options?: Exactly<Options, CheckOptions>,
): ResultFor<Options> & HowRead {
  const given = Object(options) as TextOptions;
  const analysis = analysedAtOnce({ ...textRequest(text, given), needsFamily: true });
  return withProblems(analysis, given) as ResultFor<Options> & HowRead;
}

/** As `solveText`, but it loads an optimiser where the shortest generators of a circle or of weights need one. */
export async function solveTextAsync<const Options extends TextOptions | number | undefined = undefined>(
  text: string,
  options?: Exactly<Options, CheckOptions>,
): Promise<ResultFor<Options> & HowRead> {
  const given = Object(options) as TextOptions;
  const analysis = await analysed({ ...textRequest(text, given), needsFamily: true });
  return withProblems(analysis, given) as ResultFor<Options> & HowRead;
}

/**
 * Covers a picture with the fewest rectangles. It may have to load an optimiser, and so is asynchronous.
 *
 * @param picture Its text, or its rows, such as `['###', '#.#', '###']`.
 * @throws ReadError if it has errors or is too large.
 */
export async function solveShape<const Options extends ShapeOptions | number | undefined = undefined>(
  picture: string | readonly string[],
  options?: Exactly<Options, ShapeOptions>,
): Promise<ShapeFor<Options> & HowRead> {
  const { goal, invert } = Object(options) as ShapeOptions;
  const request = textRequest(Array.isArray(picture) ? picture.join('\n') : picture, {
    format: 'picture',
    goal,
    invert,
  });
  return withProblems(await analysed(request), {}) as ShapeFor<Options> & HowRead;
}

/**
 * The diagram of pairs, of a text or of a picture, as a stand-alone SVG file.
 *
 * @throws ReadError if a text has errors.
 */
export async function drawSvg(given: Intervals, wanted?: SolveOptions & TextOptions): Promise<string> {
  const options = wanted ?? {};
  const analysis = await analysed(
    typeof given === 'string' ? textRequest(given, options) : pairsRequest(given, options),
  );
  return exportSvg(analysis, titleOf(analysis, options.fileName ?? ''));
}

/**
 * The pairs of GraphBase's `random_graph(n + 1, m, 0, 0, 0, 0, 0, 0, 0, seed)`, as `irredundant M N SEED` solves them.
 *
 * @throws RangeError if there are not so many intervals.
 */
export function randomFamily(m: number, n: number, seed = 0): [from: number, to: number][] {
  if (![m, n, seed].every(Number.isInteger)) throw new TypeError('m, n and seed are integers.');
  const impossible = checkRandom({ m, n, seed });
  if (impossible) throw new RangeError(impossible);
  const { from, to } = randomReading({ m, n, seed }).problem.entries;
  return Array.from(from, (start, i) => [start, to[i]]);
}

/**
 * Checks that the answer's intervals make every interval of the family, and whether fewer would do.
 *
 * @throws ReadError if a text has errors, and RangeError if the two are not on the same axis and tracks.
 */
export function checkGenerators(family: Intervals, answer: Intervals, options?: CheckOptions): Verdict {
  return check('generators', family, answer, options ?? {}) as Verdict;
}

/** Checks that the answer is an irredundant subfamily, and whether there is a larger one. It throws as `checkGenerators` does. */
export function checkIrredundant(family: Intervals, answer: Intervals, options?: CheckOptions): Verdict {
  return check('subfamily', family, answer, options ?? {}) as Verdict;
}

function check(what: Part, family: Intervals, given: Intervals, options: CheckOptions): object {
  const request = typeof family === 'string' ? textRequest(family, options) : pairsRequest(family, options);
  const unchecked = whyUnchecked(goalOf(request));
  if (unchecked) throw new TypeError(unchecked);
  // The shortest generators are as many as the published ones, which are quicker to find.
  const solved = analysedAtOnce({ ...request, options: { ...request.options, goal: 'published' }, needsFamily: true });
  if (!isWitnessed(solved)) throw new RangeError(reasonOf(solved.reading));
  const { reading } = solved;
  const problems = typeof family === 'string' && { problems: reportsOf(reading, reading.findings) };
  if (typeof given !== 'string')
    return { ...verdictOn(what, solved, pairsAsAnswer(given, solved.reading.problem, options.ends)), ...problems };
  const own = readAnswerText(what, solved.reading, given, options, options.answerFileName);
  const { answer } = own;
  if (typeof answer === 'string') throw new RangeError(answer);
  return {
    ...verdictOn(what, { ...solved, reading: own.family }, answer),
    ...problems,
    answerProblems: reportsOf(own.reading, own.reading.findings),
  };
}

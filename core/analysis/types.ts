import type { Stretch } from '../axis/notation';
import type { Points } from '../certificate/partition';
import type { Rectangles } from '../certificate/shape';
import type { WeightedCells } from '../certificate/weighted-cells';
import type { Amounts } from '../formats/amounts';
import type { Family, FamilyReading, Reading, Shape, Source } from '../formats/types';
import type { ValueOf, RequestOptions, OptionName } from '../options';

/** Intervals in the user's coordinates. On a circle `to` is past n where an arc wraps. */
export interface IntervalList {
  readonly from: Float64Array;
  readonly to: Float64Array;
  readonly track?: Int32Array;
}

/** As much of a family as says what is to be solved, without its places in a text. */
export type FamilyProblem = Pick<Family, 'axis' | 'circle' | 'weights' | 'tracks'> & {
  readonly entries: IntervalList;
  readonly amounts?: Amounts;
};

export type GoalName = ValueOf<'goal'>;

/** A text and all its options, the goal among them. */
export interface SolveRequest extends Source {
  readonly options?: RequestOptions;
}

/** With weights, each has a number of copies. Amounts are exact decimals, as text. */
export type Generators = IntervalList & { readonly copies?: readonly string[] };

/** What a goal gives for a family. */
export type Solution = WitnessedSolution | RunSolution;

/** Generators that may overlap, and the subfamily whose witnesses prove that no fewer will do. */
export interface WitnessedSolution {
  readonly kind: 'witnessed';
  readonly size: string;
  /** By track, then right end, then left. */
  readonly generators: Generators;
  /** Entries, in irredundant order. */
  readonly members: Int32Array;
  readonly witnesses: Float64Array;
  readonly witnessWeights?: readonly string[];
  /** A `Redundancy` for each entry. */
  readonly redundancy: Uint8Array;
  /** Present where `generators` are the shortest that were found, in place of the published algorithm's. */
  readonly shortening?: { readonly published: Generators; readonly isProved: boolean };
}

/** Generators that are numbered so that each entry is a run of them, laid end to end. */
export interface RunSolution {
  readonly kind: 'runs';
  readonly size: string;
  readonly generators: Generators;
  /** The first and the last generator of each entry. If the last comes before the first, the run goes round a ring. */
  readonly first: Int32Array;
  readonly last: Int32Array;
  /** For each track of a circle, the generators `[start..end)` that a run can go round. */
  readonly rings: readonly (readonly [start: number, end: number])[];
  /** How many entries use each generator. */
  readonly counts: Int32Array;
  /** The sum of those entries' amounts, where they have such. */
  readonly sums?: Amounts;
  /** The entries that prove that no fewer will do, in the file's order. Absent if the proof needs none. */
  readonly members?: Int32Array;
}

/** Rectangles that cover a shape, and cells of which no rectangle holds two, or more than 1 of their weight. */
export interface Cover {
  readonly rectangles: Rectangles;
  readonly cells: WeightedCells;
  /** How many rectangles the cells prove to be needed. The cover is optimal if it has no more. */
  readonly lowerBound: number;
}

/** The fewest rectangles that do not overlap, and the points where chords meet that prove their number. */
export interface Partition {
  readonly goal: GoalName;
  readonly rectangles: Rectangles;
  readonly points: Points;
}

export interface SolvedFamily<S extends Solution = Solution> {
  readonly kind: 'family';
  readonly goal: GoalName;
  readonly reading: FamilyReading;
  readonly solution: S;
  /** Where the family's ends were aligned before it was solved: the entries as they were given. */
  readonly beforeAligning?: IntervalList;
}

export type WitnessedFamily = SolvedFamily<WitnessedSolution>;

export function isWitnessed(analysis: Analysis): analysis is WitnessedFamily {
  return analysis.kind === 'family' && analysis.solution.kind === 'witnessed';
}

export interface Unsolved {
  readonly kind: 'none';
  readonly reading: Reading;
  /** The option that this problem cannot have, if that is why there is no answer. */
  readonly refusedOption?: OptionName;
}

export interface SolvedShape {
  readonly kind: 'shape';
  readonly reading: Reading<Shape>;
  readonly cover: Cover | Partition;
}

/** A student's answer on a family. It holds nothing of the solver's own answer. */
export interface Practice {
  readonly kind: 'practice';
  /** Of the family, with what the check has found in the answer. */
  readonly reading: Reading;
  /** A few words on the generators, and on the subfamily. */
  readonly headlines: readonly [string, string];
  /** The same in full. */
  readonly verdict: string;
  readonly isProved: boolean;
  readonly hint: string;
  readonly lineHints: readonly { readonly line: number; readonly label: string }[];
  /** What to draw, if the answer could be checked. */
  readonly drawing?: {
    /** The student's generators, and the subfamily's order and witnesses if it has such. */
    readonly answer: WitnessedSolution;
    readonly picked: readonly number[];
    /** For each entry, the stretches that the generators do not make. */
    readonly unmade: readonly (readonly Stretch[])[];
    readonly bad?: Stretch & { readonly track?: number };
  };
}

/**
 * A problem with its checked answer, as plain data that can leave a worker. The reading has gained the findings that
 * only solving shows. Where there is no answer, one of them says why.
 */
export type Analysis = SolvedFamily | SolvedShape | Practice | Unsolved;

/** An answer that its certificate did not prove. It is a fault of this program, and is never shown as a result. */
export class CertificateError extends Error {
  constructor(flaw: string) {
    super(`the answer failed its check (${flaw})`);
  }
}

export function certify(flaw: string | undefined): void {
  if (flaw !== undefined) throw new CertificateError(flaw);
}

export type { LoadedOptimiser } from '../solver/optimiser';

export type Stage = 'Reading' | 'Solving' | 'Checking';
/** `fraction` is the part of the stage that is done. */
export type Progress = (stage: Stage, fraction: number) => void;
export const unwatched: Progress = () => undefined;

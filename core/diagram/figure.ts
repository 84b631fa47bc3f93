import type { Standing } from '../analysis/family/relations';
import type { Noun } from '../analysis/family/vocabulary';
import type { Space, Stretch } from '../axis/notation';

// All that a diagram shows, as plain JSON, so that it can travel from the server to the panel.

export interface Bars {
  readonly from: number[];
  readonly to: number[];
}

export type CountedBars = Bars & {
  readonly copies?: string[];
  /** For generators that can be added up: how many rows use each, and its index in the whole file. */
  readonly counts?: number[];
  readonly indexes?: number[];
  /** The sum of the amounts of the rows that use each, or for a row its own amount. */
  readonly amounts?: string[];
};

/** One track, or one cluster of it. */
export interface Portion {
  /** The extent of the cluster. A whole track has none. */
  readonly extent?: Stretch;
  readonly family: Bars & {
    /** Indexes into `STANDINGS`. */
    readonly standing: number[];
    readonly entry: number[];
    readonly line: number[];
    readonly start: number[];
    readonly end: number[];
    /** The names, which are absent if no interval has one. */
    readonly names?: string[];
    readonly amounts?: string[];
  };
  readonly generators: CountedBars;
  /** How many generators come before these, on other tracks or in other clusters. Names count through the whole file. */
  readonly generatorsBefore: number;
  /** The published algorithm's generators, where `generators` are the shortest. */
  readonly published?: CountedBars;
  /**
   * The chosen intervals, in irredundant order. `bar` indexes `family`. In a cluster, `place` is the place of each in
   * the whole track, from 0.
   */
  readonly chosen: {
    readonly bar: number[];
    readonly witness: number[];
    readonly weight?: string[];
    readonly place?: number[];
  };
  /** While one practises: the bars that are picked, what is not made of each bar, and the subfamily's bad interval. */
  readonly practice?: {
    /** Set in the export of an exercise that has no answer yet. */
    readonly isHandout?: boolean;
    readonly picked: number[];
    readonly unmade: (readonly Stretch[])[];
    readonly bad?: Stretch;
  };
  readonly weights?: Bars & { readonly value: string[] };
}

export const STANDINGS: readonly Standing[] = ['chosen', 'left-out', 'duplicate', 'union'];

interface Captioned {
  readonly headline: string;
  readonly proof: string;
  readonly readAs: string;
  /** The note that the result is partial, if it is. */
  readonly warning?: string;
}

export interface FamilyFigure extends Captioned, Space {
  readonly kind: 'family';
  readonly goal: string;
  readonly noun: Noun;
  readonly portions: Portion[];
  /** In an exercise, the next step, which is shown when it is asked for. */
  readonly hint?: string;
  /** What the shortest generators gain, where they are shown. */
  readonly gain?: string;
  /** The title of the amounts, where those are added up. */
  readonly amountTitle?: string;
  /** What follows each count in a folded file, as in " over 28 days". */
  readonly countedOver?: string;
  /** Whether the ends of a bar can be dragged. */
  readonly editable: boolean;
  /** Whether the file is a table or JSON, whose columns have roles. */
  readonly hasColumns: boolean;
}

export interface CoverFigure extends Captioned {
  readonly kind: 'cover';
  readonly width: number;
  readonly runs: Bars & { readonly firstRun: number[] };
  readonly rows: { readonly start: number[]; readonly offsets?: number[]; readonly longestTile?: number };
  readonly rectangles: Record<'left' | 'right' | 'top' | 'bottom', number[]>;
  /** The witness cells. Of a partition, these are instead the points where chords meet, each the top left corner of its cell. */
  readonly cells: Record<'x' | 'y', number[]> & { readonly weight?: number[] };
  readonly isPartition: boolean;
}

/** Why there is nothing to draw. */
export interface Notice {
  readonly kind: 'notice';
  readonly text: string;
}

export type Drawable = FamilyFigure | CoverFigure;
export type Figure = Drawable | Notice;

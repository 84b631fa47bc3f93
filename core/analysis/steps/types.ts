import type { Stretch } from '../../axis/notation';

// The run of the algorithm on one track, a page at a time, in the user's coordinates.

export interface StepInterval extends Stretch {
  readonly copies?: string;
}

/** An interval of the family as it is at one moment. On a circle it may lie in a later turn. */
export interface StepRow extends StepInterval {
  readonly name: string;
  readonly role: 'outside' | 'stays' | 'goes' | 'comes';
}

export interface ReductionStep {
  readonly bad: StepInterval;
  /** All of the family, or in a large one a sample of what is inside the bad interval. */
  readonly rows: readonly StepRow[];
  readonly hiddenRows: number;
  readonly maximalCount: number;
  /** Stretches of the bad interval, each with its coverage where that exceeds the weight by least. */
  readonly coverage: readonly { from: number; to: number; depth: number }[];
  /** The minimal bad intervals of the moment, where the user may choose among them. */
  readonly options: readonly StepInterval[];
  readonly picked: number;
}

/** Page 0 is F, the next are the reductions, and the one after them is G. */
export interface StepPage {
  readonly index: number;
  readonly reductions: number;
  readonly step?: ReductionStep;
  /** On the last page of a small family: what the reductions have left, and the bad intervals in their order. */
  readonly end?: {
    readonly rows: readonly StepRow[];
    readonly used: readonly StepInterval[];
    readonly hadChoice: boolean;
    readonly isOwnOrder: boolean;
  };
}

export interface StepRequest {
  readonly track: number;
  /** Only the intervals of this cluster take part. */
  readonly within?: Stretch;
  readonly index: number;
  /** For each reduction, which of its options is taken. Where none is given, it is the first, as in Knuth's program. */
  readonly picks?: readonly number[];
}

import * as v from 'valibot';
import type { Edit } from '../text';
import { type Place, type OptionsIn, areOptionsIn, type ReadOptions } from '../options';
import type { FamilyReading } from '../formats/types';

export const Index = v.pipe(v.number(), v.safeInteger(), v.minValue(0));

const title = v.optional(v.string());

/** The schema of the options that may be given in a place. */
export const optionsSchema = <P extends Place>(place: P) =>
  v.custom<OptionsIn<P>>((value) => areOptionsIn(place, value), 'These are not options that this version knows.');

/** A change that a user can ask for. An `entry` is an index into the file's intervals. */
export const Rewrite = v.variant('kind', [
  v.object({ kind: v.literal('mirror') }),
  v.object({ kind: v.literal('format') }),
  v.object({ kind: v.literal('align'), amount: v.string() }),
  v.object({ kind: v.picklist(['replaceByGenerators', 'keepIrredundant', 'removeRedundant']) }),
  v.object({ kind: v.literal('remove'), entry: Index }),
  // `value` is the new half-open end.
  v.object({
    kind: v.literal('moveEnd'),
    entry: Index,
    end: v.picklist(['from', 'to']),
    value: v.pipe(v.number(), v.finite()),
  }),
  v.object({ kind: v.literal('readAs'), options: optionsSchema('editor'), all: v.optional(v.boolean()) }),
  // For the answer to an exercise.
  v.object({
    kind: v.literal('answer'),
    list: v.picklist(['generators', 'subfamily']),
    isWanted: v.boolean(),
    from: v.pipe(v.number(), v.finite()),
    to: v.pipe(v.number(), v.finite()),
    track: Index,
  }),
  // Applies a fix of the finding that starts at this offset.
  v.object({ kind: v.literal('fix'), start: Index, title }),
]);
export type Rewrite = v.InferOutput<typeof Rewrite>;

export interface Refusal {
  readonly refused: string;
  /** Set when the cause is a doubt about the reading, which the user can settle. */
  readonly isInDoubt?: boolean;
}

export interface Change {
  readonly edits: readonly Edit[];
  readonly notice?: string;
  /** The options to remember for the file from now on. */
  readonly options?: ReadOptions;
  /** Set when the lines must end in LF. An editor that keeps one line end for the whole text has to be told. */
  readonly needsLineFeeds?: boolean;
}

export type Outcome = Change | Refusal;

/** A change of a family's text, with the reading of the changed text that has confirmed it. */
export type Guarded = (Change & { readonly after: FamilyReading }) | Refusal;

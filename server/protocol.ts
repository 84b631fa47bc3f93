import * as v from 'valibot';
import { LISTS, type ListName } from '../core/analysis/summary';
import type { ColumnsPage } from '../core/analysis/columns/types';
import type { StepPage } from '../core/analysis/steps/types';
import { ViewChoices } from '../core/diagram/choices';
import type { Conversion } from '../core/rewrite/convert';
import { Index, optionsSchema, Rewrite, type Outcome, type Refusal } from '../core/rewrite/types';
import type { OfferedMove, OfferedMoves } from './work/moves';
import type { GoalResult, Printed, Printing } from './work/tasks';
import { MAX_EXERCISE_SEED } from '../core/formats/limits';
import type { ValueOf } from '../core/options';
import type { MadeText } from '../core/binary-files';
import { Command } from './names';
import type { OfferedAlignment } from './work/alignments';

// What the server and this extension's client say to each other beyond LSP. Other clients need none of it.

export * from './names';
export type { GoalResult, OfferedMove, Printed, Printing, Refusal, ListName };
export { Index, Rewrite };

export interface InitializationOptions {
  /** Set by this extension's client, which runs the commands itself and takes status notifications. */
  readonly ownClient?: boolean;
  /** In a browser, where the worker's script is. */
  readonly workerUrl?: string;
  /** How the user wants some files read, by URI. */
  readonly readOptions?: unknown;
}

/** In a browser, the server's request for the URL of the optimiser's script. */
export const OPTIMISER_URL = 'irredundant/optimiserUrl';

/** The commands that each show one list of a result, and those that each edit the family in one way. */
export const LISTINGS: Readonly<Record<string, ListName>> = {
  [Command.showGenerators]: 'generators',
  [Command.showIrredundant]: 'irredundant',
  [Command.showRecipes]: 'recipes',
  [Command.showAnnotated]: 'annotated',
  [Command.showParts]: 'parts',
};
export const REWRITES: Readonly<Record<string, Rewrite>> = {
  [Command.mirror]: { kind: 'mirror' },
  [Command.replaceByGenerators]: { kind: 'replaceByGenerators' },
  [Command.keepIrredundant]: { kind: 'keepIrredundant' },
  [Command.removeRedundant]: { kind: 'removeRedundant' },
};

const uri = v.string();
export const Within = v.object({ from: v.number(), to: v.number() });

/** What the user has chosen for one file: how it is read, and which generators it gets in place of the setting's. */
export const FileOptions = optionsSchema('editor');
export type FileOptions = v.InferOutput<typeof FileOptions>;

/** The version and the reading options are those that the request was made for. For any others it is refused. */
export const RewriteParams = v.object({ uri, version: v.number(), options: v.optional(FileOptions), rewrite: Rewrite });
export type RewriteParams = v.InferOutput<typeof RewriteParams>;

export const CHANGED_MEANWHILE = 'The text changed in the meantime, so nothing was edited. Try again.';
export const WRONGLY_DECODED =
  'This file shows \ufffd, so it was opened in the wrong encoding, and saving would lose those letters. Run “Change File Encoding”, and choose “Reopen with Encoding”. Excel’s CSV is often Windows 1252.';
export const READ_OTHERWISE = 'The choices for this file changed in the meantime, so nothing was edited. Try again.';

/** What each request, and each notification from the client, carries. The server checks it on arrival. */
export const PARAMS = {
  'irredundant/rewrite': RewriteParams,
  'irredundant/print': v.object({ uri, printing: v.picklist([...LISTS, 'text', 'json']) }),
  'irredundant/convert': v.object({ uri }),
  'irredundant/random': v.object({ m: v.number(), n: v.number(), seed: v.number() }),
  'irredundant/exercise': v.object({ seed: v.pipe(Index, v.maxValue(MAX_EXERCISE_SEED)) }),
  'irredundant/export': v.object({
    uri,
    format: v.picklist(['svg', 'tikz']),
    allSteps: v.boolean(),
    choices: v.optional(ViewChoices),
  }),
  'irredundant/figure': v.object({ uri }),
  'irredundant/step': v.object({
    uri,
    track: Index,
    index: Index,
    picks: v.optional(v.array(Index)),
    within: v.optional(Within),
  }),
  /** `path` leads to the file from the root of the workspace. */
  'irredundant/columns': v.object({ uri, path: v.optional(v.string()), sheet: v.optional(v.string()) }),
  /** The text of an exercise on this family. `answer` is one that version 0.3 kept in a text of its own. */
  'irredundant/practise': v.object({ uri, answer: v.optional(v.string()) }),
  /** The text of an exercise without its answer. */
  'irredundant/family': v.object({ uri }),
  'irredundant/moves': v.object({ uri, within: v.optional(v.string()) }),
  'irredundant/alignments': v.object({ uri, amount: v.optional(v.string()) }),
  'irredundant/goals': v.object({ uri }),
  /** This request and the next carry a whole file that is no text, in base 64. */
  'irredundant/sheets': v.object({ base64: v.string() }),
  'irredundant/madeText': v.object({ base64: v.string(), sheet: v.optional(v.string()), options: FileOptions }),
  /** What the file would give with these options in place of its own. */
  'irredundant/goalResult': v.object({ uri, options: FileOptions }),
  /** How to read a file from now on. */
  'irredundant/options': v.object({ uri, options: FileOptions }),
  /** The line that the caret has moved to. There is none when no text has the focus. */
  'irredundant/caret': v.object({ uri: v.optional(uri), line: v.optional(Index) }),
  /** The lines in view. */
  'irredundant/viewport': v.object({ uri, first: Index, last: Index }),
  /** Solve this version, even if it waits for a save or was cancelled. */
  'irredundant/solve': v.object({ uri }),
};
export type Params<M extends keyof typeof PARAMS> = v.InferOutput<(typeof PARAMS)[M]>;

/** The answer to each request. It is null when that is cancelled, or its document is not open or has no current result. */
export interface Answers {
  'irredundant/rewrite': Outcome;
  'irredundant/print': Printed;
  'irredundant/convert': Conversion | Refusal;
  'irredundant/random': Printed;
  'irredundant/exercise': string;
  'irredundant/practise': Printed;
  'irredundant/family': string;
  'irredundant/export': string[] | Refusal;
  /** `json` holds a `Figure`. */
  'irredundant/figure': { version: number; json: string };
  'irredundant/step': StepPage;
  'irredundant/columns': ColumnsPage;
  'irredundant/moves': OfferedMoves;
  'irredundant/alignments': OfferedAlignment[] | Refusal;
  'irredundant/goals': GoalChoice[];
  'irredundant/sheets': string[] | Refusal;
  'irredundant/madeText': MadeText | Refusal;
  'irredundant/goalResult': GoalResult;
}

/** A goal, as it is offered for one file. */
export interface GoalChoice {
  readonly name: ValueOf<'goal'>;
  readonly benefit: string;
  readonly sentence: string;
  readonly isCurrent: boolean;
  /** False where another goal in the list gives this file the same result. */
  readonly isListed: boolean;
  /** Whether `switchGenerators` leads to this goal. */
  readonly isSwitchedTo: boolean;
  /** Why this file cannot have this goal. */
  readonly refused?: string;
}
export type ClientNotification = Exclude<keyof typeof PARAMS, keyof Answers>;

export type State =
  | 'solving'
  | 'certified'
  | 'doubtful'
  | 'bounded'
  | 'partial'
  | 'incomplete'
  | 'practising'
  | 'proved'
  | 'typing'
  | 'waiting'
  | 'cancelled'
  | 'unsolved'
  | 'unavailable'
  | 'failed';

/** Sent by the server as `irredundant/status`. */
export interface Status {
  readonly uri: string;
  readonly version: number;
  readonly state: State;
  /** The size of the latest result, such as "5 generators". */
  readonly headline?: string;
  readonly readAs?: string;
  readonly goal: { readonly name: string; readonly hasWitnesses: boolean; readonly hasSubfamily: boolean };
  /** How many rows were skipped, and so are not counted. */
  readonly leftOut?: number;
  /** Whether a question or a warning asks how the file is meant. */
  readonly needsChoice?: boolean;
  readonly isExercise: boolean;
  /** The kind of problem, which decides the commands that are offered. */
  readonly kind?: 'list' | 'graph' | 'shape';
  /** Why the state is `unsolved`, `unavailable` or `failed`. */
  readonly reason?: string;
}

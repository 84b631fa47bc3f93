import * as v from 'valibot';
import { ViewChoices, type ColumnsPage, type StepPage } from '../../core/diagram';
import { Index, Rewrite, Within } from '../../server/protocol';
import type { EndMove } from './moves';

// The messages between the extension host and the diagram panel. Every message names its document, and where it speaks of places
// also the version of the text that the figure was made from. Fresh documents all have version 1.

/** What a command wants a panel to show first. */
export const PanelStart = v.union([
  v.object({ view: v.picklist(['diagram', 'columns', 'hint']) }),
  v.object({ order: ViewChoices.entries.order }),
]);
export type PanelStart = v.InferOutput<typeof PanelStart>;

export type ToPanel = { readonly uri: string } & (
  | /** `json` holds a `Figure`. */
    { readonly type: 'figure'; readonly title: string; readonly version: number; readonly json: string }
    /** Its `uri` is empty while the panel has no document. If that `isGone`, no view has anything to show. */
  | { readonly type: 'notice'; readonly title: string; readonly text: string; readonly isGone: boolean }
  /** If `stale` gives a reason, the picture is no longer of the current text. */
  | {
      readonly type: 'state';
      readonly stale: string;
      readonly isTyping: boolean;
    }
  /** An edit that the panel asked for was not made. */
  | { readonly type: 'refused' }
  /** A move that is on offer, and has not been made. */
  | { readonly type: 'preview'; readonly move?: EndMove }
  | { readonly type: 'start'; readonly start: PanelStart }
  | { readonly type: 'columns'; readonly version: number; readonly page?: ColumnsPage; readonly followsChoice: boolean }
  /** If it has not `moved`, this is only where the cursor was when the panel came to the document. */
  | {
      readonly type: 'cursor';
      readonly version: number;
      readonly line: number;
      readonly offset: number;
      readonly moved: boolean;
    }
  | { readonly type: 'step'; readonly version: number; readonly asked: string; readonly page: StepPage }
);

const source = { uri: v.string(), version: Index };

/** The requests that need only name the document. */
const PlainRequest = v.picklist([
  'undo',
  'redo',
  'save',
  'export',
  'chooseGoal',
  'copyCommand',
  'showProblems',
  'showAnswer',
]);
export type PlainRequest = v.InferOutput<typeof PlainRequest>;

export const FromPanel = v.variant('type', [
  v.object({ type: v.literal('ready') }),
  v.object({ type: v.literal('choices'), ...source, choices: ViewChoices }),
  v.object({ type: v.literal('reveal'), ...source, start: Index, end: Index }),
  v.object({ type: v.literal('rewrite'), ...source, rewrite: Rewrite }),
  // The answer repeats `asked`.
  v.object({ type: v.literal('step'), ...source, choices: ViewChoices, within: v.optional(Within), asked: v.string() }),
  v.object({ type: v.literal('columns'), isShown: v.boolean() }),
  v.object({ type: v.literal('pin'), isPinned: v.boolean() }),
  v.object({ type: PlainRequest, ...source }),
]);
export type FromPanel = v.InferOutput<typeof FromPanel>;

/** The part of the panel's saved state that the host reads when a window is restored. */
export interface SavedSource {
  readonly uri?: string;
  readonly isPinned?: boolean;
}

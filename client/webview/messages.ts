import * as v from 'valibot';
import { Choices, type StepPage } from '../../core/diagram';
import { Index, Rewrite } from '../../server/protocol';

// Between the extension host and the diagram panel. Every message names its document, and where it speaks of places
// also the version of the text that the figure was made from. Fresh documents all have version 1.

export type ToPanel = { readonly uri: string } & (
  | /** `json` holds a `Figure`. */
    { readonly type: 'figure'; readonly title: string; readonly version: number; readonly json: string }
    /** Its `uri` is empty while the panel has no document. */
  | { readonly type: 'notice'; readonly title: string; readonly text: string }
  /** The picture is no longer of the current text. */
  | { readonly type: 'stale'; readonly reason: string }
  | { readonly type: 'cursor'; readonly version: number; readonly line: number; readonly offset: number }
  | { readonly type: 'step'; readonly version: number; readonly asked: number; readonly page: StepPage }
);

const source = { uri: v.string(), version: Index };

export const FromPanel = v.variant('type', [
  v.object({ type: v.literal('ready') }),
  v.object({ type: v.literal('choices'), ...source, choices: Choices }),
  v.object({ type: v.literal('reveal'), ...source, start: Index, end: Index }),
  v.object({ type: v.literal('rewrite'), ...source, rewrite: Rewrite }),
  v.object({ type: v.literal('step'), ...source, index: Index }),
  v.object({ type: v.literal('export'), ...source }),
]);
export type FromPanel = v.InferOutput<typeof FromPanel>;

/** The part of the panel's saved state that the host reads when a window is restored. */
export interface SavedSource {
  readonly uri?: string;
}

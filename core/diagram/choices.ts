import * as v from 'valibot';

const Index = v.pipe(v.number(), v.safeInteger(), v.minValue(0));

/** What is drawn. The panel and the export share these choices. */
export const ViewChoices = v.object({
  tab: v.picklist(['overview', 'steps', 'tree']),
  order: v.picklist(['auto', 'file', 'left', 'irredundant']),
  spacing: v.picklist(['auto', 'true', 'rank']),
  track: Index,
  step: Index,
  /** Which minimal bad interval each reduction takes. */
  picks: v.optional(v.array(Index)),
  /** Whether a large track is shown whole, or by the cluster that is `at` a point. */
  scope: v.optional(v.picklist(['whole', 'cluster'])),
  at: v.optional(v.number()),
  /** How the arcs of a circle are drawn. */
  arcs: v.optional(v.picklist(['auto', 'ring', 'rows'])),
});
export type ViewChoices = v.InferOutput<typeof ViewChoices>;

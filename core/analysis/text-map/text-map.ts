import { Notation } from '../../axis/notation';
import { nameOf } from '../../formats/entries';
import { isFamily, type FamilyReading, type Reading } from '../../formats/types';
import type { Span } from '../../text';
import type { Explanation } from '../explainer';

export const MAX_OUTLINE_ITEMS = 1000;

/** An entry of a file's outline. */
export interface OutlineItem extends Span {
  readonly kind: 'record' | 'section' | 'point' | 'interval';
  readonly name: string;
  readonly detail?: string;
  readonly children?: readonly OutlineItem[];
}

/** Explains a file's own structure, which needs no result. */
export interface TextMap {
  outline(): OutlineItem[];
  /** The stretches that fold. */
  readonly sections: readonly Span[];
  /** Labels for the things that end within a span, each at its offset. */
  labels(span: Span): { offset: number; label: string }[];
  explain(offset: number): Explanation | undefined;
  /** What the reference under the cursor points to. */
  definition(offset: number): Span | undefined;
}

/** A plain list has no structure but the names of its intervals. */
export function listTextMap(reading: Reading): TextMap {
  return {
    outline: () => (isFamily(reading) ? namedIntervals(reading) : []),
    sections: [],
    labels: () => [],
    explain: () => undefined,
    definition: () => undefined,
  };
}

function namedIntervals(reading: FamilyReading): OutlineItem[] {
  const { count, start, end, nameStart } = reading.problem.entries;
  const notation = new Notation(reading.problem);
  const found: OutlineItem[] = [];
  for (let entry = 0; entry < count && found.length < MAX_OUTLINE_ITEMS; entry++) {
    const name = nameOf(reading, entry)?.trim();
    if (!name) continue;
    const detail = notation.intervalIn(reading.problem.entries, entry);
    found.push({ kind: 'interval', start: Math.min(nameStart[entry], start[entry]), end: end[entry], name, detail });
  }
  return found;
}

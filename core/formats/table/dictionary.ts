import { plural, quoted, textAt, type Span } from '../../text';
import { spanOf } from '../entries';
import type { Findings } from '../findings';
import type { Family } from '../types';
import type { Scanner } from './scan';

/** Warns of the rows of an interval list that its `@SQ` lines have no room for. */
export function checkDictionary(family: Family, head: readonly Span[], { text }: Scanner, findings: Findings): void {
  const { entries, tracks = [] } = family;
  const lengths = new Map<string, number>();
  for (const line of head.map((span) => textAt(text, span))) {
    const [name, length] = [/^@SQ.*\sSN:(\S+)/, /\sLN:(\d+)/].map((field) => field.exec(line)?.[1]);
    if (name !== undefined) lengths.set(name, Number(length ?? Infinity));
  }
  // A track may be made of several columns, of which the dictionary knows only the first.
  const sequenceOf = (entry: number) => textAt(text, spanOf(entries, entry)).split(/[\s,;"]/, 1)[0];
  const names: string[] = [];
  entries.track?.forEach((track, entry) => {
    names[track] ??= lengths.has(tracks[track]) ? tracks[track] : sequenceOf(entry);
    const limit = lengths.get(names[track]) ?? (lengths.size > 0 ? -1 : Infinity);
    if (entries.to[entry] - 1 <= limit) return;
    const name = quoted(names[track]);
    const past = `This goes past the end of ${name}, which has ${plural(limit, 'position')}.`;
    findings.add('out-of-bounds', spanOf(entries, entry), limit < 0 ? `No @SQ line names ${name}.` : past);
  });
}

import type { Span } from '../../text/span';
import { plural, quoted } from '../../text/words';
import { spanOf } from '../entries';
import type { Findings } from '../findings';
import type { Family } from '../types';

/** Warns of the rows of an interval list that its `@SQ` lines have no room for. */
export function checkDictionary(
  { entries, tracks = [] }: Family,
  head: readonly Span[],
  { text }: { text: string },
  findings: Findings,
): void {
  const lengths = new Map<string, number>();
  for (const line of head.map(({ start, end }) => text.slice(start, end))) {
    const [name, length] = [/^@SQ.*\sSN:(\S+)/, /\sLN:(\d+)/].map((field) => field.exec(line)?.[1]);
    if (name !== undefined) lengths.set(name, Number(length ?? Infinity));
  }
  const limits = tracks.map((name) => lengths.get(name) ?? (lengths.size > 0 ? -1 : Infinity));
  entries.track?.forEach((track, entry) => {
    if (entries.to[entry] - 1 <= limits[track]) return;
    const name = quoted(tracks[track]);
    const past = `This goes past the end of ${name}, which has ${plural(limits[track], 'position')}.`;
    findings.add('out-of-bounds', spanOf(entries, entry), limits[track] < 0 ? `No @SQ line names ${name}.` : past);
  });
}

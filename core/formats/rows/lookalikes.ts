import type { Span } from '../../text/span';
import { quoted } from '../../text/words';
import { isWritten, spanOfEnd, Written } from '../entries';
import type { Findings } from '../findings';
import { CHECKED_ENTRIES } from '../limits';
import type { Family } from '../types';

// Times and dates that are written as plain numbers. They stay numbers, since files rely on that.

interface Lookalike {
  readonly noun: string;
  /** For all ends, and for at least one. */
  readonly all: RegExp;
  readonly some: RegExp;
  readonly fewestEnds: number;
  readonly spelled: string;
}

const YEAR_AND_MONTH = String.raw`^((?:19|20)\d\d)\.?(0[1-9]|1[0-2])`;
const LOOKALIKES: readonly Lookalike[] = [
  {
    noun: 'date',
    all: new RegExp(String.raw`${YEAR_AND_MONTH}(0[1-9]|[12]\d|3[01])$`),
    some: /^\d+$/,
    fewestEnds: 2,
    spelled: '$1-$2-$3',
  },
  { noun: 'month', all: new RegExp(`${YEAR_AND_MONTH}$`), some: /./, fewestEnds: 4, spelled: '$1-$2' },
  { noun: 'time', all: /^([01]\d|2[0-4])([0-5][05]|59)$/, some: /^0[5-9]/, fewestEnds: 2, spelled: '$1:$2' },
];

/** `reversed` are the ends of rows that were refused for their order, as a night shift is. Says whether it warned. */
export function doubtLookalikes(
  text: string,
  { entries, tracks, circle, weights }: Family,
  { reversed, needsQuotes }: { reversed: readonly Span[]; needsQuotes: boolean },
  findings: Findings,
): boolean {
  const written = ({ start, end }: Span) => text.slice(start, end);
  const first = entries.count > 0 ? spanOfEnd(entries, 0) : reversed.at(0);
  const kind = first && LOOKALIKES.find(({ all }) => all.test(written(first)));
  if (!kind || tracks || circle) return false;
  const ends = [...reversed];
  for (let entry = 0; entry < Math.min(entries.count, CHECKED_ENTRIES); entry++) {
    if (!isWritten(entries, entry, Written.Row) || isWritten(entries, entry, Written.Length)) return false;
    ends.push(spanOfEnd(entries, 2 * entry), spanOfEnd(entries, 2 * entry + 1));
  }
  const texts = ends.map(written);
  if (
    ends.length < kind.fewestEnds ||
    !texts.every((each) => kind.all.test(each)) ||
    !texts.some((each) => kind.some.test(each))
  )
    return false;

  const spelled = (end: Span) => written(end).replace(kind.all, kind.spelled);
  const edits = ends.map((end) => ({
    ...end,
    text: needsQuotes && !/["']/.test(text[end.end]) ? `"${spelled(end)}"` : spelled(end),
  }));
  const isWhole = !weights && ends.length === 2 * entries.count + reversed.length;
  const message = `${quoted(written(first))} looks like a ${kind.noun}, and is read as a plain number. For a ${kind.noun}, write ${spelled(first)}.`;
  findings.doubt('warning', first, message, ...(isWhole ? [{ title: `Write all ends as ${kind.noun}s`, edits }] : []));
  return true;
}

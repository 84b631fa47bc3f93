import type { TimestampSpec } from '../../axis/timestamp';
import { normalise } from '../../text/characters';
import { quoted } from '../../text/words';
import type { ColumnChoice } from '../options';
import { GENOMIC_SCALE, isChromosome, mayBeChromosomes } from '../rows/tracks';
import type { Family, Fix } from '../types';
import { isDayType, listsWeekdays, typeOfCells } from './cell-types';
import type { Doubt, Roles } from './layout';
import type { Titles } from './titles';

// The one rule for a column with no role: it is a doubt if what it holds could tell the rows' intervals apart.

export function roleFixes(title: string, choice: ColumnChoice = {}): Fix[] {
  const giving = (role: 'track' | 'ignore') => ({
    columns: { ...choice, [role]: choice[role] ? `${choice[role]}+${title}` : title },
  });
  return [
    { title: `Solve each ${quoted(title)} on its own`, options: giving('track') },
    { title: `Ignore ${quoted(title)}`, options: giving('ignore') },
  ];
}

/** `seen` are the first few different values in the whole column. */
export function doubtOnColumn(
  titles: Titles,
  roles: Roles,
  column: number,
  seen: ReadonlySet<string>,
  family: Family,
  choice: ColumnChoice = {},
): Doubt | undefined {
  const values = [...seen].map((value) => normalise(value).trim());
  const title = titles.choiceFor(column);
  const says = whyInDoubt(titles, column, values, family);
  if (!says) return undefined;
  const track = choice.track ?? (roles.track.length > 0 ? titles.choiceFor(...roles.track) : undefined);
  const fixes = [roleFixes(title, { ...choice, track })[0], roleFixes(title, choice)[1]];
  if (family.axis.kind === 'clock' && isDayType(typeOfCells(values))) {
    const start = titles.choiceFor(column, roles.start.column);
    const columns = { ...choice, start, [roles.length ? 'length' : 'end']: titles.choiceFor(roles.end.column) };
    fixes.unshift({ title: `Take each row’s day from ${quoted(title)}`, options: { columns } });
  }
  return { code: 'ignored-column', column, message: says.replace('%', () => quoted(title)), fixes };
}

function whyInDoubt(
  titles: Titles,
  column: number,
  values: readonly string[],
  { axis, entries }: Family,
): string | undefined {
  const areTimes = axis.kind === 'clock' || axis.kind === 'week';
  const areLocal = areTimes || (axis.kind === 'timestamp' && (axis as TimestampSpec).zone === '');
  const areDated = axis.kind === 'calendar' || axis.kind === 'timestamp';
  // These two change what an end means, even if every row has the same.
  if (
    areLocal &&
    values.some((value) => /^[ap]\.?m\.?$/i.test(value)) &&
    (/^$|am.?pm|merid/i.test(titles.texts[column]) || titles.has(column, 'start', 'end'))
  )
    return '% is ignored. Write am or pm in the same cell as its time.';
  if (
    /^(?:closed|inclusive)$/i.test(titles.texts[column]) &&
    values.some((value) => /^(?:both|right|neither)$/.test(value))
  )
    return '% is ignored. To say which ends are included, write “End (incl.)” or “Start (excl.)” as a title.';
  if (values.length < 2) return undefined;

  const type = typeOfCells(values);
  const isLength = titles.has(column, 'length') && (type === 'number' || type === 'clock');
  const isCalledDay = titles.has(column, 'day') || (areTimes && titles.has(column, 'period'));
  if (!areDated && !isLength && (isDayType(type) || values.every(listsWeekdays) || isCalledDay))
    return `The days in % are not part of the intervals, so all rows are solved as if in one ${axis.kind === 'week' ? 'week' : 'day'}.`;
  const isTimed =
    ['clock', 'times', 'timestamp', 'week'].includes(type) || (axis.kind === 'calendar' && titles.has(column, 'time'));
  if (!isLength && (isTimed || type === 'calendar'))
    return `The ${isTimed ? 'times' : 'dates'} in % are not part of the intervals.`;
  if (areLocal && titles.has(column, 'zone'))
    return 'The zones in % are not part of the intervals, so all times are on one clock.';
  const areLarge = axis.kind === 'integers' && entries.to.some((end) => end > GENOMIC_SCALE);
  if (values.some(isChromosome) || titles.tracks().includes(column) || (areLarge && mayBeChromosomes(values)))
    return '% may name chromosomes or other tracks, but rows that differ in it are solved together.';
  return undefined;
}

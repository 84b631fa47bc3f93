import { DAY } from '../../axis/clock';
import type { TimestampSpec } from '../../axis/timestamp';
import { areWeekdays, weekdayOf } from '../../axis/weekdays';
import type { ColumnChoice } from '../../options';
import { normalise, quoted } from '../../text';
import { firstOtherDay, namesSeveralDays, weekdaysIn } from '../rows/days';
import { GENOMIC_SCALE, isChromosome, mayBeChromosomes } from '../rows/tracks';
import type { Family, Fix, Message } from '../types';
import { isDayType, typeOfCells } from './cell-types';
import { choiceOf, columnsOfPair } from './ends';
import type { Roles } from './layout';
import type { Titles } from './titles';
import { unitNamed } from './units';

// A column with no role is a doubt if it changes what the ends mean, or could tell the rows' intervals apart.

const ZONE =
  /^(?:(?:Africa|America|Asia|Atlantic|Australia|Europe|Indian|Pacific)\/\w|(?:UTC|GMT) ?[-+]\d|[-+]\d\d:\d\d$)/;

/** A column with no role, and the first few different values in the whole of it. */
interface Column {
  readonly titles: Titles;
  readonly roles: Roles;
  readonly column: number;
  readonly values: readonly string[];
}

export function roleFixes(title: string, choice: ColumnChoice = {}): Fix[] {
  const giving = (role: 'track' | 'ignore') => ({
    columns: { ...choice, [role]: choice[role] ? `${choice[role]}+${title}` : title },
  });
  return [
    { title: `Solve each ${quoted(title)} on its own`, options: giving('track') },
    { title: `Ignore ${quoted(title)}`, options: giving('ignore') },
  ];
}

export function doubtOnColumn(given: Column, family: Family, choice: ColumnChoice = {}): Message | undefined {
  const { titles, roles, column } = given;
  const values = given.values.map((value) => normalise(value).trim());
  const onEnds = bearingOnEnds({ ...given, values }, family);
  const says = onEnds ?? (values.length > 1 ? bearingOnRows({ ...given, values }, family) : undefined);
  if (!says) return undefined;
  const title = titles.choiceFor(column);
  const track = choice.track ?? (roles.track.length > 0 ? titles.choiceFor(...roles.track) : undefined);
  const asTrack = roleFixes(titles.choiceFor(...withWeekOrDay(given)), { ...choice, track })[0];
  const fixes = [...(onEnds ? [] : [asTrack]), roleFixes(title, choice)[1]];
  const holdsDays = isDayType(typeOfCells(values));
  const mayBeHours = family.axis.kind === 'integers' && family.entries.to.every((end) => end <= 24);
  if (holdsDays && mayBeHours && titles.has(column, 'day') && !titles.has(column, 'otherDate'))
    fixes.unshift({ title: 'Read the ends as hours of each row’s day', options: { points: 'times' } });
  if (holdsDays && family.axis.kind === 'clock') {
    const withDay = { ...roles, start: { ...roles.start, day: column }, end: { column: roles.end.column } };
    const columns = { ...choice, ...choiceOf(titles, withDay) };
    fixes.unshift({ title: `Take each row’s day from ${quoted(title)}`, options: { columns } });
  }
  const message = says.replace('%', () => titles.label(column));
  return titles.message('ignored-column', column, message[0].toUpperCase() + message.slice(1), fixes);
}

/** A day's number tells rows apart only together with its week's, so both columns are offered as one track. */
function withWeekOrDay({ titles, roles, column }: Column): number[] {
  const isFree = (other: number) => ![...columnsOfPair(roles), ...roles.track, ...roles.settled].includes(other);
  const isPart = (other: number) => titles.has(other, 'period', 'day') && !titles.has(other, 'length', 'otherDate');
  return isPart(column)
    ? titles.columns.filter((other) => other === column || (isFree(other) && isPart(other)))
    : [column];
}

const isPeriodic = ({ axis }: Family) => axis.kind === 'clock' || axis.kind === 'week';
const isDated = ({ axis }: Family) => axis.kind === 'calendar' || axis.kind === 'timestamp';
const lacksZone = (family: Family) => isPeriodic(family) || (family.axis as TimestampSpec).zone === '';

/** How an ignored column may change what the ends mean. That holds even if every row has the same value. */
function bearingOnEnds({ titles, roles, column, values }: Column, family: Family): string | undefined {
  const title = titles.texts[column];
  const isOfEnd = titles.has(column, 'start', 'end');
  const holds = (pattern: RegExp) => values.some((value) => pattern.test(value));
  if (lacksZone(family) && holds(/^[ap]\.?m\.?$/i) && (/^$|am.?pm|merid/i.test(title) || isOfEnd))
    return '% is ignored. Write am or pm in the same cell as its time.';
  if (/^(?:closed|inclusive)$/i.test(title) && holds(/^(?:both|right|neither)$/))
    return '% is ignored. To say which ends are included, write “End (incl.)” or “Start (excl.)” as a title.';
  if (
    isOfEnd &&
    titles.has(column, 'clockPart') &&
    titles.has(roles.start.column, 'clockPart', 'day') &&
    holds(/[1-9]/)
  )
    return '% is ignored. Write each end in one cell, as in 09:30.';

  const units = new Set(titles.has(column, 'unit') ? values.map((value) => unitNamed(value.toLowerCase())) : []);
  const isAssumed = roles.length && !roles.length.seconds && family.axis.kind === 'calendar';
  if (!units.has(undefined) && (units.size > 1 || (isAssumed && [...units].some((unit) => unit?.seconds !== DAY))))
    return 'The units in % are ignored. Give all rows one unit, and name it in the title, as in “Duration (days)”.';

  const listsDays = roles.end.day !== undefined && !isOfEnd && titles.has(column, 'day') && values.some(weekdaysIn);
  const repeats = titles.has(column, 'repeat') && holds(/^(?!no|never|false|once|0$|-$|does not)/i);
  if (family.axis.kind === 'timestamp' && (listsDays || repeats))
    return '% is ignored, so each row is one interval from its start to its end. Give each repeat a row of its own.';
  const several =
    isDated(family) || !(titles.has(column, 'day') || family.axis.kind === 'clock')
      ? undefined
      : values.find(namesSeveralDays);
  if (several && values.length > 1 && 2 * values.filter(weekdaysIn).length >= values.length)
    return `% is not read, since a cell such as ${quoted(several)} names several days. Give each day a row of its own.`;
  const isDay = (text: string) => weekdayOf(text) !== undefined;
  const days = isDay(title) && titles.texts.findIndex(isDay) === column ? titles.texts.filter(isDay) : [];
  if (family.axis.kind === 'clock' && days.length > 1 && areWeekdays(days))
    return '% and the other days in the titles are ignored, so all rows are solved as if in one day. Give each row one day.';
  return undefined;
}

/** How an ignored column whose values differ may tell the rows apart. */
function bearingOnRows({ titles, roles, column, values }: Column, family: Family): string | undefined {
  const { kind } = family.axis;
  const type = typeOfCells(values);
  const areLarge = kind === 'integers' && family.entries.to.some((end) => end > GENOMIC_SCALE);
  const isLength = titles.has(column, 'length', 'total') && (type === 'number' || type === 'clock');
  // A year counts beside ends that are its weeks, and "Birth year" does not.
  const isLongerUnit =
    titles.has(roles.start.column, 'day', 'period', 'clockPart') &&
    (titles.words[column].length === 1 || titles.has(column, 'start', 'end'));
  if (!isDated(family) && !isLength) {
    const isPeriod = titles.has(column, 'period') && (isPeriodic(family) || isLongerUnit);
    const hasDays = type === 'calendar' || (!areLarge && firstOtherDay(values, kind !== 'week') >= 0);
    if (isPeriod && !isPeriodic(family))
      return '% is not part of the intervals, so all rows are solved as if it were the same.';
    if (isPeriod || hasDays || titles.has(column, 'day'))
      return `The days in % are not part of the intervals, so all rows are solved as if in one ${kind === 'week' ? 'week' : 'day'}.`;
  }
  const isTimed =
    ['clock', 'times', 'timestamp', 'week'].includes(type) || (kind === 'calendar' && titles.has(column, 'time'));
  // Timestamps that all start on one day may be times on which a program has put a date of its own.
  const { from } = family.entries;
  const areWhole =
    kind === 'calendar' ||
    (kind === 'timestamp' && from.some((start) => Math.floor(start / DAY) !== Math.floor(from[0] / DAY)));
  const isTimeOfEnd = kind === 'calendar' && type === 'timestamp' && titles.has(column, 'start', 'end');
  const isAnotherDate = areWhole && !isTimeOfEnd && (type === 'calendar' || type === 'timestamp');
  if (!isLength && !isAnotherDate && (isTimed || type === 'calendar'))
    return `The ${isTimed ? 'times' : 'dates'} in % are not part of the intervals.`;
  if (lacksZone(family) && (titles.has(column, 'zone') || values.every((value) => ZONE.test(value))))
    return 'The zones in % are not part of the intervals, so all times are on one clock.';
  if (values.some(isChromosome) || titles.tracks().includes(column) || (areLarge && mayBeChromosomes(values)))
    return '% may name chromosomes or other tracks, but rows that differ in it are solved together.';
  return undefined;
}

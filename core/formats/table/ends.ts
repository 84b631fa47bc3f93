import { least, min } from 'd3-array';
import { isDayType, isIntervalType, isPointType, numberIn, type CellType, type Sample } from './cell-types';
import { END_WORDS, START_WORDS, Titles } from './titles';
import type { ColumnChoice } from '../../options';

// Which columns hold the two ends: by their titles, or else by what they hold.

/** The columns of one end. With `day`, `column` holds its time of day. */
export interface End {
  readonly column: number;
  readonly day?: number;
}

/** The columns of a start and an end. They are the same column where that holds whole intervals. */
export interface EndPair {
  readonly start: End;
  readonly end: End;
  /** Whether `end` holds a length. */
  readonly isLength?: boolean;
}

export const columnsOf = ({ column, day }: End) => (day === undefined ? [column] : [day, column]);
export const columnsOfPair = ({ start, end }: EndPair) => [...new Set([...columnsOf(start), ...columnsOf(end)])];

/** How the user can name a pair. */
export function choiceOf(titles: Titles, { start, end, isLength }: EndPair): ColumnChoice {
  const [first, second] = [start, end].map((each) => titles.choiceFor(...columnsOf(each)));
  return isLength ? { start: first, length: second } : { start: first, end: second };
}

/** How surely a title names an end. The lowest is taken. */
export const Rank = {
  Bare: 0,
  BareBound: 1,
  DateOrTime: 2,
  Qualified: 3,
  BareRare: 4,
  Rare: 5,
  LoneBound: 6,
  BareLength: 7,
  Length: 8,
  Weak: 9,
  Unlikely: 10,
};
const PAUSE_PENALTY = 20;
const MAX_PAIRS = 6;

type Candidate = End & { readonly rank: number };

function rankOf(titles: Titles, column: number, isStart: boolean, hasBounds: boolean): number | undefined {
  const [own, bound, rare] = isStart ? START_WORDS : END_WORDS;
  const words = titles.words[column];
  const [isBare, hasSubject] = [words.length === 1, titles.subjectOf(column) !== ''];
  if (titles.has(column, isStart ? 'end' : 'start')) return undefined;
  if (words.includes('length') || words.includes('duration')) {
    if (isStart) return titles.has(column, own, bound) ? Rank.Unlikely : undefined;
    return isBare ? Rank.BareLength : Rank.Length;
  }
  if (titles.has(column, own)) return isBare ? Rank.Bare : hasSubject ? Rank.Qualified : Rank.DateOrTime;
  if (titles.has(column, bound) && isBare) return hasBounds ? Rank.BareBound : Rank.LoneBound;
  if (titles.has(column, rare)) return isBare || !hasSubject ? Rank.BareRare : Rank.Rare;
  if (!isStart && titles.has(column, 'length')) return isBare ? Rank.BareLength : Rank.Length;
  const isTime = isStart && titles.has(column, 'time') && !titles.has(column, 'rareEnd', 'upperBound', 'zone');
  return titles.has(column, bound) || isTime ? Rank.Weak : undefined;
}

/** The columns whose titles name one side. A day and a time that have the same subject are one end. */
function candidatesFor(
  titles: Titles,
  types: readonly CellType[],
  isStart: boolean,
  isFree: (column: number) => boolean,
): Candidate[] {
  const hasBounds = (['lowerBound', 'upperBound'] as const).every(
    (meaning) => titles.words[titles.with(meaning)[0]]?.length === 1,
  );
  const all = titles.columns.filter(isFree).flatMap((column) => {
    const rank = rankOf(titles, column, isStart, hasBounds);
    return rank === undefined ? [] : { column, rank: rank + (titles.has(column, 'pause') ? PAUSE_PENALTY : 0) };
  });
  const joined = all.slice(0, 4 * MAX_PAIRS).map((time): Candidate => {
    const isItsDay = ({ column }: End) =>
      isDayType(types[column]) && titles.subjectOf(column) === titles.subjectOf(time.column);
    const days =
      types[time.column] === 'clock' && !isLength(time) ? all.filter((each) => isItsDay(each) && !isLength(each)) : [];
    const day = least(days, ({ column }) => Number(types[column] === 'weekday'));
    return day ? { column: time.column, day: day.column, rank: Math.min(time.rank, day.rank) } : time;
  });
  const whole = joined.filter(({ column }) => !joined.some(({ day }) => day === column));
  const holding = whole.filter(({ column }) => isPointType(types[column]));
  return holding.length > 0 ? holding : whole;
}

const isLength = ({ rank }: Candidate) => [Rank.BareLength, Rank.Length].includes(rank % PAUSE_PENALTY);

/** Starts and ends that come in equal numbers go together in order, as `txStart, txEnd, cdsStart, cdsEnd` do. */
function pairsOf(starts: readonly Candidate[], ends: readonly Candidate[]): EndPair[] {
  const plain = ({ column, day }: End) => ({ column, day });
  const pair = (start: Candidate, end: Candidate) => ({
    start: plain(start),
    end: plain(end),
    isLength: isLength(end),
  });
  const pairs =
    starts.length === ends.length
      ? starts.map((start, i) => pair(start, ends[i]))
      : starts.flatMap((start) => ends.map((end) => pair(start, end)));
  return pairs.filter(({ start, end }) => start.column !== end.column).slice(0, MAX_PAIRS);
}

/** The pairs that the titles name most surely, how surely that is, and the other pairs that they name. */
export function titledEnds(
  titles: Titles,
  types: readonly CellType[] = [],
  isFree: (column: number) => boolean = () => true,
): { best: EndPair[]; rank: number; others: EndPair[] } {
  const [starts, ends] = [true, false].map((isStart) => candidatesFor(titles, types, isStart, isFree));
  // In `min_length` and `max_length`, with nothing better, the two are the ends.
  const areBounds = starts.every(({ rank }) => rank === Rank.Unlikely);
  const [startRank, endRank] = [starts, ends].map((side) => min(side, ({ rank }) => rank) ?? Infinity);
  const best = pairsOf(
    starts.filter(({ rank }) => rank === startRank),
    ends.filter(({ rank }) => rank === endRank).map((end) => (areBounds ? { ...end, rank: Rank.Unlikely } : end)),
  );
  const isOther = (candidate: Candidate) =>
    !isLength(candidate) && !best.some((pair) => columnsOfPair(pair).includes(candidate.column));
  return { best, rank: Math.max(startRank, endRank), others: pairsOf(starts.filter(isOther), ends.filter(isOther)) };
}

/** The one test for a header: the ends that these titles name, at least as surely as `least`. */
export function endsNamedBy(titles: readonly string[], least = Infinity): EndPair | undefined {
  const { best, rank } = titledEnds(new Titles(titles));
  return rank <= least ? best.at(0) : undefined;
}

/** Finds the ends where no title names them: a column of whole intervals, or the only two columns of one kind of time or date. */
export function endsByContent(sample: Sample, isFree: (column: number) => boolean): EndPair | undefined {
  const columns = (holds: (type: CellType) => boolean) => sample.columnsOf(holds).filter(isFree);
  const whole = columns(isIntervalType);
  if (whole.length > 0)
    return whole.length === 1 ? { start: { column: whole[0] }, end: { column: whole[0] } } : undefined;
  const timed = columns((type) => isPointType(type) && type !== 'number').filter(
    (column) => !sample.titles.has(column, 'length'),
  );
  const alike = timed.filter((column) =>
    timed.some((other) => other !== column && sample.types[other] === sample.types[column]),
  );
  const [a, b, c, d] = alike;
  if (alike.length === 2) return { start: { column: a }, end: { column: b } };
  const isJoined = alike.map((column) => sample.types[column]).join() === 'calendar,clock,calendar,clock';
  return isJoined ? { start: { day: a, column: b }, end: { day: c, column: d } } : undefined;
}

/** What to offer where nothing settles the ends: whole intervals, and points of which the first is mostly the less. */
export function likelyEnds(sample: Sample): EndPair[] {
  const { titles, types } = sample;
  const isIdOrFlag = (column: number) => {
    const values = sample
      .textsIn(column)
      .map(Number)
      .sort((a, b) => a - b);
    const countsRows = values.length > 2 && values.every((value, i) => value === values[0] + i) && values[0] <= 1;
    const isCalledSo = titles.has(column, 'name') || /^(?:#|n[or]\.?|index|is[_ ].*)$/i.test(titles.texts[column]);
    return (
      types[column] === 'number' &&
      (isCalledSo || countsRows || (values.length > 1 && values.every((value) => value === 0 || value === 1)))
    );
  };
  const all = sample.columnsOf(isPointType).slice(0, 20);
  const timed = all.filter((column) => types[column] !== 'number');
  const isDuration = (column: number) =>
    titles.has(column, 'length') && !titles.has(column, ...START_WORDS, ...END_WORDS);
  const points = (timed.length > 1 ? timed : all.filter((column) => !isIdOrFlag(column))).filter(
    (column) => !isDuration(column),
  );
  // A column that is titled as a duration is offered as one, beside the nearest column before it.
  const withLengths = all.filter(isDuration).flatMap((column) => {
    const start = points.findLast((each) => each < column);
    return start === undefined ? [] : { start: { column: start }, end: { column }, isLength: true };
  });
  const ascending = points
    .flatMap((a) => points.filter((b) => b > a && types[a] === types[b]).map((b) => [a, b]))
    .filter(([a, b]) => sample.most((row) => numberIn(row[a]) < numberIn(row[b])))
    .sort(([a, b], [c, d]) => b - a - (d - c));
  const whole = sample.columnsOf(isIntervalType).map((column) => [column, column]);
  const pairs = [...whole, ...ascending].map(([a, b]) => ({ start: { column: a }, end: { column: b } }));
  return [...pairs, ...withLengths].slice(0, MAX_PAIRS);
}

/** The column that gives the day of a row whose ends are times: a date, or else a weekday. */
export function dayOfRow(sample: Sample, start: number, isFree: (column: number) => boolean): number | undefined {
  const { titles, types } = sample;
  const isOwn = (column: number) =>
    isFree(column) &&
    !titles.tracks().includes(column) &&
    !titles.has(column, 'otherDate', 'end', 'rareEnd') &&
    (titles.has(column, 'day') || column < start);
  return least(
    sample.columnsOf(isDayType).filter(isOwn),
    (column) =>
      4 * Number(types[column] === 'weekday') +
      2 * Number(!titles.has(column, 'day')) +
      Number(titles.subjectOf(column) !== ''),
  );
}

import { SPELLINGS } from '../../axis/axes';
import { isDashedDate } from '../../axis/moments';
import type { ColumnChoice, ReadOptions } from '../../options';
import { quoted } from '../../text';
import { END_FIXES } from '../rows/gaps';
import { ORDER_FIXES } from '../rows/times';
import type { Fix, Message } from '../types';
import { isDayType, isPointType, numberIn, typeOfCell, type Sample } from './cell-types';
import {
  choiceOf,
  columnsOf,
  columnsOfPair,
  dayOfRow,
  endsByContent,
  likelyEnds,
  Rank,
  titledEnds,
  type End,
  type EndPair,
} from './ends';
import { guessedRoles } from './guesses';
import { isQuestion, type Roles } from './layout';
import { questionOnLength, sizeColumn } from './lengths';
import { looseDaysOf } from './loose-days';
import type { Titles } from './titles';
import { trackOf } from './track';

type Chosen = Partial<Record<keyof ColumnChoice, number[]>>;

/** The columns that the user has given each role. If no column has a name that the user gave, returns that name. */
export function chosenColumns(titles: Titles, choice: ColumnChoice = {}): Chosen | string {
  const entries = Object.entries(choice).filter((entry): entry is [string, string] => entry[1] !== undefined);
  const missing = entries.find(([, title]) => !titles.columnsFor(title));
  return missing?.[1] ?? Object.fromEntries(entries.map(([role, title]) => [role, titles.columnsFor(title)]));
}

/**
 * Finds the end columns from the user's choice, then the titles, and then, if it `mayInfer`, the cells. Gives the roles
 * of all the columns, or a question for the user. Undefined if nothing tells where the ends are.
 */
export function rolesOf(sample: Sample, options: ReadOptions, mayInfer: boolean): Roles | Message | undefined {
  const { titles, types } = sample;
  const choice = options.columns ?? {};
  const chosen = chosenColumns(titles, choice);
  if (typeof chosen === 'string')
    return mayInfer || titledEnds(titles).best.length > 0 ? askForMissing(sample, chosen, choice) : undefined;
  const isFree = (column: number) => !chosen.ignore?.includes(column) && !chosen.amount?.includes(column);
  const { best, rank, others } = titledEnds(titles, types, isFree);

  const [start, end] = [chosen.start, chosen.end ?? chosen.length].map((columns) => columns && endIn(sample, columns));
  if ([chosen.start, chosen.end].some((columns) => columns && columns.length > 2))
    return titles.message('question', undefined, 'An end is one column, or two: a day and a time.');
  if (start || end) {
    const base =
      [...best, ...others].find((pair) => pair.start.column === start?.column || pair.end.column === end?.column) ??
      best.at(0);
    const pair = {
      start: start ?? base?.start,
      end: end ?? base?.end,
      isLength: end ? chosen.length !== undefined : base?.isLength,
    };
    return pair.start && pair.end ? withOtherRoles(sample, pair as EndPair, options, chosen) : undefined;
  }

  if (unreadEnd(sample, isFree) !== undefined && sample.rows.length > 0) return whyNoEnds(sample, choice);

  // Words such as "on" and "first" also turn up in prose, so they name the ends only over rows that bear them out.
  const holdsEnds = (pair: EndPair) => isPointType(types[pair.start.column]) && isPointType(types[pair.end.column]);
  const isUsual = rank <= Rank.Qualified || rank === Rank.LoneBound;
  const inferred = mayInfer && !best.some(holdsEnds) ? endsByContent(sample, isFree) : undefined;
  if (!inferred && !(best.length > 0 && (isUsual || best.some(holdsEnds)))) return undefined;
  if (!inferred && best.length > 1)
    return askForEnds(sample, best, 'More than one pair of columns could be the ends.', choice);

  const taken = inferred ?? (rank >= Rank.BareRare ? inTheirOrder(sample, best[0]) : best[0]);
  const isSure = rank === Rank.Bare || rank === Rank.DateOrTime || rank === Rank.Qualified;
  const isMatched = ({ start, end }: EndPair) => titles.restOf(start.column) === titles.restOf(end.column);
  const isRival = (pair: EndPair) =>
    holdsEnds(pair) && !(isSure && (types[pair.start.column] === 'number' || (isMatched(taken) && !isMatched(pair))));
  const rivals = inferred ? [] : others.filter(isRival);
  const isUnused = (column: number) =>
    !Object.values(chosen).flat().includes(column) && !columnsOfPair(taken).includes(column);
  const joined = withDayOfRow(sample, taken, isUnused);
  const found = withOtherRoles(sample, joined, options, chosen);
  if (isQuestion(found)) return found;
  const roles = { ...found, mayBeOneDay: joined !== taken && joined.end.day === undefined };
  if (rivals.length === 0) return roles;
  const message = `The ends are read from ${pairInWords(titles, taken)}, but other columns could be meant.`;
  const doubt = titles.message('other-ends', taken.start.column, message, endFixes(sample, [taken, ...rivals], choice));
  return {
    ...roles,
    // That doubt speaks of the ends and their rivals, so no other does.
    settled: [...roles.settled, ...rivals.flatMap(columnsOfPair)],
    guessed: roles.guessed?.filter((role) => role === 'day' || role === 'track'),
    doubts: [doubt, ...(roles.doubts ?? [])],
  };
}

/** The column that the user has chosen for the amounts, or the question why it cannot be that. */
export function amountColumn(
  titles: Titles,
  { amount }: Chosen,
  used: readonly number[],
): number | Message | undefined {
  const isSound = !amount || (amount.length === 1 && !used.includes(amount[0]));
  return isSound
    ? amount?.[0]
    : titles.message('question', undefined, 'The amount is one column, which has no other role.');
}

function endIn({ types }: Sample, [first, second]: readonly number[]): End {
  if (second === undefined) return { column: first };
  return isDayType(types[second]) ? { day: second, column: first } : { day: first, column: second };
}

/** A stay runs from its arrival to its departure, and a journey the other way. */
function inTheirOrder(sample: Sample, pair: EndPair): EndPair {
  const { start, end, isLength } = pair;
  const isJourney =
    !isLength &&
    /depart/i.test(sample.titles.texts[end.column]) &&
    end.column < start.column &&
    sample.most((row) => numberIn(row[end.column]) < numberIn(row[start.column]));
  return isJourney ? { start: end, end: start } : pair;
}

function withDayOfRow(sample: Sample, pair: EndPair, isFree: (column: number) => boolean): EndPair {
  const { column, day } = pair.start;
  const lacksDay = day === undefined && ['clock', 'times'].includes(sample.types[column]);
  const found = lacksDay ? dayOfRow(sample, column, isFree) : undefined;
  return found === undefined ? pair : { ...pair, start: { column, day: found } };
}

export function askForEnds(sample: Sample, pairs: EndPair[], question: string, choice: ColumnChoice = {}): Message {
  const advice = pairs.length > 0 ? '' : ' Call the two ends Start and End.';
  return sample.titles.message('question', undefined, question + advice, endFixes(sample, pairs, choice));
}

/** The question about a column that the user has chosen and the table lacks. Each offer keeps the other choices, and adds none. */
function askForMissing(sample: Sample, missing: string, choice: ColumnChoice): Message {
  const { titles } = sample;
  const present = Object.entries(choice).flatMap(([role, title = '']) => {
    const isList = role === 'ignore' || role === 'track';
    const left = titles.columnsFor(title)
      ? title
      : isList &&
        title
          .split('+')
          .filter((each) => titles.columnsFor(each))
          .join('+');
    return left ? [[role, left] as const] : [];
  });
  const kept: ColumnChoice = Object.fromEntries(present);
  const lacksEnd = (['start', 'end', 'length'] as const).some((role) => choice[role] && !kept[role]);
  const agrees = (pair: EndPair) => {
    const { start, end, length } = choiceOf(
      titles,
      withDayOfRow(sample, pair, () => false),
    );
    const isKept = (own = '', chosen?: string) =>
      !chosen || titles.columnsFor(chosen)?.includes(titles.columnsFor(own)?.at(-1) ?? -1);
    return isKept(start, kept.start) && isKept(end ?? length, kept.end ?? kept.length);
  };
  const pairs = lacksEnd ? [...titledEnds(titles, sample.types).best, ...likelyEnds(sample)].filter(agrees) : [];
  const withEnds = pairs
    .flatMap((pair) => endFixes(sample, [pair], kept))
    .map(({ title, options }) => ({
      title,
      options: { columns: { ...options?.columns, ...kept } },
    }));
  const without = {
    title: `Do without ${quoted(missing)}`,
    options: { columns: present.length > 0 ? kept : undefined },
  };
  const fixes = withEnds.length > 0 ? [...new Map(withEnds.map((fix) => [fix.title, fix])).values()] : [without];
  const message = `There is no column ${quoted(missing)}. The columns are ${titles.texts.slice(0, 12).map(quoted).join(', ')}.`;
  return titles.message('question', undefined, message, fixes);
}

/**
 * The column titled plainly Start or End, if it holds points that cannot be read, such as `3000 BCE`. No other column may
 * then take its place. From and To are left out, since those are as often places.
 */
function unreadEnd(sample: Sample, isFree: (column: number) => boolean = () => true): number | undefined {
  const { titles, types } = sample;
  const { best, rank } = titledEnds(titles, [], isFree);
  const columns = rank <= Rank.DateOrTime && best.length === 1 ? columnsOfPair(best[0]) : [];
  if (columns.some((column) => titles.words[column].some((word) => /^(?:from|to|von|bis)$/.test(word))))
    return undefined;
  const looksLikePoint = (text: string) =>
    /^(?:c(?:a|irca)?\.? ?|[~<>])?\d/.test(text) && !/^\d+ \p{Lu}\p{Ll}+ \p{L}/u.test(text);
  const isUnread = (column: number) => types[column] === 'text' && sample.textsIn(column).every(looksLikePoint);
  const unread = columns.find(isUnread);
  if (unread === undefined) return undefined;
  // Where no other columns would be taken or offered, each row gets its own message.
  const isOther = (column: number) => isFree(column) && !columns.includes(column);
  const hasOthers =
    titledEnds(titles, types, isFree).best.some((pair) => columnsOfPair(pair).some(isOther)) ||
    [endsByContent(sample, isFree), ...likelyEnds(sample)].some((pair) => pair && columnsOfPair(pair).every(isOther));
  return hasOthers || sample.textsIn(unread).every(isDashedDate) ? unread : undefined;
}

/** Explains why a table's ends were not found. If a title does name one, the fault is in the cells under it. */
export function whyNoEnds(sample: Sample, choice: ColumnChoice = {}, first = sample.rows): Message {
  const { titles, types } = sample;
  const unread = unreadEnd(sample);
  const pairs = unread === undefined ? likelyEnds(sample) : [];
  const column =
    unread ??
    titledEnds(titles)
      .best.flatMap(columnsOfPair)
      .find((each) => !isPointType(types[each]));
  if (column === undefined) return askForEnds(sample, pairs, 'No title says which columns are the ends.', choice);
  const cells = [...first, ...sample.rows].map((row) => row[column]);
  const cell = cells.find((text) => text && !isPointType(typeOfCell(text)));
  if (cell && isDashedDate(cell)) {
    const message = `In ${quoted(cell)} the day, the month or the year could be first. If it is the year, write it in full.`;
    return titles.message('question', column, message, ORDER_FIXES);
  }
  const fault = cell ? `${quoted(cell)} is not a number, a time or a date` : 'its cells are empty';
  const message = `The column ${titles.label(column)} cannot be read: ${fault}.`;
  return titles.message('question', column, message, endFixes(sample, pairs, choice));
}

function pairInWords(titles: Titles, { start, end }: EndPair): string {
  return [...new Set([start, end].map((each) => quoted(titles.choiceFor(...columnsOf(each)))))].join(' and ');
}

/** Choosing one pair also says that the times in the others are to be ignored. */
function endFixes(sample: Sample, pairs: readonly EndPair[], { name, track, amount, ignore }: ColumnChoice): Fix[] {
  const { titles, types } = sample;
  const all = [...new Set(pairs.flatMap(columnsOfPair))];
  return pairs.map((given) => {
    const pair = withDayOfRow(
      sample,
      given,
      (column) => !all.includes(column) && ![name, track, ignore].includes(titles.choiceFor(column)),
    );
    const rest = all.filter((column) => !columnsOfPair(pair).includes(column) && types[column] !== 'number');
    const ignored = [ignore, titles.choiceFor(...rest)].filter(Boolean).join('+');
    const columns = {
      ...choiceOf(titles, pair),
      ...(name && { name }),
      ...(track && { track }),
      ...(amount && { amount }),
      ...(ignored && { ignore: ignored }),
    };
    return { title: `Read the ends from ${pairInWords(titles, pair)}`, options: { columns } };
  });
}

function withOtherRoles(sample: Sample, given: EndPair, options: ReadOptions, chosen: Chosen): Roles | Message {
  const { titles, types } = sample;
  // A day that both ends share is the row's, so that a night can end on the next.
  const pair = given.end.day === given.start.day ? { ...given, end: { column: given.end.column } } : given;
  const { start, end, isLength } = pair;
  if (end.day !== undefined && start.day === undefined) {
    const fixes = endFixes(sample, [{ start, end: { column: end.column } }], options.columns ?? {});
    return titles.message('question', start.column, 'The end has a day, so the start needs one too.', fixes);
  }
  const question = isLength ? questionOnLength(sample, start.column, end.column) : undefined;
  if (question) return titles.message('question', end.column, question);

  const amount = amountColumn(titles, chosen, [
    ...columnsOfPair(pair),
    ...(chosen.track ?? []),
    ...(chosen.name ?? []),
  ]);
  if (typeof amount === 'object') return amount;
  const settled = [...(chosen.name ?? []), ...(chosen.amount ?? []), ...(chosen.ignore ?? [])];
  const used = [...columnsOfPair(pair), ...settled];
  const track = chosen.track ?? [trackOf(sample, pair, used) ?? []].flat();
  const isFree = (column: number) => !used.includes(column) && !track.includes(column);

  const isDated = types[start.day ?? start.column] === 'calendar' || types[start.column] === 'timestamp';
  const weekday = isDated ? sample.columnsOf((type) => type === 'weekday').find(isFree) : undefined;
  const first =
    titles.columns.find((column) => types[column] !== 'empty' && column !== start.day && column !== weekday) ?? -1;
  const isText = first >= 0 && (/^#?$/.test(titles.texts[first]) || !isPointType(types[first]));
  const name = chosen.name?.[0] ?? [...titles.with('name'), ...(isText ? [first] : [])].find(isFree) ?? -1;

  const [startNotes, endNotes] = [start, end].map(({ column }) => titles.notesOf(column));
  const arePair = !isLength && start.column !== end.column;
  const openLeft = arePair && startNotes.isIncluded === false;
  const proof = arePair && !openLeft ? sizeColumn(sample, pair, isFree) : undefined;
  const closedRight = isLength ? false : (endNotes.isIncluded ?? proof?.closed);
  // Numbers in the length's own unit are simply added to it.
  const sharesUnit = types[start.column] === 'number' && startNotes.unit !== undefined && !options.points;
  const roles: Roles = {
    ...pair,
    length: isLength ? { seconds: sharesUnit ? undefined : endNotes.unit?.seconds } : undefined,
    openLeft,
    closedRight,
    name,
    track,
    amount,
    size: closedRight === proof?.closed ? proof?.size : undefined,
    weekday,
    pointNoun: SPELLINGS.find(({ kind }) => kind === types[start.column])?.noun,
    looseDays: isDated ? undefined : looseDaysOf(sample, pair),
    areDates:
      types[start.column] === 'calendar' &&
      !options.points &&
      sample.textsIn(start.column).some((text) => /^\d{8}$/.test(text)),
    settled,
  };
  return {
    ...roles,
    guessed: guessedRoles(sample, roles, options.columns),
    doubts: doubtsOnTitles(sample, pair, options),
  };
}

/** Naming the ends, or saying whether they are included, settles these. */
function doubtsOnTitles(sample: Sample, pair: EndPair, options: ReadOptions): Message[] {
  const { titles, types } = sample;
  if (options.columns?.start !== undefined || options.ends) return [];
  const [start, end] = [pair.start, pair.end].map(({ column }) => ({ column, ...titles.notesOf(column) }));
  const fixes = pair.isLength ? endFixes(sample, [pair], options.columns ?? {}) : END_FIXES;
  if (!pair.isLength && start.unit && end.unit && start.unit !== end.unit && types[start.column] === 'number') {
    const message = 'The titles give the two ends in different units, but they are read in one. Convert one column.';
    return [titles.message('unclear-title', end.column, message, endFixes(sample, [pair], options.columns ?? {}))];
  }
  // The same remark on both ends, as in "From (net)" and "To (net)", is about their common scale.
  const isCommon = start.unclear === end.unclear && !/based/.test(end.unclear ?? '');
  const unclear = isCommon ? undefined : [end, start].find((each) => each.unclear !== undefined);
  if (!unclear) return [];
  const message = `In ${quoted(titles.texts[unclear.column])}, ${quoted(unclear.unclear ?? '')} is not understood, and is ignored.`;
  return [titles.message('unclear-title', unclear.column, message, fixes)];
}

import { DATES } from '../../axis/calendar';
import { CLOCK_TIMES, DAY } from '../../axis/clock';
import { durationIn } from '../../axis/durations';
import { compactMoment, dashedDateIn, isMoment, momentAt, readPoint, weekdayIn, type Point } from '../../axis/moments';
import { Moment } from '../../axis/types';
import { weekdayOf, weekdayOfDate } from '../../axis/weekdays';
import { Fault, plural, quoted, shorten, TOP, type Span } from '../../text';
import { isErrorCell, isUncomputed } from '../notation/comment';
import { readOpenEnded } from '../notation/open-ended';
import { readWholeInterval } from '../notation/whole';
import { AmountCells } from '../rows/amount-cells';
import type { Collector } from '../rows/collector';
import { midnightIn, withoutMidnight } from '../rows/days';
import type { Item, Parsed } from '../rows/item';
import { isTotal } from '../rows/names';
import { isNoEnd, type Side, absentEnd, NoEnd } from '../rows/no-end';
import { lengthOn } from '../rows/times';
import { withoutApostrophe } from '../rows/tracks';
import type { Family, Fix, Message } from '../types';
import { typeOfCells } from './cell-types';
import type { Cells } from './cells';
import { doubtOnColumn, roleFixes } from './doubts';
import { choiceOf, columnsOf, columnsOfPair } from './ends';
import { warningOfGuesses } from './guesses';
import type { Roles } from './layout';
import { daysBetween } from './loose-days';
import type { Titles } from './titles';

/** So many different values tell what a column holds. */
const WATCHED_VALUES = 20;

const COMPUTE = 'Open the workbook in a spreadsheet program and save it, which computes its formulas.';

function unreadCell(at: Span, text: string, why: string): Fault {
  return new Fault(at, `${quoted(text)} ${why}`, /\d/.test(text) ? 'bad-point' : 'missing-end');
}

/** Reads the rows of a table, or the records of JSON, by their roles, and watches the columns that have none. */
export class RowReader {
  readonly roles: Roles;
  /** The column of days, while it is assumed that all rows lie within one. */
  readonly oneDay?: number;
  private readonly firstColumn: number;
  private readonly lastColumn: number;
  private readonly labelColumns: readonly number[];
  private readonly unassigned: { column: number; seen: Set<string> }[];
  /** The columns without a role whose values are still being collected. */
  watched: RowReader['unassigned'];
  private hasWrongWeekday = false;
  private hasLongerRow = false;

  /** `seen` holds the values of each title, and may be shared with the readers of other records. */
  constructor(
    readonly titles: Titles,
    given: Roles,
    private readonly collector: Collector,
    seen = new Map<string, Set<string>>(),
  ) {
    const isJoined = !given.mayBeOneDay || (collector.assumed.hasDays && !collector.assumed.circle);
    const roles = (this.roles = isJoined
      ? given
      : { ...given, start: { column: given.start.column }, weekday: undefined });
    if (!isJoined && !collector.assumed.circle) this.oneDay = given.start.day;
    // The column is one of times, so a stray number in the first row must not decide the axis.
    if (this.oneDay !== undefined) collector.points ??= CLOCK_TIMES;
    // Under `@circle 24`, a row's day is not read either.
    const { start: startDay = isJoined || this.oneDay !== undefined ? undefined : given.start.day, end: endDay } =
      given.looseDays ?? {};
    const loose = [startDay, endDay].filter((column) => column !== undefined);
    const areTracks = loose.every((column) => roles.track.includes(column));
    if (loose.length > 0) collector.looseDays = { start: startDay !== undefined, end: endDay !== undefined, areTracks };
    if (roles.areDates) collector.completer.points = 'dates';
    this.labelColumns = roles.name < 0 ? roles.track : [roles.name, ...roles.track];
    if (roles.amount !== undefined)
      collector.amountCells ??= new AmountCells(titles.texts[roles.amount], titles.spans[roles.amount] ?? TOP);
    const ends = columnsOfPair(roles);
    [this.firstColumn, this.lastColumn] = [Math.min(...ends), Math.max(...ends)];
    const assigned = new Set([...ends, ...roles.track, ...roles.settled, roles.size?.column, roles.weekday]);
    this.watched = this.unassigned = titles.columns
      .filter((column) => !assigned.has(column))
      .map((column) => {
        const key = `${titles.texts[column]}\n${titles.indexOf(titles.texts[column]) === column ? '' : column}`;
        seen.set(key, seen.get(key) ?? new Set());
        return { column, seen: seen.get(key) ?? new Set() };
      });
  }

  /** `row` is where a fault of the whole row is shown. */
  read(cells: Cells, row: Span): Parsed {
    const { start, end, name, length, openLeft, closedRight } = this.roles;
    const leftDay = start.day === undefined ? undefined : this.dayIn(cells, start.day, row);
    if (leftDay instanceof Fault) return leftDay;
    const endDay = end.day === undefined ? undefined : this.dayIn(cells, end.day, row);
    // An end that has neither its day nor its time is no end.
    if (endDay instanceof Fault && !isNoEnd(cells.value(end.day ?? 0) + cells.value(end.column))) return endDay;
    const rightDay = endDay instanceof Fault ? undefined : endDay;
    const whole = start.column === end.column ? this.intervalIn(cells, start.column, row) : undefined;
    if (whole instanceof Fault) return whole;
    const left = whole?.left ?? this.endIn(cells, 'since', row);
    if (left instanceof Fault) return left;
    const right = whole?.right ?? this.endIn(cells, 'until', row);
    if (right instanceof Fault) return right;
    const track = this.trackIn(cells, row);
    if (track instanceof Fault) return track;
    const named = name < 0 || cells.isEmpty(name) ? undefined : cells.span(name);
    if (whole) return { ...whole, leftDay, name: named, track: track ?? whole.track, labelStart: row.start };
    return {
      form: 'row',
      left,
      right,
      start: cells.start[this.firstColumn],
      end: cells.end[Math.min(this.lastColumn, cells.count - 1)],
      openLeft: openLeft === true,
      closedRight,
      isStated: length !== undefined,
      length: length && !isNoEnd(cells.value(end.column)) ? length : undefined,
      leftDay,
      rightDay,
      name: named,
      track,
      labelStart: row.start,
    };
  }

  /** Gives the collector the item that was read from these cells. */
  add(item: Item, cells: Cells, line: number, isStrict?: boolean): void {
    const meaning = this.collector.item(item, line, isStrict);
    if (meaning instanceof Fault) return;
    let isAnyFull = false;
    for (const { column, seen } of this.watched) {
      const value = cells.shown(column);
      if (value !== '') isAnyFull = seen.add(value).size >= WATCHED_VALUES || isAnyFull;
    }
    if (isAnyFull) this.watched = this.watched.filter(({ seen }) => seen.size < WATCHED_VALUES);
    if (this.oneDay !== undefined)
      this.collector.completer.noteDay(this.titles.texts[this.oneDay], cells.value(this.oneDay), meaning[1] > DAY);
    this.checkForErrors(cells);
    const { amount } = this.roles;
    if (amount !== undefined) this.collector.amountCells?.read(this.collector.entries.count - 1, cells, amount, item);
    if (this.roles.looseDays && !this.hasLongerRow) this.checkLooseDays(cells, item, meaning);
    if (this.roles.size) this.checkSize(cells, item.left, meaning[1] - meaning[0]);
    if (this.roles.weekday !== undefined) this.checkWeekday(cells, this.roles.weekday, item.left, meaning[0]);
  }

  doubts(family: Family): Message[] {
    const { titles, roles } = this;
    const choice = this.collector.source.options?.columns;
    if (roles.amount === undefined) this.offerAmounts();
    const ignored = this.unassigned.flatMap(
      ({ column, seen }) => doubtOnColumn({ titles, roles, column, values: [...seen] }, family, choice) ?? [],
    );
    return [...warningOfGuesses(titles, roles, family, choice), ...(roles.doubts ?? []), ...ignored];
  }

  /** A column such as Staff is easily taken to be counted, when only the rows are. */
  private offerAmounts(): void {
    const { titles, collector } = this;
    const holdsAmounts = ({ column, seen }: RowReader['unassigned'][number]) =>
      titles.has(column, 'amount') && typeOfCells([...seen]) === 'number';
    const column = this.unassigned.find(holdsAmounts)?.column;
    if (column === undefined || collector.byGoal.ifSummed.length > 0) return;
    const columns = { ...collector.source.options?.columns, amount: titles.choiceFor(column) };
    const message = `Each row counts once, whatever its ${titles.label(column)} is. That can be added up instead.`;
    const fix = { title: `Add up ${titles.label(column)}`, options: { columns } };
    collector.byGoal.ifSummed.push(titles.message('amounts', column, message, [fix]));
  }

  /** The parts of the sentence on how the file was read that name the columns. */
  inWords(hasTitles: boolean): string[] {
    const { start, end, length, size, track, amount } = this.roles;
    const { texts } = this.titles;
    const named = (columns: readonly number[]) =>
      columns
        .map((column) => (hasTitles && texts[column] ? `\`${shorten(texts[column], 40)}\`` : `column ${column + 1}`))
        .join(' + ');
    const [first, second] = [start, end].map((each) => named(columnsOf(each)));
    const ends = length ? `starts in ${first} and lengths in ${second}` : `ends in ${first} and ${second}`;
    return [
      start.column === end.column ? `intervals in ${first}` : ends,
      ...(size ? [`checked against ${named([size.column])}`] : []),
      ...(track.length > 0 ? [`tracks in ${named(track)}`] : []),
      ...(amount === undefined ? [] : [`amounts in ${named([amount])}`]),
    ];
  }

  private endIn(cells: Cells, side: Side, row: Span): Point | Fault {
    const { column } = side === 'since' ? this.roles.start : this.roles.end;
    const point = this.writtenEndIn(cells, side, row);
    if (!(point instanceof Fault) || !isNoEnd(cells.value(column), side)) return point;
    const other = this.writtenEndIn(cells, side === 'since' ? 'until' : 'since', row);
    const { options = {} } = this.collector.source;
    // Where a point stands in for this end, what is wrong with the row is its other end.
    if (options[side] !== undefined && other instanceof Fault && other.code !== 'missing-end') return other;
    const { start, end, name, length } = this.roles;
    if (side === 'since' && isNoEnd(cells.value(end.column))) {
      const message = `This row has neither a start nor ${length ? 'a length' : 'an end'}.`;
      return Object.assign(new Fault(point, message, point.code), { cause: 'neither end' });
    }
    if (options[side] === undefined && isTotal(cells.value(Math.max(name, 0))))
      return Object.assign(new Fault(point, 'This row is a total, and no interval.', point.code), { cause: 'total' });
    const at = column < cells.count ? cells.span(column) : { start: row.end, end: row.end };
    const day = (side === 'until' ? end.day : undefined) ?? start.day ?? this.oneDay;
    if (day === undefined || cells.isEmpty(day) || other instanceof Fault)
      return absentEnd(new NoEnd(point, side, other), options, at);
    const asking = new Fault(
      point,
      `${point.message} Give a time of day for it, here or for all such rows.`,
      point.code,
    );
    return absentEnd(new NoEnd(asking, side, other, true), options, at);
  }

  /** Reads the point that is written for one side. In a row that has no end, the start may have a plus after it. */
  private writtenEndIn(cells: Cells, side: Side, row: Span): Point | Fault {
    const { start, end, length } = this.roles;
    if (side === 'until') return this.pointIn(cells, end.column, length ? 'length' : 'end', row);
    const point = this.pointIn(cells, start.column, 'start', row);
    if (!(point instanceof Fault) || !isNoEnd(cells.value(end.column))) return point;
    const cell = cells.excerpt(start.column);
    return /\d\+$/.test(cell.text) ? readPoint(cell.trimmed(cell.start, cell.end - 1)) : point;
  }

  /** A cell with no digit, such as "NA" or "off", is an end that is missing rather than mistyped. */
  private pointIn(cells: Cells, column: number, noun: string, row: Span): Point | Fault {
    if (cells.isEmpty(column)) return new Fault(row, `This row has no ${noun}.`, 'missing-end');
    const point = cells.point(column);
    if (!(point instanceof Fault)) return point;
    const cell = cells.excerpt(column);
    const { dates } = this.collector.source.options ?? {};
    const rare = noun === 'length' ? durationIn(cell) : dates && dashedDateIn(cell);
    if (rare) return rare;
    if (isUncomputed(cell.text))
      return new Fault(point, `This row has a formula with no value for its ${noun}. ${COMPUTE}`, 'missing-end');
    if (isErrorCell(cell.text))
      return new Fault(point, `This row has the error ${quoted(cell.text)} for its ${noun}.`, 'missing-end');
    const expected = noun === 'length' ? undefined : this.roles.pointNoun;
    const message = expected ? `${quoted(cell.text)} is not a ${expected}.` : point.message;
    if (!/\d/.test(cell.text)) return new Fault(point, message, 'missing-end');
    return point.code === 'bad-point' ? new Fault(point, message, point.code) : point;
  }

  private dayIn(cells: Cells, column: number, row: Span): Moment | Fault {
    const point =
      (cells.text.charCodeAt(cells.start[column]) > 0x39 && weekdayIn(cells.excerpt(column))) ||
      this.pointIn(cells, column, 'day', row);
    if (point instanceof Fault && (cells.isEmpty(column) || isErrorCell(cells.value(column)))) return point;
    if (
      !(point instanceof Fault) &&
      isMoment(point) &&
      (point.spelling === DATES ? !point.lasts : weekdayOf(point.text) !== undefined)
    )
      return point;
    const text = cells.value(column);
    const date = midnightIn(text) && momentAt(text, 0, withoutMidnight(text).length, point.start);
    if (date && date.spelling === DATES && !date.lasts) return date;
    if (!(point instanceof Fault) && !isMoment(point) && /^\d{8}$/.test(text)) return compactMoment(DATES, text, point);
    return unreadCell(point, text, 'is neither a date nor the name of a weekday.');
  }

  private intervalIn(cells: Cells, column: number, row: Span): Parsed {
    const cell = cells.excerpt(column);
    if (cell.text === '') return new Fault(row, 'This row has no interval.', 'missing-end');
    const item = readWholeInterval(cell) ?? readOpenEnded(cell, readWholeInterval, this.collector.source.options);
    return item ?? unreadCell(cell, cell.text, 'is not an interval.');
  }

  /** Rows with a blank track are on the track whose name is empty. */
  private trackIn(cells: Cells, row: Span): string | undefined | Fault {
    const { track, neededTrack } = this.roles;
    if (neededTrack !== undefined && cells.isEmpty(neededTrack))
      return new Fault(row, `This row has no ${quoted(this.titles.texts[neededTrack])}.`, 'missing-end');
    if (track.length === 1) return cells.value(track[0]);
    // Quotes keep "a / b" with "c" apart from "a" with "b / c".
    const parts = track
      .map((column) => withoutApostrophe(cells.value(column)))
      .map((part) => (/[/"]/.test(part) ? JSON.stringify(part) : part));
    return track.length > 0 ? parts.join(' / ') : undefined;
  }

  /** A spreadsheet's error in place of a name or a track is read as one. */
  private checkForErrors(cells: Cells): void {
    for (const column of this.labelColumns) {
      if (column >= cells.count || cells.text[cells.start[column]] !== '#' || !isErrorCell(cells.value(column)))
        continue;
      const role = column === this.roles.name ? 'name' : 'track';
      const message = isUncomputed(cells.value(column))
        ? `This row has a formula with no value for its ${role}. ${COMPUTE}`
        : `The error ${quoted(cells.value(column))} is read as this row’s ${role}.`;
      this.collector.findings.add('odd-row', cells.span(column), message);
    }
  }

  private checkSize(cells: Cells, left: Point, length: number): void {
    const { size } = this.roles;
    const cell = size && !cells.isEmpty(size.column) ? cells.point(size.column) : undefined;
    if (!size || !cell || cell instanceof Fault || this.collector.source.options?.ends) return;
    if ((isMoment(left) ? lengthOn(left.spelling, cell, size) : cell.value) !== length)
      this.collector.findings.add(
        'odd-row',
        cell,
        'This does not fit the two ends, as it does in the other rows. The ends are used.',
      );
  }

  /** Warns of the first row whose ignored days show it to be longer than it is read. */
  private checkLooseDays(cells: Cells, item: Item, [from, to]: readonly [number, number]): void {
    const { start, end } = this.roles.looseDays ?? {};
    if (start === undefined || end === undefined || !isMoment(item.left) || !item.left.spelling.period) return;
    const { options = {} } = this.collector.source;
    const days = daysBetween(cells.value(start), cells.value(end), options.dates);
    const unread = days - (Math.floor(to / DAY) - Math.floor(from / DAY));
    if (!(unread > 0)) return;
    this.hasLongerRow = true;
    const message = `Its ignored days show that this row lasts ${plural(unread, 'day')} longer than it is read. Fold the rows in place of ignoring their days.`;
    const ignored = (this.titles.columnsFor(options.columns?.ignore ?? '') ?? []).filter(
      (each) => each !== start && each !== end,
    );
    const { name, track, amount } = options.columns ?? {};
    const columns = {
      ...choiceOf(this.titles, { start: { ...this.roles.start, day: start }, end: { ...this.roles.end, day: end } }),
      ...(name && { name }),
      ...(track && { track }),
      ...(amount && { amount }),
      ...(ignored.length > 0 && { ignore: this.titles.choiceFor(...ignored) }),
    };
    const fix: Fix = { title: 'Read the days, and fold onto one week', options: { columns, fold: 'week' } };
    this.collector.findings.add('ignored-column', cells.span(end), message, fix);
  }

  private checkWeekday(cells: Cells, column: number, left: Point, from: number): void {
    const named = weekdayOf(cells.value(column));
    if (this.hasWrongWeekday || named === undefined || !isMoment(left) || left.hasZone) return;
    if (named === weekdayOfDate(left.spelling === DATES ? from : Math.floor(from / DAY))) return;
    this.hasWrongWeekday = true;
    const fixes = roleFixes(this.titles.choiceFor(column), this.collector.source.options?.columns);
    const message = `This row starts on another weekday than ${quoted(cells.value(column))}. Its date is used.`;
    this.collector.findings.add('ignored-column', cells.span(column), message, ...fixes);
  }
}

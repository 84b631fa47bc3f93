import { HOUR } from '../../axis/clock';
import { isMoment, type Point } from '../../axis/moments';
import type { Numeral } from '../../axis/numerals';
import type { Spelling } from '../../axis/types';
import { Fault, grouped, plural, textAt, type Decimal, type Span } from '../../text';
import { RIGHT_ENDS } from '../ends-in-words';
import type { Code } from '../codes';
import { EntryList, isWritten, spanOf, Written, type Entries } from '../entries';
import { Findings, refusal } from '../findings';
import { CHECKED_ENTRIES, MAX_INTERVALS, TOO_MANY_INTERVALS } from '../limits';
import { isErrorCell } from '../notation/comment';
import type { Family, Fix, Format, LooseDays, Message, Reading, Source } from '../types';
import type { AmountCells } from './amount-cells';
import { EndCompleter } from './completion';
import { overAllPeriods, Folder } from './fold';
import { doubtGaps } from './gaps';
import { addItem, type Item, type Parts } from './item';
import { LongPoints } from './long-points';
import { doubtLookalikes } from './lookalikes';
import { mixedPoints, type FileFacts, type Meaning } from './meaning';
import { NoEnd, offersFor } from './no-end';
import { NumberScale } from './numbers';
import { TimeScale } from './times';
import { Tracks } from './tracks';

/** What a dialect's own pass over the text has learnt. */
export interface Collected<Details> {
  readonly details: Details;
  /** The sentence on how the file was read, in parts. */
  readonly words: readonly string[];
}

/**
 * Runs a dialect's pass over a text. A later line can change what an earlier one means, and then the pass is run again,
 * knowing that. The pass gives the function that finishes it, which gets the words on the points and the ends.
 */
export function collect<Details>(
  source: Source,
  format: Format,
  pass: (collector: Collector) => (family: Family, words: string[]) => Collected<Details>,
): Reading {
  const { text } = source;
  // The days count in a file that is to be folded, even if all its rows lie within one.
  const hasDays = source.options?.fold !== undefined || source.hasDays;
  for (let assumed: FileFacts = { order: source.options?.dates, hasDays }; ;) {
    const collector = new Collector(source, format, assumed);
    const finish = pass(collector);
    if (collector.isFull) return refusal(format, text, { code: 'too-large', message: TOO_MANY_INTERVALS });
    const revised = collector.revised();
    if (revised) {
      assumed = revised;
      continue;
    }
    if (collector.question) return refusal(format, text, collector.question);
    const { problem: whole, words } = collector.finish();
    const { details, words: parts } = finish(whole, words);
    const problem = collector.folded(whole);
    const folding = problem.fold ? [`folded onto one ${problem.fold.onto}${overAllPeriods(problem)}`] : [];
    const { directives, findings, byGoal } = collector;
    const onlyDay = collector.completer.firstDay;
    return {
      format,
      text,
      problem,
      directives,
      onlyDay,
      byGoal,
      details,
      readAs: [...parts, ...folding].join(', '),
      ...findings.finish(),
    };
  }
}

const EMPTY_ROW = 'This row is skipped: its interval is empty, and so needs no generator.';
export const LAST_DAY_FIXES: Fix[] = [
  { title: 'Leave the last day out', options: { ends: 'open' } },
  { title: 'Include the last day', options: { ends: 'closed' } },
];
const nounsOf = (points: Spelling | 'numbers') => (points === 'numbers' ? 'plain numbers' : points.nouns);
const spellingOf = (point: Point): Spelling | 'numbers' => (isMoment(point) ? point.spelling : 'numbers');

/** Turns what the lines say into a family on one axis, and checks what no line shows alone. */
export class Collector {
  readonly entries = new EntryList();
  readonly findings = new Findings();
  readonly tracks = new Tracks();
  readonly completer: EndCompleter;
  private readonly long = new LongPoints();
  private readonly numbers: NumberScale;
  /** How the file's points are spelled. The first interval decides, unless most of the others turn out to disagree. */
  points?: Spelling | 'numbers';
  private times?: TimeScale;
  private readonly strays = new Map<Spelling | 'numbers', number>();
  private readonly weightRanges = new EntryList();
  private readonly weightAmounts: Decimal[] = [];
  readonly directives = { head: [] as Span[], weights: [] as Span[] };
  /** Where `@circle` and `@weight` stand. */
  private readonly spaceDirectives: Span[] = [];
  private circle?: Span & { size: number };
  private readonly folder?: Folder;
  hasRegions = false;
  /** Set by a table that has dates in columns which are not read with its ends. */
  looseDays?: LooseDays;
  /** Set by a table that has a column of amounts. */
  amountCells?: AmountCells;
  readonly byGoal = { ifSummed: [] as Message[], otherwise: [] as Message[] };
  escapes: Entries['escapes'];
  /** The first right end that the axis alone has taken to be included. */
  private closedByAxis?: Span;
  /** Whether some right end is left out only because nothing says otherwise. */
  private openByDefault = false;
  /** Set by a dialect that cannot go on without an answer. */
  asked?: Message;
  /** The rows that lack an end. They are reported last, when a point beyond all the ends can be offered. */
  private readonly withoutEnd: { fault: NoEnd; isStrict: boolean }[] = [];

  constructor(
    readonly source: Source,
    private readonly format: Format,
    readonly assumed: FileFacts,
  ) {
    this.points = assumed.points;
    this.folder = source.options?.fold && new Folder(source.options.fold, source.text);
    if (source.circle) this.circle = { start: 0, end: 0, size: source.circle };
    this.numbers = new NumberScale(source.text, assumed, this.long);
    this.completer = new EndCompleter(source.text, assumed, source.options?.points);
  }

  get isFull(): boolean {
    return this.entries.count > MAX_INTERVALS;
  }

  /** Whether going on would be wasted. */
  get shouldStop(): boolean {
    const isOutdated = (this.circle && !this.assumed.circle) || (this.completer.hasDays && !this.assumed.hasDays);
    return this.isFull || this.asked !== undefined || isOutdated === true;
  }

  /** Whether the meaning of two plain ends, in order, is simply their values, and tells nothing about the file. */
  get isSettled(): boolean {
    const { points } = this.completer;
    const readsDigitsAsNumbers =
      this.times !== undefined || (points !== 'times' && points !== 'dates' && !this.assumed.circle);
    return readsDigitsAsNumbers && !this.folder && !this.times?.isLearning;
  }

  /** Whether a line that is like an earlier one but for two whole numbers can go straight into the entries. */
  get takesPlainNumbers(): boolean {
    const isPastFirstRows = this.entries.count >= CHECKED_ENTRIES && this.points === 'numbers';
    return isPastFirstRows && this.isSettled && !this.assumed.fractional && this.tracks.names.length === 0;
  }

  get knowsDecimals(): boolean {
    return this.numbers.knowsDecimals;
  }

  /** What the user must be asked before any of the file can be read. */
  get question(): Message | undefined {
    return this.asked ?? this.times?.question;
  }

  /**
   * Reports a fault. Programs and spreadsheets leave rows that are empty or lack an end. In our own format such a row
   * is a slip.
   */
  fault(fault: Fault, isStrict = this.source.extension === 'intervals'): void {
    if (fault instanceof NoEnd) this.withoutEnd.push({ fault, isStrict });
    else this.report(fault, isStrict);
  }

  private report(fault: Message, isStrict: boolean): void {
    const { code, message } = fault;
    if (!isStrict && code === 'empty-interval')
      this.findings.report({ ...fault, code: 'skipped-row', message: EMPTY_ROW, cause: code });
    else if (!isStrict && code === 'missing-end')
      this.findings.report({
        ...fault,
        code: 'skipped-row',
        message: `${message} It is skipped.`,
        cause: this.causeOf(fault),
      });
    else this.findings.report({ ...fault, cause: undefined });
  }

  /** Rows that lack an end have one cause if they get the same offer. Each kind of spreadsheet error is a cause of its own. */
  private causeOf(fault: Message): string {
    const written = textAt(this.source.text, fault);
    return `${fault.fixes?.at(0)?.title} ${isErrorCell(written) ? written : (fault.cause ?? '')}`;
  }

  /** Reports a doubt that has no option of its own. Naming the format settles it. */
  doubt(code: Code, at: Span, message: string, ...fixes: Fix[]): void {
    const keep = { title: 'Keep this reading', options: { format: this.format } };
    if (!this.source.options?.format) this.findings.add(code, at, message, ...fixes, keep);
  }

  /** Gives what the item means. If that is a fault, it has been reported. */
  item(item: Item, line: number, isStrict?: boolean): Meaning {
    const { entries, tracks } = this;
    const isMixed = entries.count > 0 && tracks.names.length > 0 !== (item.track !== undefined);
    const ends = isMixed
      ? new Fault(item, 'Intervals with and without a track cannot be mixed in one file.')
      : this.meaning(item, false);
    const meaning = ends instanceof Fault ? ends : (this.folder?.add(item, ends) ?? ends);
    if (meaning instanceof Fault) {
      this.fault(meaning, item.form === 'bracket' || isStrict);
      return meaning;
    }
    addItem(entries, item, meaning[0], meaning[1], line);
    if (item.track !== undefined) entries.setTrack(tracks.numberOf(item.track, { isLiteral: this.escapes === 'json' }));
    if (entries.count === CHECKED_ENTRIES) entries.reserveFor(this.source.text, item.end);
    this.hasRegions ||= item.form === 'region';
    return meaning;
  }

  parts(parts: Parts, line: number): void {
    for (const some of [parts, parts.rest ?? []]) {
      for (const part of some) {
        if (this.shouldStop) return;
        if (part instanceof Fault) this.fault(part);
        else this.item(part, line);
      }
    }
  }

  setCircle(size: number, at: Span): void {
    this.spaceDirectives.push(at);
    this.circle ??= { start: at.start, end: at.end, size };
    if (this.circle.size !== size)
      this.fault(new Fault(at, `An earlier line gives the circle ${this.circle.size} points.`));
  }

  addWeight(points: Item, weight: Decimal, at: Span): void {
    this.spaceDirectives.push(at);
    const meaning = this.meaning(points, true);
    if (meaning instanceof Fault) return this.fault(meaning, true);
    addItem(this.weightRanges, points, ...meaning, 0);
    this.weightAmounts.push(weight);
  }

  /** The facts to read the file again with, if those assumed were wrong. */
  revised(): FileFacts | undefined {
    const { assumed } = this;
    if (this.circle?.size !== assumed.circle) return { ...assumed, circle: this.circle?.size };
    const completed = this.completer.revised();
    if (completed) return completed;
    for (const [points, count] of assumed.points ? [] : this.strays) {
      if (count > this.entries.count) return { ...assumed, points };
    }
    return this.times ? this.times.revised() : this.numbers.revised();
  }

  finish(): { problem: Family; words: string[] } {
    const { findings, times, escapes } = this;
    const { since, until } = this.source.options ?? {};
    const entries = { ...this.entries.finish(), escapes, ...((since ?? until) && { standIns: { since, until } }) };
    const tracks = this.tracks.names.length > 0 ? this.tracks.names : undefined;
    const isClosed = isWritten(entries, 0, Written.ClosedRight);
    this.checkDirectives();
    const circle = this.hasRegions ? undefined : times ? times.circle : this.assumed.circle;
    const scale = times?.finish(entries, this.source.options ?? {}, findings);
    const numbers = { kind: this.numbers.fractional ? 'decimals' : 'integers' };
    const longPoints = this.long.finish(entries, findings);
    const spec = scale?.axis ?? (tracks && isClosed ? { kind: 'positions' } : numbers);
    const axis = longPoints ? { ...spec, longPoints } : spec;
    if (this.closedByAxis)
      findings.add('assumed', this.closedByAxis, 'The last day of each interval is included in it.', ...LAST_DAY_FIXES);
    const hasWeights = !this.hasRegions && this.weightAmounts.length > 0 && (!times || entries.count > 0);
    const weights = hasWeights ? { ranges: this.weightRanges.finish(), amounts: this.weightAmounts } : undefined;
    const looseDays = times?.spelling.period ? this.looseDays : undefined;
    const { amounts, ...byGoal } = this.amountCells?.finish(entries.count) ?? {};
    Object.assign(this.byGoal, byGoal);
    const problem: Family = { kind: 'family', entries, axis, tracks, circle, weights, amounts, looseDays };
    const offerFor = offersFor(
      problem,
      this.withoutEnd.map(({ fault }) => fault),
    );
    for (const { fault, isStrict } of this.withoutEnd)
      this.report({ ...fault, fixes: offerFor(fault), cause: fault.other && fault.side }, isStrict);
    const words = [
      tracks && plural(tracks.length, 'track'),
      scale?.words ?? numbers.kind + (problem.circle ? ` on a circle of ${grouped(problem.circle)}` : ''),
      weights && 'with weights',
      endsInWords(entries),
      since && `missing starts as ${since}`,
      until && `missing ends as ${until}`,
    ];
    return { problem, words: words.filter((part) => part !== undefined) };
  }

  /** The family as the option `fold` asks for it. If it cannot be folded, that is an error. */
  folded(whole: Family): Family {
    const folded = this.folder?.fold(whole) ?? whole;
    if (typeof folded !== 'string') return folded;
    this.findings.error(spanOf(whole.entries, 0), folded);
    return whole;
  }

  /**
   * Reports any doubts about the ends. A dialect calls it once it has the family. `areTitled` says that the ends stand
   * under titles or keys.
   */
  doubtEnds(family: Family, areTitled: boolean): void {
    const { source, findings, numbers } = this;
    if (!this.times && !source.options?.points && doubtLookalikes(source.text, family, numbers, findings)) return;
    if (this.openByDefault && (areTitled || this.times)) doubtGaps(source.text, family, findings);
  }

  private checkDirectives(): void {
    const { times, circle } = this;
    if (times && circle && times.spelling.period !== circle.size * HOUR) {
      const { kind, nouns } = times.spelling;
      const onClock = 'With clock times the circle has 24 hours. Write @circle 24.';
      this.findings.error(circle, kind === 'clock' ? onClock : `There is no circle of ${nouns}.`);
    }
    if (!this.hasRegions) return;
    for (const at of this.spaceDirectives) this.findings.error(at, 'A file of tracks cannot have @circle or @weight.');
  }

  /** Settles whether the right end is closed. Brackets go before the user, who goes before the dialect and the axis. */
  private settleRightEnd(item: Item): void {
    if (item.isStated) return;
    const ends = this.source.options?.ends;
    if (ends) item.closedRight = ends === 'closed';
    if (item.closedRight !== undefined) return;
    if (isMoment(item.right) && item.right.spelling.isClosed) {
      this.closedByAxis ??= item.right;
      item.closedRight = true;
    } else this.openByDefault = true;
  }

  private meaning(item: Item, mayFillCircle: boolean): Meaning {
    const incomplete = this.completer.complete(item);
    if (incomplete) return incomplete;
    this.settleRightEnd(item);
    const { left, right } = item;
    const own = spellingOf(left);
    const other = spellingOf(right);
    if (own !== other && !(item.length && own !== 'numbers'))
      return mixedPoints(item, `This mixes ${nounsOf(own)} with ${nounsOf(other)}. Write both ends alike.`);
    this.points ??= own;
    if (own !== this.points) {
      this.strays.set(own, (this.strays.get(own) ?? 0) + 1);
      const advice = this.entries.count === 0 ? 'Write all alike, or put # before a title.' : 'Write all alike.';
      return mixedPoints(
        item,
        `This interval has ${nounsOf(own)}, and the others have ${nounsOf(this.points)}. ${advice}`,
      );
    }
    if (!isMoment(left)) return this.numbers.meaning(item, left, right as Numeral, mayFillCircle);
    this.times ??= new TimeScale(this.source.text, left.spelling, this.assumed, this.long);
    return this.times.meaning(item, left, mayFillCircle, this.completer.isOvernight);
  }
}

function endsInWords(entries: Entries): string | undefined {
  if (entries.count === 0) return undefined;
  const sides = Written.OpenLeft + Written.ClosedRight;
  const first = entries.written[0] & sides;
  let areAlike = true;
  for (let entry = 1; entry < entries.count && areAlike; entry++) areAlike = (entries.written[entry] & sides) === first;
  if (!areAlike || isWritten(entries, 0, Written.OpenLeft)) return 'ends as each interval says';
  return first === 0 ? RIGHT_ENDS.open : RIGHT_ENDS.closed;
}

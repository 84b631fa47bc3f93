import { HOUR } from '../../axis/clock';
import { isMoment, type Point } from '../../axis/moments';
import type { Numeral } from '../../axis/numerals';
import type { Spelling } from '../../axis/types';
import type { Decimal } from '../../text/decimal';
import { Fault } from '../../text/excerpt';
import type { Span } from '../../text/span';
import { grouped, plural } from '../../text/words';
import { EntryList, isWritten, Written, type Entries } from '../entries';
import { Findings, refusal } from '../findings';
import { MAX_INTERVALS, TOO_MANY_INTERVALS } from '../limits';
import type { Family, Reading, Source } from '../types';
import { doubtGaps } from './gaps';
import { addItem, type Item, type LengthUnit } from './item';
import { doubtLookalikes } from './lookalikes';
import { EmptyInterval, FixableFault, type FileFacts, type Meaning } from './meaning';
import { NumberScale } from './numbers';
import { lengthOn, TimeScale } from './times';
import { Tracks } from './tracks';

/** What a dialect's own pass over the text has learnt. */
export interface Collected<Skeleton> {
  readonly skeleton: Skeleton;
  /** The start of the sentence on how the file was read. */
  readonly words: readonly string[];
}

/**
 * Runs a dialect's pass over a text. A later line can change what an earlier one means, and then the pass is run again,
 * knowing that. The pass gives the function that finishes it.
 */
export function collect<Skeleton>(
  source: Source,
  format: string,
  pass: (collector: Collector) => (family: Family) => Collected<Skeleton>,
): Reading {
  const { text } = source;
  for (let assumed: FileFacts = { order: source.options?.dates }; ;) {
    const collector = new Collector(source, assumed);
    const finish = pass(collector);
    if (collector.isFull) return refusal(format, text, 'error', TOO_MANY_INTERVALS);
    const revised = collector.revised();
    if (revised) {
      assumed = revised;
      continue;
    }
    const { question } = collector;
    if (question) return refusal(format, text, 'error', question.message, question, question.fixes);
    const { problem, words } = collector.finish();
    const { skeleton, words: opening } = finish(problem);
    return {
      format,
      text,
      problem,
      skeleton,
      readAs: [...opening, ...words].join(', '),
      ...collector.findings.finish(),
    };
  }
}

const nounsOf = (points: Spelling | 'numbers') => (points === 'numbers' ? 'plain numbers' : points.nouns);
const spellingOf = (point: Point): Spelling | 'numbers' => (isMoment(point) ? point.spelling : 'numbers');

/** Turns what the lines say into a family on one axis, and checks what no line shows alone. */
export class Collector {
  readonly entries = new EntryList();
  readonly findings = new Findings();
  readonly tracks = new Tracks();
  readonly numbers: NumberScale;
  /** The first interval decides, unless most of the others turn out to disagree. */
  points?: Spelling | 'numbers';
  private times?: TimeScale;
  private readonly strays = new Map<Spelling | 'numbers', number>();
  private readonly weightRanges = new EntryList();
  private readonly weightAmounts: Decimal[] = [];
  private readonly directives: Span[] = [];
  private circle?: Span & { size: number };
  hasRegions = false;
  /** The first right end that the axis alone has taken to be included. */
  private closedByAxis?: Span;
  /** Whether some right end is left out only because nothing says otherwise. */
  private openByDefault = false;
  private asked?: FixableFault;

  constructor(
    private readonly source: Source,
    readonly assumed: FileFacts,
  ) {
    this.points = assumed.points;
    this.numbers = new NumberScale(source.text, assumed);
  }

  get isFull(): boolean {
    return this.entries.count > MAX_INTERVALS;
  }

  /** Whether going on would be wasted. */
  get shouldStop(): boolean {
    return this.isFull || this.asked !== undefined || (this.circle !== undefined && this.assumed.circle === undefined);
  }

  /** What the user must be asked before any of the file can be read. */
  get question(): FixableFault | undefined {
    return this.asked ?? this.times?.question;
  }

  ask(question: FixableFault): void {
    this.asked = question;
  }

  fault(fault: Fault): void {
    this.findings.add('error', fault, fault.message, ...(fault instanceof FixableFault ? fault.fixes : []));
  }

  item(given: Item, line: number): void {
    const { entries, tracks } = this;
    if (entries.count > 0 && tracks.names.length > 0 !== (given.track !== undefined)) {
      return this.fault(new Fault(given, 'Intervals with and without a track cannot be mixed in one file.'));
    }
    const item = this.withEnds(given);
    const meaning = this.meaning(item, false);
    // Programs and spreadsheets leave empty rows, which need no generator. In our own format one is a slip.
    if (meaning instanceof EmptyInterval && this.source.extension !== 'intervals' && item.form !== 'bracket') {
      return this.findings.skip('warning', meaning, SKIPPED_AS_EMPTY);
    }
    if (meaning instanceof Fault) return this.fault(meaning);
    addItem(entries, item, meaning, line);
    if (item.track !== undefined) entries.setTrack(tracks.numberOf(item.track));
    this.hasRegions ||= item.form === 'region';
    if (item.size) this.checkSize(item.size, meaning);
  }

  setCircle(size: number, at: Span): void {
    this.directives.push(at);
    this.circle ??= { start: at.start, end: at.end, size };
    if (this.circle.size !== size)
      this.fault(new Fault(at, `An earlier line gives the circle ${this.circle.size} points.`));
  }

  addWeight(points: Item, weight: Decimal, at: Span): void {
    this.directives.push(at);
    const item = this.withEnds(points);
    const meaning = this.meaning(item, true);
    if (meaning instanceof Fault) return this.fault(meaning);
    addItem(this.weightRanges, item, meaning, 0);
    this.weightAmounts.push(weight);
  }

  /** The facts to read the file again with, if those assumed were wrong. */
  revised(): FileFacts | undefined {
    const { assumed } = this;
    if (this.circle?.size !== assumed.circle) return { ...assumed, circle: this.circle?.size };
    for (const [points, count] of assumed.points ? [] : this.strays) {
      if (count > this.entries.count) return { ...assumed, points };
    }
    return this.times ? this.times.revised() : this.numbers.revised();
  }

  finish(): { problem: Family; words: string[] } {
    const { findings, times } = this;
    const entries = this.entries.finish();
    const tracks = this.tracks.names.length > 0 ? this.tracks.names : undefined;
    const isClosed = isWritten(entries, 0, Written.ClosedRight);
    const takesDirectives = this.checkDirectives();
    const circle = times ? times.circle : this.assumed.circle;
    const scale = times?.finish(entries, findings);
    const numbers = this.numbers.finish(findings);
    const axis = scale?.axis ?? (tracks && isClosed ? { kind: 'positions' } : numbers);
    if (this.closedByAxis) {
      const fixes = [
        { title: 'Leave the last day out', options: { ends: 'open' } },
        { title: 'Include the last day', options: { ends: 'closed' } },
      ] as const;
      findings.doubt('hint', this.closedByAxis, 'The last day of each interval is included in it.', ...fixes);
    }
    const hasWeights = takesDirectives && this.weightAmounts.length > 0 && (!times || entries.count > 0);
    const weights = hasWeights ? { ranges: this.weightRanges.finish(), amounts: this.weightAmounts } : undefined;
    const problem: Family = {
      kind: 'family',
      entries,
      axis,
      tracks,
      circle: takesDirectives ? circle : undefined,
      weights,
    };
    const words = [
      tracks && plural(tracks.length, 'track'),
      scale?.words ?? numbers.kind + (problem.circle ? ` on a circle of ${grouped(problem.circle)}` : ''),
      weights && 'with weights',
      endsInWords(entries),
    ];
    return { problem, words: words.filter((part) => part !== undefined) };
  }

  /** For a dialect to call once it has the family. `areTitled` says that the ends stand under titles or keys. */
  doubtEnds(family: Family, { areTitled = false, needsQuotes = false }): void {
    const { source, findings } = this;
    if (doubtLookalikes(source.text, family, { reversed: this.numbers.reversed, needsQuotes }, findings)) return;
    if (this.openByDefault && (areTitled || this.times)) doubtGaps(source.text, family, findings);
  }

  /** Whether the directives hold. */
  private checkDirectives(): boolean {
    const { times, circle } = this;
    if (times && circle && !(times.spelling.period === circle.size * HOUR)) {
      const message = times.spelling.period
        ? 'With clock times the circle has 24 hours. Write @circle 24.'
        : `There is no circle of ${times.spelling.nouns}.`;
      this.findings.add('error', circle, message);
    }
    if (!this.hasRegions) return true;
    for (const at of this.directives)
      this.findings.add('error', at, 'A file of tracks cannot have @circle or @weight.');
    return false;
  }

  /** Says whether the right end is closed. Brackets go before the user, who goes before the dialect and the axis. */
  private withEnds(item: Item): Item {
    const { ends } = this.source.options ?? {};
    if (item.isStated) return item;
    if (ends) return { ...item, closedRight: ends === 'closed' };
    if (item.closedRight !== undefined) return item;
    if (!isMoment(item.right) || !item.right.spelling.isClosed) {
      this.openByDefault = true;
      return item;
    }
    this.closedByAxis ??= item.right;
    return { ...item, closedRight: true };
  }

  private meaning(item: Item, mayFillCircle: boolean): Meaning {
    const { left, right } = item;
    const [own, other] = [spellingOf(left), spellingOf(right)];
    if (own !== other && !(item.length && own !== 'numbers')) {
      return new Fault(item, `This mixes ${nounsOf(own)} with ${nounsOf(other)}. Write both ends alike.`);
    }
    this.points ??= own;
    if (own !== this.points) {
      this.strays.set(own, (this.strays.get(own) ?? 0) + 1);
      const advice = this.entries.count === 0 ? 'Write all alike, or put # before a title.' : 'Write all alike.';
      return new Fault(
        item,
        `This interval has ${nounsOf(own)}, and the others have ${nounsOf(this.points)}. ${advice}`,
      );
    }
    if (!isMoment(left)) return this.numbers.meaning(item, left, right as Numeral, mayFillCircle);
    this.times ??= new TimeScale(this.source.text, left.spelling, this.assumed);
    return this.times.meaning(item, left, mayFillCircle);
  }

  private checkSize(size: Point & LengthUnit, [from, to]: readonly [number, number]): void {
    const stated = this.times ? lengthOn(this.times.spelling, size, size) : isMoment(size) ? NaN : size.value;
    if (stated !== to - from && !this.source.options?.ends) {
      this.findings.add(
        'warning',
        size,
        'This does not fit the two ends, as it does in the other rows. The ends are used.',
      );
    }
  }
}

export const SKIPPED_AS_EMPTY = 'This row is skipped: its interval is empty, and so needs no generator.';

export function endsInWords(entries: Entries): string | undefined {
  if (entries.count === 0) return undefined;
  const sides = Written.OpenLeft + Written.ClosedRight;
  const first = entries.written[0] & sides;
  for (let i = 0; i < entries.count; i++)
    if ((entries.written[i] & sides) !== first) return 'ends as each interval says';
  if (isWritten(entries, 0, Written.OpenLeft)) return 'ends as each interval says';
  return first === 0 ? 'right ends left out' : 'right ends included';
}

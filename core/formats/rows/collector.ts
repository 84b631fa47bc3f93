import type { Decimal } from '../../text/decimal';
import { Fault, type Excerpt } from '../../text/excerpt';
import type { Span } from '../../text/span';
import { quoted } from '../../text/words';
import { EntryList } from '../entries';
import { Findings } from '../findings';
import { readDirective } from '../intervals/grammar/directive';
import type { Family } from '../types';
import { addItem, type Item } from './item';
import { dotCouldGroup, FixableFault, isFractional, meaningOf, type FileFacts } from './meaning';

/** A map holds at most 2²⁴ keys, and a file with this many different names is not using them for tracks. */
const MAX_REMEMBERED_NAMES = 1_000_000;
const TOTAL = /^(?:(?:grand |sub)?totals?|sum|summe|gesamt|somme|suma)$/i;

/** Turns what the lines say into a family, and checks what no line shows alone. */
export class Collector {
  readonly entries = new EntryList();
  readonly findings = new Findings();
  /** What this pass has seen. Where that differs from what it assumed, the file is read again. */
  readonly seen: FileFacts = { fractional: false, decimalCommas: false };
  /** Whether any line's meaning hung on the file's facts. */
  readonly hungOn = { fractional: false, decimalCommas: false };
  private readonly tracks = new Map<string, number>();
  private readonly names = new Map<string, number>();
  private readonly weightRanges = new EntryList();
  private readonly weightAmounts: Decimal[] = [];
  private readonly directives: Span[] = [];
  private doubtfulDot?: Span;
  private plainDot = false;

  constructor(
    private readonly text: string,
    private readonly assumed: FileFacts,
  ) {}

  get hasTracks(): boolean {
    return this.tracks.size > 0;
  }

  fault(fault: Fault): void {
    this.findings.add('error', fault, fault.message, ...(fault instanceof FixableFault ? fault.fixes : []));
  }

  item(item: Item, line: number): void {
    if (this.entries.count > 0 && this.hasTracks !== (item.track !== undefined)) {
      return this.fault(new Fault(item, 'Intervals with and without a track cannot be mixed in one file.'));
    }
    const meaning = this.meaning(item);
    if (!meaning) return;
    addItem(this.entries, item, meaning, line);
    if (item.track !== undefined) {
      if (!this.tracks.has(item.track)) this.tracks.set(item.track, this.tracks.size);
      this.entries.setTrack(this.tracks.get(item.track) ?? 0);
    }
    if (item.name && item.form === 'row') this.checkName(item.name, line);
  }

  directive(code: Excerpt): void {
    const directive = readDirective(code);
    if (directive instanceof Fault) return this.fault(directive);
    this.directives.push(code);
    if (directive.kind === 'circle') {
      this.seen.circle ??= directive.size;
      if (this.seen.circle === directive.size) return;
      return this.fault(new Fault(code, `An earlier line gives the circle ${this.seen.circle} points.`));
    }
    const meaning = this.meaning(directive.points, true);
    if (!meaning) return;
    addItem(this.weightRanges, directive.points, meaning, 0);
    this.weightAmounts.push(directive.weight);
  }

  finish(): Family {
    const { text, hasTracks } = this;
    if (hasTracks) {
      for (const at of this.directives)
        this.findings.add('error', at, 'A file of tracks cannot have @circle or @weight.');
    }
    if (this.doubtfulDot && !this.plainDot && !this.seen.decimalCommas) {
      const written = text.slice(this.doubtfulDot.start, this.doubtfulDot.end);
      const message = `The point in ${written} is read as a decimal point. If it marks thousands, remove it.`;
      this.findings.add('warning', this.doubtfulDot, message);
    }
    const entries = this.entries.finish();
    if (hasTracks) return { kind: 'family', entries, axis: { kind: 'positions' }, tracks: [...this.tracks.keys()] };
    const weights = { ranges: this.weightRanges.finish(), amounts: this.weightAmounts };
    return {
      kind: 'family',
      entries,
      axis: { kind: this.seen.fractional ? 'decimals' : 'integers' },
      circle: this.assumed.circle,
      weights: weights.amounts.length > 0 ? weights : undefined,
    };
  }

  private meaning(item: Item, mayFillCircle = false): [number, number] | undefined {
    for (const end of [item.left, item.right]) {
      this.seen.decimalCommas ||= end.decimalComma;
      if (end.decimalComma || !end.digits.includes('.')) continue;
      if (dotCouldGroup(this.text.slice(end.start, end.end))) {
        this.hungOn.decimalCommas = true;
        // A spreadsheet of a country where the point groups thousands parts its cells so.
        if (/[;\t]/.test(this.text.charAt(item.left.end))) this.doubtfulDot ??= end;
      } else this.plainDot = true;
    }
    this.hungOn.fractional ||= item.openLeft || item.closedRight;
    const facts = item.track === undefined ? this.assumed : { fractional: false, decimalCommas: false };
    const meaning = meaningOf(item, facts, this.text, mayFillCircle);
    if (meaning instanceof Fault) {
      this.fault(meaning);
      return undefined;
    }
    this.seen.fractional ||= isFractional(item);
    return meaning;
  }

  private checkName(at: Span, line: number): void {
    const name = this.text.slice(at.start, at.end);
    if (TOTAL.test(name)) {
      this.findings.add('warning', at, 'This row is read as an interval. If it only sums the others, remove it.');
    }
    const first = this.names.get(name);
    if (first !== undefined) {
      const message = `The name ${quoted(name)} is also on line ${first + 1}. If it means a track, write track:first-last.`;
      this.findings.add('warning', at, message);
    } else if (this.names.size < MAX_REMEMBERED_NAMES) this.names.set(name, line);
  }
}

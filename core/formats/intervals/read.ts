import { MAX_INTERVALS, TOO_MANY_INTERVALS } from '../limits';
import { Lines } from '../../text/lines';
import { refusal } from '../refusal';
import type { Reading } from '../types';
import { quoted } from '../../text/words';
import { Collector, type Listener } from './collector';
import type { Header } from './header';
import type { FileFacts } from './meaning';
import { addPlainLine } from './plain-line';
import { findHeader, isTitle, readStatement } from './statements';
import { Fault, type Item, type Parsed, type Excerpt } from './syntax';
import { faultyLocus } from './tracks';

export function readIntervals(text: string): Reading {
  return readWith(text, () => ({})).reading;
}

/** Reads a file, and also gives how each entry and each weight's points are written. */
export function readSyntax(text: string): { reading: Reading; items: Item[]; weighted: Item[] } {
  const { reading, listener } = readWith(text, () => {
    const [items, weighted]: Item[][] = [[], []];
    return { items, weighted, entry: (item: Item) => items.push(item), weight: (item: Item) => weighted.push(item) };
  });
  return { reading, items: reading.refused ? [] : listener.items, weighted: listener.weighted };
}

/** A later line can change what an earlier one means. Then the file is read again, knowing that. */
function readWith<L extends Listener>(text: string, listen: () => L): { reading: Reading; listener: L } {
  let assumed: FileFacts = { fractional: false, decimalCommas: false };
  for (;;) {
    const listener = listen();
    const collector = new Collector(text, assumed, listener);
    if (!new Pass(text, collector, assumed, listener).run()) {
      return { reading: refusal('intervals', text, 'error', TOO_MANY_INTERVALS), listener };
    }
    const { seen, hungOn } = collector;
    const news = (fact: keyof typeof hungOn) => seen[fact] && hungOn[fact] && !assumed[fact];
    if (seen.circle !== assumed.circle) assumed = { ...assumed, circle: seen.circle };
    else if (news('decimalCommas')) assumed = { ...assumed, decimalCommas: true };
    else if (news('fractional')) assumed = { ...assumed, fractional: true };
    else return { reading: collector.finish(), listener };
  }
}

class Pass {
  private header?: Header;
  /** Lines above the first interval that are not intervals. Undefined once the first has come. */
  private titles?: Excerpt[] = [];
  /** A first row that reads as an interval and may be a title, such as "Plan for 2023-2024". */
  private doubtfulRow?: Excerpt;
  private readonly headerStart: number;

  constructor(
    private readonly text: string,
    private readonly collector: Collector,
    private readonly assumed: FileFacts,
    private readonly listener: Listener,
  ) {
    this.headerStart = findHeader(text);
  }

  /** False when the file holds too many intervals. */
  run(): boolean {
    const { collector } = this;
    const { entries } = collector;
    const plainAllowed = !this.listener.entry && !this.assumed.circle;
    for (const lines = new Lines(this.text); lines.advance();) {
      if (entries.count > MAX_INTERVALS) return false;
      // By now the length of the lines is known well enough to make room for the rest at once.
      if (lines.number === 1000)
        entries.reserve(Math.min(MAX_INTERVALS + 1, Math.ceil((1.1 * entries.count * this.text.length) / lines.start)));
      const settled = !this.titles && !this.doubtfulRow && !this.header && !collector.hasTracks;
      if (plainAllowed && settled && addPlainLine(lines, entries)) continue;

      const line = lines.number;
      const statement = readStatement(lines, this.header);
      if (statement.kind === 'intervals') this.intervals(statement.code, statement.parts, line);
      else if (statement.kind === 'header') this.useHeader(statement.header);
      else if (statement.kind === 'directive') {
        collector.directive(statement.code);
        if (collector.seen.circle !== undefined && this.assumed.circle === undefined) return true;
      }
    }
    this.skipTitles();
    return entries.count <= MAX_INTERVALS;
  }

  private useHeader(header: Header): void {
    this.header = header;
    this.skipTitles();
    if (!header.track) return;
    const message = `The column ${quoted(header.track.text)} is ignored, so all rows share one line. For tracks, write chr1:101-200.`;
    this.collector.findings.add('warning', header.track, message);
  }

  private intervals(code: Excerpt, parts: readonly Parsed[], line: number): void {
    const { collector } = this;
    const [first] = parts;
    if (this.titles && isTitle(code, parts, code.start < this.headerStart)) return void this.titles.push(code);
    if (collector.hasTracks && first instanceof Fault && parts.length === 1) {
      if (isBareTrack(code)) return this.skipBareTrack(code);
      return collector.fault(faultyLocus(code) ?? first);
    }
    for (const part of parts) {
      if (part instanceof Fault) collector.fault(part);
      else collector.item(part, line);
    }
    if (first instanceof Fault || collector.entries.count === 0) return;

    if (this.doubtfulRow && (!first.name || /[,;\t]/.test(code.text))) {
      collector.findings.add(
        'warning',
        this.doubtfulRow,
        'This line is read as an interval. If it is a title, put # before it.',
      );
    }
    const wordy = first.form === 'row' && first.name && !/[,;\t:="]/.test(code.text);
    this.doubtfulRow = this.titles && wordy ? code : undefined;
    this.skipTitles();
  }

  private skipTitles(): void {
    for (const title of this.titles ?? []) {
      if (this.collector.hasTracks && isBareTrack(title)) this.skipBareTrack(title);
      else this.collector.findings.add('hint', title, 'Skipped as a title. Put # before it to make it a comment.');
    }
    this.titles = undefined;
  }

  private skipBareTrack(code: Excerpt): void {
    const message = `${quoted(code.text)} is skipped: the length of a whole track is not known here.`;
    this.collector.findings.add('warning', code, message);
  }
}

function isBareTrack(code: Excerpt): boolean {
  return /^[\w.*|-]+$/.test(code.text) && !/^\d+(?:-|\.\.)/.test(code.text);
}

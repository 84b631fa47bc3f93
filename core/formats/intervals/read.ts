import { Fault, type Excerpt } from '../../text/excerpt';
import { Lines } from '../../text/lines';
import { quoted } from '../../text/words';
import { refusal } from '../findings';
import { MAX_INTERVALS, TOO_MANY_INTERVALS } from '../limits';
import { Collector } from '../rows/collector';
import type { Parsed } from '../rows/item';
import type { FileFacts } from '../rows/meaning';
import type { Header } from '../table/header';
import type { Reading, Source } from '../types';
import { faultyRegion } from './grammar/regions';
import { findHeader, isTitle, readStatement } from './grammar/statement';
import { addPlainLine } from './plain-line';

export type LineSkeleton = undefined;

/** A later line can change what an earlier one means. Then the file is read again, knowing that. */
export function readLines({ text }: Source, format: string): Reading {
  let assumed: FileFacts = { fractional: false, decimalCommas: false };
  for (;;) {
    const collector = new Collector(text, assumed);
    if (!new Pass(text, collector, assumed).run()) return refusal(format, text, 'error', TOO_MANY_INTERVALS);
    const { seen, hungOn } = collector;
    const news = (fact: keyof typeof hungOn) => seen[fact] && hungOn[fact] && !assumed[fact];
    if (seen.circle !== assumed.circle) assumed = { ...assumed, circle: seen.circle };
    else if (news('decimalCommas')) assumed = { ...assumed, decimalCommas: true };
    else if (news('fractional')) assumed = { ...assumed, fractional: true };
    else return { format, text, problem: collector.finish(), skeleton: undefined, ...collector.findings.finish() };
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
  ) {
    this.headerStart = findHeader(text);
  }

  /** False when the file holds too many intervals. */
  run(): boolean {
    const { collector } = this;
    const { entries } = collector;
    const plainAllowed = !this.assumed.circle;
    for (const lines = new Lines(this.text); lines.advance();) {
      if (entries.count > MAX_INTERVALS) return false;
      if (lines.number === 1000) entries.reserveFor(this.text, lines.start);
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
    if (this.titles && isTitle(code, parts, code.start < this.headerStart)) {
      this.titles.push(code);
      return;
    }
    if (collector.hasTracks && first instanceof Fault && parts.length === 1) {
      if (isBareTrack(code)) return this.skipBareTrack(code);
      return collector.fault(faultyRegion(code) ?? first);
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

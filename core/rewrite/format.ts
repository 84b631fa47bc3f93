import { isWritten, spanOfEnd, Written, type Entries } from '../formats/entries';
import { WITH_COMMENTS } from '../formats/list/write';
import { lineOf, linesOf, type EntryLine } from '../formats/rows/line-editor';
import type { FamilyReading, Source } from '../formats/types';
import { Splice, textAt } from '../text';
import { displayWidth } from '../text/width';
import { guarded } from './guard';
import type { Outcome } from './types';

/** A line cut into columns. One whose spacing may matter, such as a row of a CSV file, is all `whole`. */
interface Parts {
  readonly line: EntryLine;
  readonly label: string;
  readonly cells: readonly string[];
  readonly whole?: string;
  readonly comment: string;
}

/** One very long name or line does not push all the others aside. */
const WIDEST = 60;

/** In each run of adjacent lines, aligns the names, the intervals and the comments. Only blanks change. */
export function formatIntervals(source: Source, reading: FamilyReading): Outcome {
  const { entries, weights } = reading.problem;
  const splice = new Splice(reading.text);
  let block = new Block();
  for (const line of linesOf(reading, WITH_COMMENTS)) {
    if (!line.clean) continue;
    if (line.start !== block.next) {
      block.align(reading, splice);
      block = new Block(line.first);
    }
    block.measure(line, isBare(reading.text, line, entries) ? undefined : cut(reading.text, line, entries));
  }
  block.align(reading, splice);
  const outcome = guarded(source, reading, splice, { intervals: entries, weights });
  return { edits: 'edits' in outcome ? outcome.edits : [] };
}

function cut(text: string, line: EntryLine, entries: Entries): Parts {
  const { first } = line;
  const item = {
    start: entries.start[first],
    end: entries.end[first],
    left: spanOfEnd(entries, 2 * first),
    right: spanOfEnd(entries, 2 * first + 1),
  };
  const comment = text.slice(line.comment, line.end).trimEnd();
  const code = text.slice(line.start, line.comment).trimEnd();
  const label = text.slice(line.start, item.start).trim();
  const alone = line.last === line.first + 1 && line.start + code.length === item.end && !code.includes('\t');
  const between = text.slice(item.left.end, item.right.start);
  // A printed witness, as in 4[1..5), stays against its interval, and so does a quote or a delimiter.
  const attached = label !== '' && text[item.start - 1] !== ' ' && !/[:=]$/.test(label);
  if (!alone || attached || isWritten(entries, line.first, Written.Region) || item.left.start > item.right.start) {
    return { line, label: '', cells: [], whole: code, comment };
  }
  const [left, right] = [textAt(text, item.left), textAt(text, item.right)];
  if (isWritten(entries, line.first, Written.Row)) {
    if (/[,;|]/.test(between)) return { line, label: '', cells: [], whole: code, comment };
    return { line, label, cells: between.trim() === '' ? [left, right] : [textAt(text, item)], comment };
  }
  const separator = /^ *[,;] *$/.test(between) ? `${between.trim()} ` : between.trim() || ' ';
  return {
    line,
    label,
    cells: [text[item.start] + left + separator + right + text.slice(item.right.end, item.end).trim()],
    comment,
  };
}

/** Whether a line is one interval in brackets with no blank anywhere, as most lines of a large file are. */
function isBare(text: string, { start, end, first, last }: EntryLine, entries: Entries): boolean {
  const fills = last === first + 1 && entries.start[first] === start && entries.end[first] === end;
  const leftEnd = entries.endStart[2 * first] + entries.endLength[2 * first];
  const rightStart = entries.endStart[2 * first + 1];
  const isTight =
    entries.endStart[2 * first] === start + 1 && rightStart + entries.endLength[2 * first + 1] === end - 1;
  return fills && isTight && text[start] === '[' && rightStart === leftEnd + 2 && text.startsWith('..', leftEnd);
}

/** A run of adjacent lines. It keeps only their widths, and cuts each again to align it. */
class Block {
  /** Where the line after it starts. */
  next = -1;
  private last: number;
  private labels = 0;
  private readonly columns = [0, 0];
  private hasComments = false;

  /** Its entries are `[first..last)`. */
  constructor(private readonly first = 0) {
    this.last = first;
  }

  measure(line: EntryLine, parts?: Parts): void {
    this.next = line.next;
    this.last = line.last;
    if (!parts) return;
    this.labels = wider(this.labels, parts.label);
    if (parts.cells.length === 2) parts.cells.forEach((cell, i) => (this.columns[i] = wider(this.columns[i], cell)));
    this.hasComments ||= parts.comment !== '';
  }

  align(reading: FamilyReading, splice: Splice): void {
    let comments = 0;
    if (this.hasComments) this.forEachLine(reading, true, (parts) => (comments = wider(comments, this.code(parts))));
    this.forEachLine(reading, this.labels > 0, (parts) => {
      const { line, comment } = parts;
      const code = this.code(parts);
      splice.replace(line.start, line.end, comment === '' ? code : `${pad(code, comments)}  ${comment}`);
    });
  }

  private forEachLine(reading: FamilyReading, withBare: boolean, visit: (parts: Parts) => void): void {
    const { text, problem } = reading;
    for (let entry = this.first; entry < this.last;) {
      const line = lineOf(reading, entry, WITH_COMMENTS);
      if (withBare || !isBare(text, line, problem.entries)) visit(cut(text, line, problem.entries));
      entry = line.last;
    }
  }

  private code({ label, cells, whole }: Parts): string {
    const { labels, columns } = this;
    const interval = cells.length === 2 ? cells.map((cell, i) => cell.padStart(columns[i])).join(' ') : cells[0];
    return whole ?? (labels > 0 || label !== '' ? `${pad(label, labels)} ` : '') + interval;
  }
}

function wider(most: number, text: string): number {
  const width = displayWidth(text);
  return width > WIDEST ? most : Math.max(most, width);
}

function pad(text: string, to: number): string {
  return text + ' '.repeat(Math.max(0, to - displayWidth(text)));
}

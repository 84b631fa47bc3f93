import { isWritten, spanOf, spanOfEnd, Written, type Entries } from '../formats/entries';
import { WITH_COMMENTS } from '../formats/intervals/write';
import { linesOf, type EntryLine } from '../formats/rows/line-editor';
import type { FamilyReading, Source } from '../formats/types';
import type { Edit } from '../text/span';
import { Splice } from '../text/splice';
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
  let block: Parts[] = [];
  for (const line of linesOf(reading, WITH_COMMENTS)) {
    if (!line.clean) continue;
    if (block.length > 0 && line.start !== block[block.length - 1].line.next) {
      splice.replaceAll(align(block));
      block = [];
    }
    block.push(cut(reading.text, line, entries));
  }
  const outcome = guarded(source, reading, splice.replaceAll(align(block)), { intervals: entries, weights });
  return { edits: 'edits' in outcome ? outcome.edits : [] };
}

function cut(text: string, line: EntryLine, entries: Entries): Parts {
  const item = {
    ...spanOf(entries, line.first),
    left: spanOfEnd(entries, 2 * line.first),
    right: spanOfEnd(entries, 2 * line.first + 1),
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
  const [left, right] = [item.left, item.right].map(({ start, end }) => text.slice(start, end));
  if (isWritten(entries, line.first, Written.Row)) {
    if (/[,;|]/.test(between)) return { line, label: '', cells: [], whole: code, comment };
    return { line, label, cells: between.trim() === '' ? [left, right] : [text.slice(item.start, item.end)], comment };
  }
  const separator = /^ *[,;] *$/.test(between) ? `${between.trim()} ` : between.trim() || ' ';
  return {
    line,
    label,
    cells: [text[item.start] + left + separator + right + text.slice(item.right.end, item.end).trim()],
    comment,
  };
}

function align(block: readonly Parts[]): Edit[] {
  const widest = (texts: readonly string[]) =>
    texts.map(displayWidth).reduce((most, w) => (w > WIDEST ? most : Math.max(most, w)), 0);
  const labels = widest(block.map((parts) => parts.label));
  const columns = [0, 1].map((i) => widest(block.map(({ cells }) => (cells.length === 2 ? cells[i] : ''))));
  const codes = block.map(({ label, cells, whole }) => {
    const interval = cells.length === 2 ? cells.map((cell, i) => cell.padStart(columns[i])).join(' ') : cells[0];
    return whole ?? (labels > 0 || label !== '' ? `${pad(label, labels)} ` : '') + interval;
  });
  const comments = widest(codes);
  return block.map(({ line, comment }, i) => ({
    start: line.start,
    end: line.end,
    text: comment === '' ? codes[i] : `${pad(codes[i], comments)}  ${comment}`,
  }));
}

function pad(text: string, to: number): string {
  return text + ' '.repeat(Math.max(0, to - displayWidth(text)));
}

import { Fault, grouped, Lines, plural, quoted } from '../../text';
import { EntryList } from '../entries';
import { Findings, refusal } from '../findings';
import { MAX_INTERVALS } from '../limits';
import { isOptionLine } from '../option-lines';
import type { Reading, Shape } from '../types';
import { inkTable } from './places';

/** A picture draws its cells in one of these ways. */
const INKS = ['#Xx█■', '1', 'O', '*'];
const GAPS = '. \u00a0·0□';
const TOO_LARGE = 'There are more than 10,000,000 rows or runs, which is the limit.';

/** Builds a shape row by row. `offsets` are those of its cells, where a row is not simply a stretch of the text. */
class ShapeBuilder {
  readonly findings = new Findings();
  private readonly runs = new EntryList();
  private readonly start: number[] = [];
  private readonly width: number[] = [];
  private readonly line: number[] = [];
  private readonly firstRun = [0];
  private readonly isInk: Uint8Array;

  constructor(
    private readonly text: string,
    private readonly ink: string,
    private readonly offsets?: Int32Array,
  ) {
    this.isInk = inkTable(ink);
  }

  get isFull(): boolean {
    return this.runs.count > MAX_INTERVALS || this.start.length > MAX_INTERVALS;
  }

  addRow(start: number, width: number, line: number): void {
    const { text, offsets, isInk } = this;
    const offsetOf = (x: number) => (offsets ? offsets[start + x] : start + x);
    for (let x = 0; x < width; x++) {
      const from = x;
      while (x < width && isInk[text.charCodeAt(offsetOf(x))] === 1) x++;
      if (x > from && !this.isFull) this.runs.add(from, x, line, offsetOf(from), offsetOf(x - 1) + 1);
    }
    this.start.push(start);
    this.width.push(width);
    this.line.push(line);
    this.firstRun.push(this.runs.count);
  }

  finish(words: string): Reading {
    const { text, ink, offsets } = this;
    if (this.isFull) return refusal('picture', text, { code: 'too-large', message: TOO_LARGE });
    const columns = [this.start, this.width, this.line, this.firstRun];
    const [start, width, line, firstRun] = columns.map((list) => Int32Array.from(list));
    const rows = { start, width, line, firstRun, offsets };
    const problem: Shape = { kind: 'shape', runs: this.runs.finish(), rows, ink };
    const readAs = `${words}, ${plural(start.length, 'row')}, cells drawn as ${ink[0]}`;
    return { format: 'picture', text, problem, details: undefined, readAs, ...this.findings.finish() };
  }
}

export const PBM_HEADER = /^\ufeff?P1(?:\s|#[^\r\n]*[\r\n])+(\d{1,9})(?:\s|#[^\r\n]*[\r\n])+(\d{1,9})(?!\d)/;
const SPACED_ROW = /^ *[01](?:[ ,;\t] ?[01])+$/;

/** The part of a line that is a row. A line that holds only a comment is none. */
export function rowIn(line: string): string | undefined {
  const comment = line.startsWith('!') || isOptionLine(line) ? 0 : line.indexOf('//');
  const row = (comment < 0 ? line : line.slice(0, comment)).trimEnd();
  return comment >= 0 && row === '' ? undefined : row;
}

export function isSpacedRow(row: string): boolean {
  return row.length < 1_000_000 && SPACED_ROW.test(row);
}

export function readPicture(text: string): Reading {
  const header = PBM_HEADER.exec(text.slice(0, 4096));
  if (header) return readBitmap(text, header[0].length, Number(header[1]), Number(header[2]));
  const lines = new Lines(text);
  while (lines.advance() && !/[^\s.·□]/.test(rowIn(lines.content) ?? ''));
  return isSpacedRow(rowIn(lines.content) ?? '') ? readMatrix(text) : readDrawing(text);
}

/** One row a line, one character a cell. */
function readDrawing(text: string): Reading {
  const drawn = text.replace(/^!.*|\/\/.*|^[ \t\ufeff]*@.*/gm, '');
  const ink = INKS.find((characters) => [...characters].some((character) => drawn.includes(character))) ?? INKS[0];
  const shape = new ShapeBuilder(text, ink);
  const neither = new RegExp(`[^${ink}${GAPS}]`);

  for (const lines = new Lines(text); lines.advance() && !shape.isFull;) {
    const row = rowIn(lines.content);
    if (row === undefined) continue;
    shape.addRow(lines.start, row.length, lines.number);
    const stray = row.search(neither);
    if (stray < 0) continue;
    const [character] = row.slice(stray, stray + 2);
    const at = { start: lines.start + stray, end: lines.start + stray + character.length };
    const what = character === '\t' ? 'A tab' : quoted(character);
    const cell = ink === INKS[0] ? '# or X' : ink;
    shape.findings.error(at, `${what} is not part of a picture. Draw a cell as ${cell}, and a gap as . or a space.`);
  }
  return shape.finish('picture');
}

/** Zeros and ones with a separator between them, one row a line. */
function readMatrix(text: string): Reading {
  const offsets = new Int32Array(Math.ceil(text.length / 2) + 1).fill(text.length);
  const shape = new ShapeBuilder(text, '1', offsets);
  let cells = 0;
  for (const lines = new Lines(text); lines.advance() && !shape.isFull;) {
    const row = rowIn(lines.content);
    if (row === undefined) continue;
    const first = cells;
    if (isSpacedRow(row)) {
      for (let at = 0; at < row.length; at++)
        if (row[at] === '0' || row[at] === '1') offsets[cells++] = lines.start + at;
    } else if (row !== '')
      shape.findings.error(lines, 'In this picture a row is zeros and ones, with one separator between each two.');
    shape.addRow(first, cells - first, lines.number);
  }
  return shape.finish('matrix');
}

/** Netpbm's plain format: a width, a height, and then that many zeros and ones, with line breaks anywhere. */
function readBitmap(text: string, from: number, width: number, height: number): Reading {
  const offsets = new Int32Array(Math.min(width * height, text.length));
  const lineOfRow: number[] = [];
  let cells = 0;
  for (const lines = new Lines(text); lines.advance();) {
    for (let at = Math.max(from, lines.start); at < lines.end && text[at] !== '#'; at++) {
      if (text[at] === ' ' || text[at] === '\t') continue;
      const cause =
        cells === width * height ? 'There are more cells than the header counts.' : 'A cell of a PBM file is 0 or 1.';
      if (cells === width * height || (text[at] !== '0' && text[at] !== '1'))
        return refusal('picture', text, new Fault({ start: at, end: at + 1 }, cause));
      if (cells % width === 0) lineOfRow.push(lines.number);
      offsets[cells++] = at;
    }
  }
  const message = `The header counts ${grouped(width)} × ${grouped(height)} cells, and the file has ${grouped(cells)}.`;
  if (cells < width * height) return refusal('picture', text, { code: 'unreadable', message });
  const shape = new ShapeBuilder(text, '1', offsets);
  for (let y = 0; y < lineOfRow.length && !shape.isFull; y++) shape.addRow(y * width, width, lineOfRow[y]);
  return shape.finish('PBM picture');
}

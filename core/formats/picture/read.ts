import { Fault, grouped, Lines, plural, quoted, TOP } from '../../text';
import { EntryList } from '../entries';
import { Findings, refusal } from '../findings';
import { MAX_INTERVALS, whyTooManyPixels } from '../limits';
import { isOptionLine } from '../option-lines';
import type { Reading, Rows, Shape, Source } from '../types';
import { bitmapOf } from './bitmap';
import { inkTable, offsetOf } from './places';

/** A picture draws its cells in one of these ways. */
const INKS = ['#Xx█■', '1', 'O', '*'];
const GAPS = '. \u00a0·0□';
const TOO_LARGE = 'There are more than 10,000,000 rows or runs, which is the limit.';

/** The cells and gaps of all rows, where a row is not simply a stretch of the text. */
type Listed = Required<Pick<Rows, 'offsets' | 'filled'>>;

/** Builds a shape row by row. */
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
    private readonly listed?: Listed,
  ) {
    this.isInk = inkTable(ink);
  }

  get isFull(): boolean {
    return this.runs.count > MAX_INTERVALS || this.start.length > MAX_INTERVALS;
  }

  addRow(start: number, width: number, line: number): void {
    const { text, isInk } = this;
    const { offsets, filled } = this.listed ?? {};
    const at = (x: number) => (offsets ? offsets[start + x] : start + x);
    for (let x = 0; x < width; x++) {
      const from = x;
      while (x < width && (filled ? filled[start + x] : isInk[text.charCodeAt(start + x)]) === 1) x++;
      if (x > from && !this.isFull) this.runs.add(from, x, line, at(from), at(x - 1) + 1);
    }
    this.start.push(start);
    this.width.push(width);
    this.line.push(line);
    this.firstRun.push(this.runs.count);
  }

  finish(words: string, cells = `cells drawn as ${this.ink[0]}`, more?: Partial<Rows>): Reading {
    const { text, ink } = this;
    if (this.isFull) return refusal('picture', text, { code: 'too-large', message: TOO_LARGE });
    const columns = [this.start, this.width, this.line, this.firstRun];
    const [start, width, line, firstRun] = columns.map((list) => Int32Array.from(list));
    const rows = { start, width, line, firstRun, ...this.listed, ...more };
    const problem: Shape = { kind: 'shape', runs: this.runs.finish(), rows, ink };
    const readAs = `${words}, ${plural(start.length, 'row')}, ${cells}`;
    return { format: 'picture', text, problem, details: undefined, readAs, ...this.findings.finish() };
  }
}

function listFor(count: number, text: string): Listed {
  return { offsets: new Int32Array(count).fill(text.length), filled: new Uint8Array(count) };
}

/** The first line of the drawing that is made from a PNG file. */
export const pngLine = (cells: 'opaque' | 'dark') => `// A PNG picture, whose cells are the ${cells} pixels\n`;

export const PBM_HEADER = /^\ufeff?P1(?:\s|#[^\r\n]*[\r\n])+(\d{1,9})(?:\s|#[^\r\n]*[\r\n])+(\d{1,9})(?!\d)/;
const SPACED_ROW = /^ *[01](?:[ ,;\t] ?[01])+$/;

const SEPARATOR = /[,;\t] *| +/;

/** The part of a line that is a row. A line that holds only a comment is none. */
export function rowIn(line: string): string | undefined {
  const comment = line.startsWith('!') || isOptionLine(line) ? 0 : line.indexOf('//');
  const row = (comment < 0 ? line : line.slice(0, comment)).trimEnd();
  return comment >= 0 && row === '' ? undefined : row;
}

export function isSpacedRow(row: string): boolean {
  return row.length < 1_000_000 && SPACED_ROW.test(row);
}

function isTileRow(row: string): boolean {
  const tiles = row.trimStart().replace(/,$/, '').split(SEPARATOR);
  return tiles.every((tile) => /^-?\d+$/.test(tile));
}

export function readPicture({ text, options }: Source): Reading {
  const reading = readAsWritten(text);
  const { problem } = reading;
  return options?.invert && problem.kind === 'shape' ? inverted({ ...reading, problem }) : reading;
}

function readAsWritten(text: string): Reading {
  const header = PBM_HEADER.exec(text.slice(0, 4096));
  if (header) return readBitmap(text, header[0].length, Number(header[1]), Number(header[2]));
  const lines = new Lines(text);
  while (lines.advance() && !/[^\s.·□]/.test(rowIn(lines.content) ?? ''));
  const first = rowIn(lines.content) ?? '';
  const drawn = text.replace(/^!.*|\/\/.*|^[ \t\ufeff]*@.*/gm, '');
  // Zeros, ones and spaces, as in `11 11`, are a drawing unless every digit stands alone.
  const isTileMap = /\d[,;\t]|\d +-?\d/.test(first) && /[-2-9,;\t]/.test(drawn) && isTileRow(first);
  return isTileMap || isSpacedRow(first) ? readMatrix(text, drawn) : readDrawing(text, drawn);
}

/** Reads a drawing, in which each line is a row and each character a cell. */
function readDrawing(text: string, drawn: string): Reading {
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
  const numbers = new Set(drawn.match(/\S.*/g)?.map((row) => row.trim().split(/ +/).length));
  if (ink === '1' && numbers.size === 1 && /^[01\s]*$/.test(drawn) && /\d +\d/.test(drawn) && drawn.includes('0'))
    shape.findings.add(
      'odd-row',
      TOP,
      'Each digit is read as a cell or a gap. If these are tiles, put commas between them.',
    );
  const pixels = (['opaque', 'dark'] as const).find((cells) => text.startsWith(pngLine(cells)));
  return pixels ? shape.finish('PNG picture', `cells are the ${pixels} pixels`) : shape.finish('picture');
}

/** Whole numbers with a separator between them, one row a line. */
function readMatrix(text: string, drawn: string): Reading {
  const listed = listFor(Math.ceil(text.length / 2) + 1, text);
  const shape = new ShapeBuilder(text, '1', listed);
  const isTileMap = /[-2-9]|\d\d/.test(drawn);
  const gap = /-1(?!\d)/.test(drawn) ? -1 : 0;
  let [cells, longestTile, width] = [0, 1, 0];
  for (const lines = new Lines(text); lines.advance() && !shape.isFull;) {
    const row = rowIn(lines.content);
    if (row === undefined) continue;
    const first = cells;
    if (isTileRow(row)) {
      for (const { 0: tile, index } of row.matchAll(/-?\d+/g)) {
        longestTile = Math.max(longestTile, tile.length);
        listed.filled[cells] = Number(Number(tile) !== gap);
        listed.offsets[cells++] = lines.start + index;
      }
      width ||= cells - first;
      if (isTileMap && cells - first !== width)
        shape.findings.error(
          lines,
          `This row has ${plural(cells - first, 'tile')}, and the first has ${grouped(width)}.`,
        );
    } else if (row !== '')
      shape.findings.error(lines, 'In this picture a row is whole numbers, with one separator between each two.');
    shape.addRow(first, cells - first, lines.number);
  }
  return isTileMap ? shape.finish('tile map', `gaps written as ${gap}`, { longestTile }) : shape.finish('matrix');
}

/** Swaps cells and gaps, in the frame from the first written row to the last that is as wide as the longest. */
function inverted(reading: Reading<Shape>): Reading {
  const { text, problem } = reading;
  const { rows } = problem;
  const bitmap = bitmapOf(reading);
  const [width, height] = [rows.width.reduce((most, each) => Math.max(most, each), 0), bitmap.height];
  const tooMany = whyTooManyPixels(width, height);
  if (tooMany) return refusal('picture', text, { code: 'too-large', message: `It cannot be inverted: ${tooMany}.` });
  const [top, bottom] = [rows.width.findIndex(Boolean), rows.width.findLastIndex(Boolean)];
  const listed = listFor(width * height, text);
  const shape = new ShapeBuilder(text, problem.ink, listed);
  for (let y = 0, cells = 0; y < height && !shape.isFull; y++) {
    const [first, written] = [cells, rows.width[y]];
    for (let x = 0; top <= y && y <= bottom && x < width; x++, cells++) {
      const before = cells > 0 ? listed.offsets[cells - 1] : 0;
      listed.offsets[cells] = x < written ? offsetOf(rows, x, y) : before + Number(x === written);
      listed.filled[cells] = Number(x >= written || !bitmap.has(x, y));
    }
    shape.addRow(first, cells - first, rows.line[y]);
  }
  const isPadded = rows.width.subarray(top, bottom + 1).some((each) => each < width);
  const swapped = shape.finish('', '', { isPadded, longestTile: rows.longestTile });
  if (swapped.problem.kind === 'none') return swapped;
  return { ...reading, problem: swapped.problem, readAs: `${reading.readAs}, then inverted` };
}

/** Netpbm's plain format: a width, a height, and then that many zeros and ones, with line breaks anywhere. */
function readBitmap(text: string, from: number, width: number, height: number): Reading {
  const listed = listFor(Math.min(width * height, text.length), text);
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
      listed.filled[cells] = Number(text[at]);
      listed.offsets[cells++] = at;
    }
  }
  const message = `The header counts ${grouped(width)} × ${grouped(height)} cells, and the file has ${grouped(cells)}.`;
  if (cells < width * height) return refusal('picture', text, { code: 'unreadable', message });
  const shape = new ShapeBuilder(text, '1', listed);
  for (let y = 0; y < lineOfRow.length && !shape.isFull; y++) shape.addRow(y * width, width, lineOfRow[y]);
  return shape.finish('PBM picture');
}

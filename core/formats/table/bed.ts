import { looksNumeric } from '../../axis/numerals';
import { replacement, type Edit } from '../../text';
import { isChromosome } from '../rows/tracks';
import type { PresetRules } from './preset';

// The columns of BED, and of the peak formats, that go with a row's ends.

const [THICK_START, THICK_END, BLOCK_COUNT, BLOCK_SIZES, BLOCK_STARTS, SUMMIT] = [6, 7, 9, 10, 11, 9];

const areWhole = (...cells: (string | undefined)[]) => cells.every((cell) => /^\d+$/.test(cell ?? ''));
const listIn = (cell: string) => cell.split(',').filter(Boolean).map(Number);

function hasThickPart(row: readonly string[]): boolean {
  const [from, to, first, last] = [1, 2, THICK_START, THICK_END].map((column) => Number(row[column]));
  return areWhole(row[THICK_START], row[THICK_END]) && from <= first && first <= last && last <= to;
}

function hasBlocks(row: readonly string[]): boolean {
  const counts = [BLOCK_SIZES, BLOCK_STARTS].map((column) =>
    /^[\d,]+$/.test(row[column] ?? '') ? listIn(row[column]).length : NaN,
  );
  return counts.every((count) => count === Number(row[BLOCK_COUNT]));
}

/** narrowPeak and broadPeak have a signal, a p-value and a q-value where BED has its thick part and its colour. */
function isPeak(row: readonly string[]): boolean {
  return (
    (row.length === 9 || row.length === 10) &&
    row.slice(6).every(looksNumeric) &&
    !hasThickPart(row) &&
    row[6] + row[7] !== '00'
  );
}

export const bedRules: PresetRules = {
  check(_family, _head, first, findings) {
    const [track, , , other, start, end] = first.texts();
    if (!areWhole(start, end) || !(isChromosome(other) || other === track)) return;
    const message = 'These rows have a second interval, as in BEDPE. Only the first of each is read.';
    findings.add('ignored-intervals', { start: first.start[3], end: first.end[5] }, message, {
      title: 'Read only the first',
      options: { format: 'bed' },
    });
  },

  measurement(row, extension, head) {
    const kind = `${extension} ${/^"?track\b.*\btype=(\w+)/m.exec(head)?.[1]}`;
    if (/peak/i.test(kind) || isPeak(row)) return 'a signal and a p-value';
    const isGraph = /bedgraph|bdg/i.test(kind) || (row.length === 4 && looksNumeric(row[3]) && !areWhole(row[3]));
    return isGraph ? 'a value' : undefined;
  },

  rowLike(model, { name, from, to }) {
    const standard = [
      0,
      '.',
      ...(hasThickPart(model) ? [from, to, 0] : ['.', '.', '.']),
      ...(hasBlocks(model) ? [1, to - from, 0] : []),
    ];
    return model.map((cell, column) =>
      column === 3 ? name : column === 4 && !looksNumeric(cell) ? '.' : String(standard[column - 4] ?? '.'),
    );
  },

  follow(cells, old, { from, to, isMirror }) {
    const row = cells.texts();
    const edits: Edit[] = [];
    const set = (column: number, text: string | number) => edits.push(replacement(cells.span(column), String(text)));
    const image = (x: number) => (isMirror ? from + old.to - x : x);
    if (isPeak(row) && areWhole(row[SUMMIT])) {
      const summit = image(old.from + Number(row[SUMMIT])) - Number(isMirror);
      set(SUMMIT, from <= summit && summit < to ? summit - from : -1);
    }
    if (hasThickPart(row)) {
      // What was at an end stays at that end.
      const moved = (x: number) =>
        isMirror ? image(x) : x === old.from ? from : x === old.to ? to : Math.min(Math.max(x, from), to);
      const [first, last] = [THICK_START, THICK_END].map((column) => moved(Number(row[column]))).sort((a, b) => a - b);
      set(THICK_START, first);
      set(THICK_END, last);
    }
    if (!hasBlocks(row)) return edits;
    const sizes = listIn(row[BLOCK_SIZES]);
    const blocks = listIn(row[BLOCK_STARTS])
      .map((offset, i) => [image(old.from + offset), image(old.from + offset + sizes[i])].sort((a, b) => a - b))
      .sort(([a], [b]) => a - b);
    [blocks[0][0], blocks[blocks.length - 1][1]] = [from, to];
    if (blocks.some(([first, last]) => first >= last)) return 'that would cut off a whole block of this row';
    const listed = (column: number, values: number[]) =>
      set(column, values.join(',') + (row[column].endsWith(',') ? ',' : ''));
    listed(
      BLOCK_SIZES,
      blocks.map(([first, last]) => last - first),
    );
    listed(
      BLOCK_STARTS,
      blocks.map(([first]) => first - from),
    );
    return edits;
  },
};

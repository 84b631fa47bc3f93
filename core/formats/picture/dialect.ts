import { Lines } from '../../text';
import type { Dialect } from '../dialect';
import { isSpacedRow, PBM_HEADER, readPicture, rowIn } from './read';

export const picture: Dialect = {
  format: 'picture',
  whenEmpty: 'There is no shape yet. Draw its cells with #.',
  recognises: ({ text, extension = '' }) =>
    ['polyomino', 'cells', 'pbm'].includes(extension) || (extension !== 'intervals' && looksDrawn(text)),
  read: ({ text }) => readPicture(text),
};

const DRAWINGS = [/^[#Xx█■□·.0\s]*$/, /^[O.\s]*$/, /^[*.\s]*$/];

/** It is a picture if, read as intervals, it would be all comments and titles, or all errors. */
function looksDrawn(text: string): boolean {
  const head = text.slice(0, 4096);
  if (PBM_HEADER.test(head)) return true;
  const rowsOf = (part: string) =>
    part
      .replace(/^\ufeff/, '')
      .split(/\r\n?|\n/)
      .flatMap((line) => rowIn(line) || []);
  const rows = rowsOf(head);
  if (!rows.some((row) => /[#X█■1O*]/.test(row))) return false;
  const isMatrix = (row: string) => isSpacedRow(row) && row.replace(/\D/g, '').length > 2;
  const kinds = [
    ...DRAWINGS.map((drawing) => (row: string) => drawing.test(row)),
    (row: string) => /^[01]{2,}$/.test(row),
    isMatrix,
  ];
  // The head may stop in the middle of a row.
  const holds = kinds.find((kind) => (head === text || rows.length === 1 ? rows : rows.slice(0, -1)).every(kind));
  if (!holds) return false;
  // Lines such as #### can also be comments above a list of intervals.
  for (const lines = new Lines(text); lines.advance();) if (/[2-9[(]/.test(rowIn(lines.content) ?? '')) return false;
  return true;
}

import { Lines } from '../../text';
import type { Dialect } from '../dialect';
import type { Source } from '../types';
import { isSpacedRow, PBM_HEADER, readPicture, rowIn } from './read';

export const picture: Dialect = {
  format: 'picture',
  whenEmpty: 'There is no shape yet. Draw its cells with #.',
  isOwn: true,
  read: readPicture,
};

const DRAWINGS = [/^[#Xx█■□·.0\s]*$/, /^[O.\s]*$/, /^[*.\s]*$/, /^[01]{2,}$/];

/** A text under another name is a picture if, read as intervals, it would be all comments and titles, or all errors. */
export function looksLikePicture({ text, extension = '' }: Source): boolean {
  if (['polyomino', 'cells', 'pbm'].includes(extension)) return true;
  if (extension === 'intervals') return false;
  const head = text.slice(0, 4096);
  if (PBM_HEADER.test(head)) return true;
  const lines = head.replace(/^\ufeff/, '').split(/\r\n?|\n/);
  const rows = lines.flatMap((line) => rowIn(line) || []);
  if (!rows.some((row) => /[#X█■1O*]/.test(row))) return false;
  const isMatrix = (row: string) => isSpacedRow(row) && row.replace(/\D/g, '').length > 2;
  // The head may stop in the middle of a row.
  const whole = head === text || rows.length === 1 ? rows : rows.slice(0, -1);
  if (!whole.every(isMatrix) && !DRAWINGS.some((drawing) => whole.every((row) => drawing.test(row)))) return false;
  // Lines such as #### can also be comments above a list of intervals.
  for (const lines = new Lines(text); lines.advance();) if (/[2-9[(]/.test(rowIn(lines.content) ?? '')) return false;
  return true;
}

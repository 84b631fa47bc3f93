import { Notation } from '../../axis/notation';
import { normalise } from '../../text/characters';
import { plural } from '../../text/words';
import type { NewRow, Writer } from '../dialect';
import { lineEditor } from '../rows/line-editor';
import type { FamilyReading } from '../types';
import type { LineSkeleton } from './read';
import { commentStart } from './tokens/comment';

export const WITH_COMMENTS = { commentIn: (rest: string) => commentStart(normalise(rest)) };

export function listWriter(reading: FamilyReading<LineSkeleton>): Writer {
  const notation = new Notation(reading.problem);
  const row = ({ from, to, track, copies }: NewRow) =>
    notation.interval(from, to, track) + (copies === undefined ? '' : `  # ${plural(copies, 'copy', 'copies')}`);
  return { editor: lineEditor(reading, { ...WITH_COMMENTS, row }) };
}

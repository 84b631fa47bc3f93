import { axisOf } from '../../axis/axes';
import { lineEndOf } from '../../text/lines';
import type { NewRow, Writer } from '../dialect';
import { lineEditor, lineOf } from '../rows/line-editor';
import { lineWriter, quotedCell, textCell } from '../rows/writing';
import type { FamilyReading } from '../types';
import type { ColumnSkeleton } from './columns';

/** `after` gives the cells that follow a new row's three. */
export function columnWriter(reading: FamilyReading<ColumnSkeleton>, after: (name: string) => string[]): Writer {
  const { text, skeleton, problem } = reading;
  const { delimiter, titles, nameColumn } = skeleton;
  const axis = axisOf(problem.axis);
  const start = ({ from, to, track = 0 }: Pick<NewRow, 'from' | 'to' | 'track'>) => {
    const name = problem.tracks?.[track] ?? '';
    return [delimiter === '\t' ? name : quotedCell(name, delimiter), axis.point(from), axis.rightEnd(to)];
  };
  const rest = (name: string) => titles?.slice(3).map((_, i) => (i + 3 === nameColumn ? name : '.')) ?? after(name);
  const row = (each: NewRow) => [...start(each), ...rest(each.name)].join(delimiter);
  // Among other rows, a new one needs as many cells as they have.
  const last = problem.entries.count > 0 ? lineOf(reading, problem.entries.count - 1, {}) : { start: 0, end: 0 };
  const width = text
    .slice(last.start, last.end)
    .trim()
    .split(delimiter === ' ' ? /\s+/ : delimiter).length;
  const rowAmongOthers = (each: NewRow) => {
    const cells = [...start(each), ...rest(each.name)];
    return Array.from({ length: Math.max(3, width) }, (_, i) => cells[i] ?? FILLERS[i]?.(each) ?? '.').join(delimiter);
  };
  const lines = lineWriter(reading, { head: skeleton.head, row });
  return {
    ...lines,
    // Tools such as bedtools merge want their input so.
    sortsByStart: true,
    editor: lineEditor(reading, { row: rowAmongOthers }),
    *recipes(recipes) {
      const { from, to, track } = problem.entries;
      const lineEnd = lineEndOf(text);
      for (const { entry, name, generators } of recipes) {
        const ends = start({ from: from[entry], to: to[entry], track: track?.[entry] });
        yield (
          [
            textCell(problem.tracks?.[track?.[entry] ?? 0] ?? '', '\t'),
            ...ends.slice(1),
            textCell(name, '\t'),
            generators.join(','),
          ].join('\t') + lineEnd
        );
      }
    },
  };
}

/** For the columns of BED that must be numbers: the score, the thick part, the colour and the blocks. */
const FILLERS: Readonly<Partial<Record<number, (row: NewRow) => string>>> = {
  4: () => '0',
  6: ({ from }) => String(from),
  7: ({ to }) => String(to),
  8: () => '0',
  9: () => '1',
  10: ({ from, to }) => String(to - from),
  11: () => '0',
};

// The table of recipes, in the style of any dialect.
import { Notation } from '../../axis/notation';
import { lineEndOf } from '../../text';
import type { TableStyle } from '../dialect';
import type { FamilyReading } from '../types';
import { pointCell, textCell } from './writing';

/** An entry, by its name or its line, with the names of the generators that make it. */
export interface RecipeRow {
  readonly entry: number;
  readonly name: string;
  readonly generators: readonly string[];
}

export function* recipeTable(
  { problem, text }: FamilyReading,
  style: TableStyle,
  recipes: Iterable<RecipeRow>,
): Generator<string> {
  const { entries, tracks } = problem;
  const { separator = '\t', isGenomic, endCells } = style;
  const { titles = { name: 'name', track: tracks && 'track', ends: ['start', 'end'], generators: 'generators' } } =
    style;
  const notation = new Notation(problem);
  const lineEnd = lineEndOf(text);
  const cell = (words: string) => textCell(words, separator);
  if (!isGenomic)
    yield [titles.name, titles.track ?? [], titles.ends, titles.generators].flat().map(cell).join(separator) + lineEnd;
  for (const { entry, name, generators } of recipes) {
    const track = titles.track === undefined ? [] : [cell(tracks?.[entries.track?.[entry] ?? 0] ?? '')];
    const ends =
      endCells?.(entry) ??
      [notation.point(entries.from[entry]), notation.rightEnd(entries.to[entry])].map((end) =>
        pointCell(end, separator),
      );
    const cells = isGenomic ? [...track, ...ends, cell(name)] : [cell(name), ...track, ...ends];
    yield [...cells, generators.join(isGenomic ? ',' : ' ')].join(separator) + lineEnd;
  }
}

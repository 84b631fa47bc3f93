// The table of recipes, in the style of any dialect.
import { Notation } from '../../axis/notation';
import { lineEndOf } from '../../text/lines';
import type { FamilyReading } from '../types';
import { pointCell, textCell, type Delimiter } from './writing';

/** An entry, by its name or its line, with the names of the generators that make it. */
export interface RecipeRow {
  readonly entry: number;
  readonly name: string;
  readonly generators: readonly string[];
}

/** Whatever a dialect leaves out is as for a list: tabs, plain titles, and the ends as the axis spells them. */
export interface TableStyle {
  readonly separator?: Delimiter;
  /** A table with no title for its track has no such column. */
  readonly titles?: {
    readonly name: string;
    readonly track?: string;
    readonly ends: readonly string[];
    readonly generators: string;
  };
  /** The cells of an entry's ends, where the file's own text is to be repeated. */
  readonly endCells?: (entry: number) => string[] | undefined;
  /** As in BED: there is no header, the name follows the ends, and no cell holds a space. */
  readonly isGenomic?: boolean;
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

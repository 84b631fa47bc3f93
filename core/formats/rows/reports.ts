// The tables that are made about a family, in the style of any dialect.

import { looksNumeric } from '../../axis/numerals';
import { type Stretch } from '../../axis/notation';
import { lineEndOf } from '../../text';
import type { Delimiter, TableStyle, NamesOf, NewRow } from '../dialect';
import { labelOf, lineNumberOf } from '../entries';
import type { FamilyReading } from '../types';
import { textCell, quotedCell, spelledAmount } from './writing';
import { endSpeller } from '../written-ends';
import { unfolded } from './fold';
import { type Amounts, amountText } from '../amounts';

/** Spells the cells of such a table. */
export class ReportCells {
  private readonly separator: Delimiter;
  private readonly spell: (ends: Stretch) => string[];
  private readonly spellWhole: (ends: Stretch) => string[];
  private readonly lineEnd: string;

  constructor(
    private readonly reading: FamilyReading,
    style: TableStyle = {},
  ) {
    this.separator = style.separator ?? '\t';
    this.spell = endSpeller(reading, style);
    this.spellWhole = reading.problem.fold ? endSpeller(unfolded(reading), style) : this.spell;
    this.lineEnd = lineEndOf(reading.text);
  }

  readonly text = (words: string) => textCell(words, this.separator);
  /** A negative number is no formula, but a vertex may have any name. */
  readonly point = (spelled: string) => (looksNumeric(spelled) ? quotedCell : textCell)(spelled, this.separator);

  ends(ends: Stretch): string[] {
    return this.spell(ends).map(this.point);
  }

  /** A row of a folded file keeps its own day. */
  endsOf(entry: number): string[] {
    const { from, to } = unfolded(this.reading).problem.entries;
    return this.spellWhole({ from: from[entry], to: to[entry] }).map(this.point);
  }

  track(entry: number): string {
    const { tracks, entries } = this.reading.problem;
    return this.text(tracks?.[entries.track?.[entry] ?? 0] ?? '');
  }

  /** A column that this file has no use for is undefined. */
  line(...cells: (string | number | undefined)[]): string {
    return cells.filter((cell) => cell !== undefined).join(this.separator) + this.lineEnd;
  }
}

/** Writes a table of each entry with the names of the generators that make it. */
export function* recipeTable(reading: FamilyReading, style: TableStyle, namesOf: NamesOf): Generator<string> {
  const { entries, tracks } = reading.problem;
  const { isGenomic, titles = { name: 'name', track: tracks && 'track', ends: ['start', 'end'] } } = style;
  const cells = new ReportCells(reading, style);
  const last = style.titles ? 'Generators' : 'generators';
  if (!isGenomic) yield cells.line(...[titles.name, titles.track ?? [], titles.ends, last].flat().map(cells.text));
  for (let entry = 0; entry < entries.count; entry++) {
    const name = cells.text(labelOf(reading, entry));
    const track = titles.track && cells.track(entry);
    const ends = style.endCells?.(entry) ?? cells.endsOf(entry);
    if (isGenomic) yield cells.line(track, ...ends, name, namesOf(entry).join(','));
    else yield cells.line(name, track, ...ends, namesOf(entry).join(' '));
  }
}

/**
 * One row for each entry and each generator of its recipe, for a join in SQL or a pivot table. Its titles are the same
 * for every file, so that one query serves them all. `line` tells apart rows of one name.
 */
export function* partsTable(
  reading: FamilyReading,
  style: TableStyle,
  partsOf: (entry: number) => Iterable<NewRow>,
  amounts?: Amounts,
) {
  const { entries, tracks, weights } = reading.problem;
  const cells = new ReportCells(reading, style);
  const ofGenerator = ['generator', 'generator_start', 'generator_end', weights && 'copies'];
  yield cells.line('name', tracks && 'track', 'start', 'end', ...ofGenerator, amounts && 'amount', 'line');
  for (let entry = 0; entry < entries.count; entry++) {
    const words = [cells.text(labelOf(reading, entry)), tracks && cells.track(entry)];
    const own = [...words, ...cells.endsOf(entry)];
    const amount = amounts && cells.point(spelledAmount(reading.problem, amountText(amounts, entry)));
    for (const { name, from, to, copies } of partsOf(entry))
      yield cells.line(...own, name, ...cells.ends({ from, to }), copies, amount, lineNumberOf(reading, entry));
  }
}

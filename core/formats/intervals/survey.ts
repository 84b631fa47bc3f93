import { normalise } from '../../text/characters';
import { Excerpt, Fault } from '../../text/excerpt';
import { Lines } from '../../text/lines';
import type { Item } from '../rows/item';
import { numberedHeader, type Header } from '../table/header';
import { cellsOfRow } from '../table/row';
import type { Source } from '../types';
import { UnknownLength } from './grammar/regions';
import { readStatement, TITLE_LINES } from './grammar/statement';
import { delimiterOf } from './tokens/cells';

/** Which of the three dialects of lines a file is in, going by its first lines. */
export type Survey =
  | { readonly kind: 'list' | 'regions' }
  /** `numbered` is set where the user has chosen the columns of a file with no header. */
  | { readonly kind: 'table'; readonly headerStart: number; readonly header?: Header; readonly numbered?: Header };

/** A list of regions may begin with many whole tracks. */
const SURVEYED_LINES = 5000;
const LONGEST_SURVEYED = 100_000;

export function surveyLines({ text, options = {} }: Source): Survey {
  const context = { options, isFirst: true, hasNumbers: false };
  let first: Item | undefined;
  for (const lines = new Lines(text); lines.advance() && lines.number < (first ? TITLE_LINES : SURVEYED_LINES);) {
    const { start } = lines;
    if (lines.end - start > LONGEST_SURVEYED) continue;
    const statement = readStatement(lines, context);
    const isHeader = statement.kind === 'header' || statement.kind === 'question';
    if (isHeader && lines.number < TITLE_LINES)
      return { kind: 'table', headerStart: start, header: 'header' in statement ? statement.header : undefined };
    const [part] = statement.kind === 'intervals' ? statement.parts : [];
    if (part instanceof UnknownLength) return { kind: 'regions' };
    if (!part || part instanceof Fault) continue;
    first ??= part;
    // Words with two numbers may yet be the title of a table.
    context.isFirst &&= part.name !== undefined && part.form === 'row' && part === first;
  }
  const numbered = options.columns && numberedHeader(text, options.columns);
  if (numbered) return { kind: 'table', headerStart: -1, numbered };
  return { kind: first?.form === 'region' || options.format === 'regions' ? 'regions' : 'list' };
}

/** The titles of a file's columns, even where it is not known which are the ends. Without a header they are numbers. */
export function titlesOf({ text }: Source): readonly string[] {
  const survey = surveyLines({ text });
  if (survey.kind !== 'table') return numberedHeader(text, { start: '1', end: '2' })?.titles ?? [];
  if (survey.header) return survey.header.titles;
  const lines = Lines.from(text, survey.headerStart);
  lines.advance();
  const line = new Excerpt(normalise(lines.content), lines.start);
  return cellsOfRow(line, delimiterOf(line), Infinity)?.map(({ content }) => content.text) ?? [];
}

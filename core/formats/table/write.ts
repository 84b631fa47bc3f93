import { Notation } from '../../axis/notation';
import { textAt, type Span } from '../../text';
import type { NewRow, RowEditor, Writer, TableStyle, EndChange } from '../dialect';
import { isWritten, labelledSpanOf, spanOf, Written } from '../entries';
import { lineEditor, lineWriter } from '../rows/line-editor';
import { editedPart, EndWriter, noFormula, quotedCell, spelledAmount, textCell, unusedTitle } from '../rows/writing';
import type { FamilyReading } from '../types';
import { writtenEndOf } from '../written-ends';
import { tableAnnotations } from './annotate';
import { DependentCells, hasDependentCells } from './edits';
import { columnsOfPair } from './ends';
import { scannerFor } from './layout';
import type { TableDetails } from './read';
import type { Scanner } from './scan';

/** Finds the rows of a table again, and writes new ones in its columns. */
export class TableRows {
  readonly scanner: Scanner;
  readonly dependent: DependentCells;
  private readonly ends: EndWriter;
  private readonly notation: Notation;
  /** The cells of the last row, whose style new ones take. */
  private readonly model: Scanner;
  private readonly firstOnTrack: number[] = [];

  constructor(private readonly reading: FamilyReading<TableDetails>) {
    const { layout, lastRow } = reading.details;
    this.scanner = scannerFor(reading.text, layout);
    this.model = scannerFor(reading.text, layout);
    if (lastRow >= 0) this.model.scan(labelledSpanOf(reading.problem.entries, lastRow).start);
    this.dependent = new DependentCells(reading.problem);
    this.ends = new EndWriter(reading);
    this.notation = new Notation(reading.problem);
    if (layout.roles.track.length > 1) reading.problem.entries.track?.forEach((id, i) => (this.firstOnTrack[id] ??= i));
  }

  readonly rowAt = (start: number) => this.scanner.scan(start);

  cellsOf(entry: number): Scanner {
    return this.scanner.scan(labelledSpanOf(this.reading.problem.entries, entry).start);
  }

  private readonly point = (spelled: string) => {
    const { delimiter } = this.scanner.syntax;
    return delimiter === ' ' ? spelled : quotedCell(spelled, delimiter);
  };

  /** See `LineStyle`. */
  readonly fixedRows = () => {
    const { layout, lastRow } = this.reading.details;
    const { roles } = layout;
    const areEndsAlone =
      roles.start.column !== roles.end.column && roles.end.day === undefined && !hasDependentCells(roles);
    return lastRow >= 0 && areEndsAlone ? this.ends.printers(lastRow, this.point) : undefined;
  };

  /** Puts the ends and the track of a new row, and what goes with them, among its other cells. */
  line(cells: string[], row: NewRow): string {
    const { text, problem, details } = this.reading;
    const { roles, syntax } = details.layout;
    const { start, end, track } = roles;
    const { entries, tracks } = problem;
    const model = details.lastRow;
    if (model < 0) return this.notation.interval(row.from, row.to, row.track);
    const { point } = this;
    const ends = this.dependent.times(roles, model, row) ?? this.ends.like(model, row);
    if (start.column !== end.column) [cells[start.column], cells[end.column]] = ends.map((edit) => point(edit.text));
    else if ((tracks && track.length === 0) || entries.standIns)
      cells[start.column] = point(noFormula(this.notation.interval(row.from, row.to, row.track)));
    else cells[start.column] = point(editedPart(text, spanOf(entries, model), ends));
    for (const [column, spelled] of this.dependent.texts(roles, model, this.model, row)) cells[column] = point(spelled);

    if (row.amount !== undefined && roles.amount !== undefined)
      cells[roles.amount] = point(spelledAmount(problem, row.amount));
    const source = track.length > 1 ? this.cellsOf(this.firstOnTrack[row.track ?? 0] ?? 0) : undefined;
    for (const column of track) {
      const own = source?.value(column) ?? tracks?.[row.track ?? 0] ?? '';
      const isStrand = syntax.isGenomic && (own === '+' || own === '-');
      const name = isStrand ? own : noFormula(own);
      cells[column] = syntax.isGenomic && syntax.delimiter === '\t' ? name : quotedCell(name, syntax.delimiter);
    }
    return cells.join(syntax.delimiter);
  }

  /** A row, or the header, with one more cell. */
  withCell(line: string, cell: string): string {
    const { delimiter } = this.scanner.syntax;
    return delimiter === '|' && /\|\s*$/.test(line) ? `${line.trimEnd()} ${cell} |` : line + delimiter + cell;
  }

  /** The header with more titles. Markdown needs the rule under it too. */
  headerWith(titles: readonly string[]): (Span & { text: string }) | undefined {
    const { text, details } = this.reading;
    const { header } = details.layout;
    if (!header) return undefined;
    const rule = ruleAfter(text, header);
    const titled = titles.reduce((line, title) => this.withCell(line, title), textAt(text, header));
    const ruled = rule && titles.reduce((line) => this.withCell(line, '---'), rule);
    return { start: header.start, end: header.end + rule.length, text: titled + ruled };
  }
}

export function tableCellsUnder(reading: FamilyReading<TableDetails>, title: RegExp) {
  const column = reading.details.layout.titles.findIndex((each) => title.test(each));
  if (column < 0) return undefined;
  const rows = new TableRows(reading);
  return (entry: number) => rows.cellsOf(entry).value(column) || undefined;
}

function ruleAfter(text: string, { end }: Span): string {
  return /^(?:\r\n?|\n)[-: ]*\|[-:| ]*(?=[\r\n]|$)/.exec(text.slice(end, end + 100_000))?.[0] ?? '';
}

/** New rows have the table's own columns, of which only the ends, their day, the name and the track are filled. */
export function tableWriter(reading: FamilyReading<TableDetails>): Writer {
  const { text, problem, details, onlyDay } = reading;
  const { header, titles, roles, syntax, hasRowNames } = details.layout;
  const rows = new TableRows(reading);
  const columnOf = (title: string) => titles.findIndex((each) => each.toLowerCase() === title.toLowerCase());
  /** What a row shows beside its ends, each with its column, or with -1 for a new one. */
  const extrasFor = (hasCounts: boolean) =>
    [
      hasCounts && roles.name < 0 && { title: 'Name', column: -1, of: ({ name }: NewRow) => name },
      // The user's own column of that title holds something else.
      hasCounts && {
        title: columnOf('Count') < 0 ? 'Count' : 'Rows',
        column: -1,
        of: ({ count }: NewRow) => String(count),
      },
      problem.weights && { title: 'Copies', column: columnOf('Copies'), of: ({ copies = '' }: NewRow) => copies },
    ].flatMap((extra) => (extra && details.lastRow >= 0 ? extra : []));
  const assigned = [...columnsOfPair(roles), ...roles.track, roles.name, roles.size?.column];
  const isNew = ({ column }: { column: number }) => column < 0 || assigned.includes(column);
  const day = onlyDay && { column: titles.indexOf(onlyDay.title), cell: textCell(onlyDay.text, syntax.delimiter) };
  const rowWith = (extras: ReturnType<typeof extrasFor>) => (each: NewRow) => {
    // Where spaces part the cells, none can be empty.
    const cells: string[] = titles.map(() => (syntax.delimiter === ' ' ? 'NA' : ''));
    if (day && day.column >= 0) cells[day.column] = day.cell;
    if (roles.name >= 0) cells[roles.name] = each.name;
    if (hasRowNames) cells[0] = text[header?.start ?? 0] === '"' ? `"${each.name}"` : each.name;
    for (const extra of extras) if (!isNew(extra)) cells[extra.column] = extra.of(each);
    return extras.filter(isNew).reduce((line, extra) => rows.withCell(line, extra.of(each)), rows.line(cells, each));
  };
  const headerFor = (hasCounts: boolean) => {
    const added = extrasFor(hasCounts).filter(isNew);
    return added.length > 0 ? rows.headerWith(added.map(({ title }) => unusedTitle(title, titles))) : undefined;
  };
  const [row, withCopies] = [rowWith(extrasFor(false)), headerFor(false)];
  const titled = header ? [{ start: header.start, end: header.end + ruleAfter(text, header).length }] : [];
  const style = { rowAt: rows.rowAt, row };

  const lines = lineEditor(reading, style, details.count);
  const endEdits = (change: EndChange) =>
    rows.cellsOf(change.entry).count > 1 ? rows.dependent.edits(roles, rows.scanner, change) : change.edits;
  const replaceRows: RowEditor['replaceRows'] = (kept, added, splice) => {
    if (withCopies && added.length > 0) {
      if (withCopies.end > problem.entries.start[0])
        return 'the generators need a column for their copies, and there are rows above the header';
      splice.replace(withCopies.start, withCopies.end, withCopies.text);
    }
    return lines.replaceRows(kept, added, splice);
  };
  return {
    generators(added, hasCounts) {
      const own = headerFor(hasCounts);
      return lineWriter(
        reading,
        { row: rowWith(extrasFor(hasCounts)), fixedRows: rows.fixedRows },
        own ? [own] : titled,
      ).generators(added, hasCounts);
    },
    chosen: lineWriter(reading, style, titled).chosen,
    tableStyle: tableStyleOf(reading),
    annotations: (namesOf) => tableAnnotations(reading, namesOf),
    editor: { replaceRows, endEdits: hasDependentCells(roles) ? endEdits : undefined },
  };
}

function tableStyleOf({ text, problem: { entries }, details }: FamilyReading<TableDetails>): TableStyle {
  const { header, titles, roles, syntax } = details.layout;
  const { start, end, length, name, track } = roles;
  // Spaces could not part cells that list several generators.
  const separator = syntax.delimiter === ' ' || syntax.delimiter === '|' ? '\t' : syntax.delimiter;
  const title = (column: number, otherwise: string) => (header && titles[column]) || otherwise;
  const isJoined = start.day !== undefined;
  const isWhole = start.column === end.column && !isJoined;
  const pair = [title(start.column, 'Start'), title(end.column, length ? 'Length' : 'End')];
  return {
    separator,
    titles: {
      name: title(name, name < 0 ? 'Line' : 'Name'),
      track: track.length > 0 ? title(track.length === 1 ? track[0] : -1, 'Track') : undefined,
      ends: isJoined ? ['Start', 'End'] : isWhole ? [title(start.column, 'Interval')] : pair,
    },
    hasOwnNumberStyle: true,
    endCells(entry) {
      if (isWhole) return [textCell(textAt(text, spanOf(entries, entry)), separator)];
      if (isJoined || !isWritten(entries, entry, Written.Row)) return undefined;
      return [2 * entry, 2 * entry + 1].map((side) => quotedCell(writtenEndOf(text, entries, side).old, separator));
    },
  };
}

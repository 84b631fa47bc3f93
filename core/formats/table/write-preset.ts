import { textAt, type Span } from '../../text';
import type { EndChange, NewRow, RowEditor, Writer } from '../dialect';
import { lineEditor, lineWriter } from '../rows/line-editor';
import { mapped } from '../rows/writing';
import type { FamilyReading } from '../types';
import { tableAnnotations } from './annotate';

import type { Preset } from './preset';
import type { TableDetails } from './read';
import { TableRows } from './write';

/** Rows are valid in the format, and hold no measurement that was not made. Where both cannot be, it says so. */
export function presetWriter(reading: FamilyReading<TableDetails>, usual: Preset): Writer {
  const { text, problem, details } = reading;
  const { layout, head = [], laterGroups = [], extension = '', lastRow } = details;
  const { entries } = problem;
  const rows = new TableRows(reading);
  const model = lastRow < 0 ? [] : rows.cellsOf(lastRow).texts().slice(0, rows.scanner.used);
  const headText = text.slice(0, head.at(-1)?.end ?? 0);
  const preset = { ...usual, ...usual.variant?.(model, headText) };
  const { rules, reference } = preset;
  const measurement = rules?.measurement?.(model, extension, headText);
  const asWideAs = (like: readonly string[], cells: readonly string[]) =>
    like.map((_, column) => cells[column] ?? preset.filler ?? '.');
  const titledRow = (name: string) => {
    const cells = preset.name > preset.end ? [] : preset.newRow(name);
    cells[layout.roles.name] = name;
    return asWideAs(layout.titles, cells);
  };
  const { name: nameColumn, track: trackColumns } = layout.roles;
  const like = (cells: readonly string[], row: NewRow) => {
    const made = rules?.rowLike?.(cells, row) ?? asWideAs(cells, preset.newRow(row.name));
    return nameColumn > preset.name && nameColumn < made.length ? made.with(nameColumn, row.name) : made;
  };
  // A new row is as short as the format allows, but must reach each column that has a role, such as a strand.
  // BED has a place for a sum, in its fifth column. The other formats have it in the column of the amounts.
  const amountColumn = preset.countColumn === undefined ? (layout.roles.amount ?? -1) : -1;
  const reached = [nameColumn, amountColumn, ...trackColumns];
  const width = Math.max(preset.newRow('').length, ...reached.map((column) => column + 1));
  const shortest = Array.from({ length: width }, (_, column) => model[column] ?? '');
  const alone = (row: NewRow) =>
    rows.line(layout.header && !measurement ? titledRow(row.name) : like(shortest, row), row);
  const { attribute, countColumn } = preset;
  const countAt =
    countColumn !== undefined && [nameColumn, ...trackColumns].includes(countColumn) ? width : countColumn;
  const counted = (row: NewRow) => {
    const cells = like(shortest, row);
    if (attribute) cells[preset.name] = attribute(cells[preset.name], 'count', String(row.count));
    else if (countAt !== undefined)
      return rows.line(Object.assign(cells, { [countAt]: row.amount ?? String(row.count) }), {
        ...row,
        amount: undefined,
      });
    return rows.line(cells, row);
  };
  const lacksCounts = !attribute && countAt === undefined;
  // The head would claim a format, titles or a group that the new rows do not have.
  const namesOneGroup = (line: Span) => laterGroups.length > 0 && preset.groupLine?.test(textAt(text, line));
  const headFor = (showsCounts: boolean) =>
    measurement
      ? []
      : head.filter((line) => !namesOneGroup(line) && (!showsCounts || line.start !== layout.header?.start));
  // Among other rows, a new one needs as many cells as they have.
  const amongOthers = (row: NewRow) => (layout.header ? alone(row) : rows.line(like(model, row), row));
  const lines = lineEditor(reading, { row: amongOthers });
  const { chosen } = lineWriter(reading, { row: alone, keepsPlaces: true }, [...head, ...laterGroups]);
  const refers = () => reference !== undefined && text.search(reference) >= 0;
  const replaceRows: RowEditor['replaceRows'] = (kept, added, splice) => {
    if (measurement && added.length > 0)
      return `each row of this file has ${measurement}, and a generator has none. “Show a result…” gives them as plain BED`;
    if (laterGroups.length > 0 && added.length > 0)
      return 'this file has several track lines, and a generator belongs under none. “Show a result…” gives a file of its own';
    if (kept.includes(0) && refers())
      return 'rows of this file refer to one another. “Show a result…” gives a file of its own';
    return lines.replaceRows(kept, added, splice);
  };
  const endEdits = (change: EndChange) => {
    const old = { from: entries.from[change.entry], to: entries.to[change.entry] };
    const more = rules?.follow?.(rows.cellsOf(change.entry), old, change) ?? [];
    return typeof more === 'string' ? more : [...change.edits, ...more];
  };
  return {
    generators(added, hasCounts) {
      const showsCounts = hasCounts && !lacksCounts;
      // From its seventh column on, BED repeats the ends.
      const fixedRows = rules?.rowLike && width > 6 ? undefined : rows.fixedRows;
      return lineWriter(reading, { row: showsCounts ? counted : alone, fixedRows }, headFor(showsCounts)).generators(
        added,
        hasCounts,
      );
    },
    lacksCounts,
    note:
      measurement && `The generators are plain BED, since each row of this file has ${measurement} and they have none.`,
    // Tools such as bedtools merge want their input so.
    sortsByStart: true,
    chosen: (members) => (reference ? mapped(chosen(members), (line) => without(reference, line)) : chosen(members)),
    annotations: (namesOf) => tableAnnotations(reading, namesOf, preset),
    editor: { replaceRows, endEdits: rules?.follow && model.length > 6 ? endEdits : undefined },
    tableStyle: { isGenomic: true },
  };
}

/** A row without some of its attributes. If they were all, a dot takes their place. */
function without(attributes: RegExp, line: string): string {
  const shorter = line.replace(attributes, '');
  return shorter.replace(/\t(?=[\r\n])/, '\t.').replace(/;(?=[\r\n])/, '');
}

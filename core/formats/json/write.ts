import { range } from 'd3-array';
import { axisOf } from '../../axis/axes';
import { lineEndOf, replacement, textAt } from '../../text';
import type { EndChange, NewRow, RowEditor, Writer } from '../dialect';
import { isWritten, nameOf, spanOf, spanOfName, Written } from '../entries';
import { editedPart, EndWriter, mapped, unusedTitle } from '../rows/writing';
import { DependentCells, hasDependentCells } from '../table/edits';
import type { FamilyReading } from '../types';
import { jsonAnnotations } from './annotate';
import { Fields } from './fields';
import type { JsonDetails } from './read';
import { unfolded } from '../rows/fold';
import { endSpeller } from '../written-ends';

const NO_ROWS = 'this file has a list for each column, and no rows. “Show a result…” gives a file of its own';

/** New records are copies of the last one, with other ends, and with another name and track where it has them. */
export function jsonWriter(reading: FamilyReading<JsonDetails>): Writer {
  const { text, problem, details } = reading;
  const { entries } = problem;
  const lineEnd = lineEndOf(text);
  const isByColumn = details.byColumn.length > 0;
  const last = entries.count - 1;
  const recordOf = (entry: number) => text.slice(entries.start[entry], entries.end[entry]);
  const hasOwnName = entries.nameStart[last] >= entries.start[last] && entries.nameEnd[last] > entries.nameStart[last];
  const allRoles = [...details.roles.values()].filter((roles) => roles !== undefined);
  const hasDays = reading.onlyDay !== undefined || allRoles.some(({ start }) => start.day !== undefined);
  const dependent = new DependentCells(problem);
  const isModel =
    last >= 0 &&
    !isByColumn &&
    !entries.standIns &&
    !hasDays &&
    !isWritten(entries, last, Written.Length) &&
    recordOf(last).split(',').length === 2 + Number(hasOwnName) + Number(details.lastTrack !== undefined);
  const hasTracksOutside =
    problem.tracks !== undefined && !details.lastTrack && !allRoles.some(({ track }) => track.length > 1);
  const ends = new EndWriter(reading);
  const plainRecord = plainRecords(reading);

  const record = (row: NewRow) => {
    const track = problem.tracks?.[row.track ?? 0] ?? '';
    if (!isModel || (problem.tracks && !details.lastTrack) || (row.copies ?? row.count) !== undefined)
      return plainRecord(row);
    const edits = [
      ...ends.like(last, row),
      ...(hasOwnName ? [replacement(spanOfName(entries, last), row.name)] : []),
      ...(details.lastTrack ? [replacement(details.lastTrack, escaped(track))] : []),
    ];
    return editedPart(text, spanOf(entries, last), edits);
  };
  function* file(records: Iterable<string>): Generator<string> {
    for (const line of reading.directives?.head ?? []) yield textAt(text, line) + lineEnd;
    let separator = details.isSequence ? '' : `[${lineEnd}  `;
    let isEmpty = true;
    for (const each of records) {
      yield separator + each + (details.isSequence ? lineEnd : '');
      separator = details.isSequence ? '' : `,${lineEnd}  `;
      isEmpty = false;
    }
    if (!details.isSequence) yield isEmpty ? `[]${lineEnd}` : `${lineEnd}]${lineEnd}`;
  }
  const wholeRecord = plainRecords(unfolded(reading));
  // A record that has its track outside it cannot stand alone as it is written.
  const chosen = (entry: number) => {
    if (!hasTracksOutside && !isByColumn) return recordOf(entry);
    const { from, to, track } = unfolded(reading).problem.entries;
    return wholeRecord({ from: from[entry], to: to[entry], track: track?.[entry], name: nameOf(reading, entry) ?? '' });
  };
  const endEdits = (change: EndChange) => {
    const fields = Fields.at(text, entries.start[change.entry]);
    const roles = fields && details.roles.get(fields.shape);
    return fields && roles ? dependent.edits(roles, fields, change) : change.edits;
  };
  return {
    generators: (rows) => file(mapped(rows, record)),
    chosen: (members) => file(mapped(members, chosen)),
    annotations: (namesOf) => jsonAnnotations(reading, namesOf),
    editor: {
      endEdits: isByColumn || allRoles.some(hasDependentCells) ? endEdits : undefined,
      replaceRows: isByColumn ? () => NO_ROWS : recordReplacer(reading, record),
    },
  };
}

/** Each run of records with only commas between them is written again, with those that stay. */
function recordReplacer(
  reading: FamilyReading<JsonDetails>,
  record: (row: NewRow) => string,
): RowEditor['replaceRows'] {
  const { text, problem, details } = reading;
  const { entries } = problem;
  const last = entries.count - 1;
  const startOf = (entry: number) => entries.start[entry] - entries.lead[entry];
  const gap = (entry: number) => text.slice(entries.end[entry], startOf(entry + 1));
  const adjoinsNext = (entry: number) => entry < last && /^[\s,]*$/.test(gap(entry));
  const withKey = (row: NewRow) => (entries.lead[last] > 0 ? `"${row.name}": ` : '') + record(row);
  return (kept, added, splice) => {
    const separator = last > 0 && adjoinsNext(last - 1) ? gap(last - 1) : details.isSequence ? lineEndOf(text) : ', ';
    for (let first = 0; first <= last;) {
      let end = first + 1;
      while (adjoinsNext(end - 1)) end++;
      const staying = range(first, end).filter((entry) => kept[entry]);
      const endOf = (entry: number) => (entry === staying.at(-1) ? entries.end[entry] : startOf(entry + 1));
      const old = staying.map((entry) => text.slice(startOf(entry), endOf(entry))).join('');
      const all = [old, ...(end > last ? added.map(withKey) : [])];
      splice.replace(startOf(first), entries.end[end - 1], all.filter(Boolean).join(separator));
      first = end;
    }
  };
}

/** Escapes a text for either kind of quotes. */
function escaped(text: string): string {
  return JSON.stringify(text).slice(1, -1).replaceAll("'", '\\u0027');
}

/** Gives the function that writes a record with our own keys, for a file whose records cannot serve as a model. */
function plainRecords(reading: FamilyReading<JsonDetails>): (row: NewRow) => string {
  const { problem, onlyDay } = reading;
  const { axis, tracks, circle } = problem;
  const spell = endSpeller(reading);
  const keys = [...reading.details.roles.keys()].flatMap((shape) => shape.toLowerCase().split('\n'));
  const countKey = keys.includes('count') ? unusedTitle('rows', keys) : 'count';
  const { isNamed } = axisOf(axis);
  const day = onlyDay && { [onlyDay.title]: onlyDay.text };
  return ({ from, to, track = 0, name, copies, count, amount }) => {
    const [start, end] = spell({ from, to }).map((point) => (isNamed ? point : Number(point)));
    // An arc that ends with the circle is written so, and not as one that wraps to 0.
    const last = to === circle && end === 0 ? to : end;
    const record = JSON.stringify({
      ...day,
      name: name || undefined,
      track: tracks?.[track],
      start,
      end: last,
      copies,
      [countKey]: count,
    });
    // A sum keeps all its digits, even those that a double would lose.
    return amount === undefined
      ? record
      : `${record.slice(0, -1)},${JSON.stringify(problem.amounts?.title)}:${amount}}`;
  };
}

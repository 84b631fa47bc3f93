import { insertion, type Edit } from '../../text';
import type { NamesOf } from '../dialect';
import { unusedTitle } from '../rows/writing';
import type { FamilyReading } from '../types';
import { Fields, isObject, textOf } from './fields';
import { membersOf, Parser, type Compound } from './parse';
import type { JsonDetails } from './read';
import { columnRows } from './records';

/** The edits that add one more key to each record. A pair has no keys, and so is put into an object. */
export function* jsonAnnotations(reading: FamilyReading<JsonDetails>, namesOf: NamesOf): Generator<Edit> {
  const { text, problem, details } = reading;
  const { start, end, count } = problem.entries;
  const valueAt = (at: number) => new Parser(text, at).member().value;
  let tables = 0;
  for (let entry = 0; entry < count;) {
    let table: Compound | undefined;
    while (details.byColumn[tables] < start[entry]) table = valueAt(details.byColumn[tables++]) as Compound;
    if (table && start[entry] < table.end) {
      const lists: string[] = [];
      for (const row of columnRows(text, table, true)?.() ?? []) {
        const isRead = row instanceof Fields && row.values.some((value) => value.start === start[entry]);
        lists.push(JSON.stringify(isRead ? namesOf(entry++) : []));
      }
      yield withKey(text, table, asColumn(text, table, lists));
      continue;
    }
    const record = valueAt(start[entry]);
    const names = JSON.stringify(namesOf(entry));
    if (isObject(record)) yield withKey(text, record, names);
    else yield* [insertion(start[entry], '{"interval": '), insertion(end[entry], `, "generators": ${names}}`)];
    entry++;
  }
}

function withKey(text: string, object: Compound, value: string): Edit {
  const members = [...membersOf(text, object)];
  const key = unusedTitle(
    'generators',
    members.map((member) => textOf(text, member.key)),
  );
  return insertion(members[members.length - 1].value.end, `, "${key}": ${value}`);
}

/** As pandas writes them, the other columns are objects with a key for each row. */
function asColumn(text: string, table: Compound, cells: readonly string[]): string {
  const model = table.members.map(({ value }) => value).find(isObject);
  const keys = model && Array.from(membersOf(text, model), ({ key }) => JSON.stringify(textOf(text, key)));
  return keys?.length === cells.length
    ? `{${cells.map((cell, i) => `${keys[i]}: ${cell}`).join(', ')}}`
    : `[${cells.join(', ')}]`;
}

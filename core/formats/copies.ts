import { Fields, isObject } from './json/fields';
import { Parser } from './json/parse';
import type { TableDetails } from './table/read';
import { TableRows } from './table/write';
import type { FamilyReading } from './types';

const AMOUNT = String.raw`\d[\d,]*(?:\.\d+)?`;
const BEFORE = new RegExp(String.raw`(${AMOUNT}) ?× ?(?:[^\s:]+:)?$`);
const AFTER = new RegExp(String.raw`^[^\r\n#]*# (${AMOUNT}) cop(?:y|ies)\b`);

/** Gives the function from an entry to its number of copies, as any of our writers would have written that. It is not checked. */
export function copiesIn(reading: FamilyReading): (entry: number) => string | undefined {
  const { text, format } = reading;
  const { start, end } = reading.problem.entries;
  const isCopies = (title: string) => /^copies$/i.test(title);
  if (format === 'json') {
    return (entry) => {
      const { value } = new Parser(text, start[entry]).member();
      const fields = isObject(value) ? Fields.of(text, value) : undefined;
      return fields?.titles.some(isCopies) ? fields.value(fields.titles.findIndex(isCopies)) : undefined;
    };
  }
  const table = format === 'table' ? (reading as FamilyReading<TableDetails>) : undefined;
  const column = table?.details.layout.titles.findIndex(isCopies) ?? -1;
  if (table && column >= 0) {
    const rows = new TableRows(table);
    return (entry) => rows.cellsOf(entry).value(column) || undefined;
  }
  return (entry) =>
    (BEFORE.exec(text.slice(Math.max(0, start[entry] - 200), start[entry])) ??
      AFTER.exec(text.slice(end[entry], end[entry] + 200)))?.[1].replaceAll(',', '');
}

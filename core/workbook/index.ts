// Turns the sheets of an Excel workbook into CSV for the table reader. It is a bundle of its own, loaded when needed.
import { strFromU8, unzipSync, zipSync, type Unzipped } from 'fflate';
import readSheets from 'read-excel-file/universal';
import { csvOf, type Cell, type Merge } from './csv';

/** Line n of its text is row n of the sheet. */
export interface Sheet {
  readonly name: string;
  readonly isHidden: boolean;
  readonly text: string;
}

const MAX_UNPACKED = 256 * 2 ** 20;
const MAX_CELLS = 20_000_000;
/** A cell that has only a format is an empty element. */
const FILLED_CELL = /<(?:\w+:)?c (?:[^<>]*? )?r=["']([A-Z]+)(\d+)["'][^<>/]*>(?!<\/)/g;

/** Gives the sheets that hold data, hidden ones last. Throws an error that says what is wrong with the file. */
export async function sheetsOf(bytes: Uint8Array): Promise<Sheet[]> {
  if (bytes[0] === 0xd0 && bytes[1] === 0xcf)
    throw new Error('this workbook is encrypted, or is an old .xls file. Save it as .xlsx with no password, or as CSV');
  const parts = unpacked(bytes);
  const xmlOf = (name: string) => (name in parts ? strFromU8(parts[name]) : '');
  const workbook = xmlOf('xl/workbook.xml');
  if (workbook === '') throw new Error('this zip archive is no Excel workbook. Save the sheet as .xlsx or CSV');
  for (const name of Object.keys(parts)) checkReach(xmlOf(name));
  // The library gets what was unpacked within the limit, so that it cannot unpack more.
  const stored = zipSync(parts, { level: 0 });
  const sheets = await readSheets(new Blob([stored])).catch(damaged);
  const relations = tagsIn(xmlOf('xl/_rels/workbook.xml.rels'), 'Relationship');
  const is1904 = /^(?:1|true)$/.test(tagsIn(workbook, 'workbookPr').at(0)?.date1904 ?? '');
  return tagsIn(workbook, 'sheet')
    .filter(({ id }) => relations.some(({ Id, Type }) => Id === id && Type?.endsWith('/worksheet')))
    .map(({ id, state = 'visible' }, i) => {
      const path = relations.find(({ Id }) => Id === id)?.Target?.replace(/^(?:\/xl\/)?/, 'xl/') ?? '';
      const merges = tagsIn(xmlOf(path), 'mergeCell').flatMap(({ ref = '' }) => mergeOf(ref));
      return {
        name: sheets[i].sheet,
        isHidden: state !== 'visible',
        text: csvOf(sheets[i].data as Cell[][], merges, is1904),
      };
    })
    .filter(({ text }) => text.trim() !== '')
    .sort((a, b) => Number(a.isHidden) - Number(b.isHidden));
}

/** A part never unpacks to more than the size that the archive states for it. */
function unpacked(bytes: Uint8Array): Unzipped {
  let size = 0;
  const tooLarge = new Error(
    `unpacked, this workbook is larger than ${MAX_UNPACKED / 2 ** 20} MiB, which is the limit`,
  );
  try {
    return unzipSync(bytes, {
      filter({ name, originalSize }) {
        const isNeeded = /\.(?:xml|rels)$/.test(name);
        if (isNeeded && (size += originalSize) > MAX_UNPACKED) throw tooLarge;
        return isNeeded;
      },
    });
  } catch (error) {
    if (error === tooLarge) throw error;
    return damaged();
  }
}

/** The library fills in every cell up to the furthest that holds a value, so one stray cell could exhaust the memory. */
function checkReach(xml: string): void {
  let [lastRow, lastColumn] = [0, ''];
  for (const [, column, row] of xml.matchAll(FILLED_CELL)) {
    lastRow = Math.max(lastRow, Number(row));
    if (columnNumber(column) > columnNumber(lastColumn)) lastColumn = column;
  }
  if (lastRow * columnNumber(lastColumn) <= MAX_CELLS) return;
  const reach = `a sheet reaches to row ${lastRow} and column ${lastColumn}`;
  throw new Error(`${reach}. The limit is ${MAX_CELLS.toLocaleString('en')} cells, so clear any stray ones`);
}

/** From 1 for A. */
function columnNumber(letters: string): number {
  let number = 0;
  for (let i = 0; i < letters.length; i++) number = 26 * number + letters.charCodeAt(i) - 64;
  return number;
}

function damaged(): never {
  throw new Error('this workbook is damaged or cut short');
}

/** The attributes of each element of a name, without their prefixes. The library gives none of these. */
function tagsIn(xml: string, name: string): Partial<Record<string, string>>[] {
  return Array.from(xml.matchAll(new RegExp(`<(?:\\w+:)?${name}\\s((?:[^<>"]|"[^"]*")*)`, 'g')), ([, attributes]) =>
    Object.fromEntries(Array.from(attributes.matchAll(/\b(\w+)=["']([^"']*)/g), ([, key, value]) => [key, value])),
  );
}

/** From a range such as `A2:A5`. */
function mergeOf(range: string): Merge[] {
  const [, letters = '', first, last] = /^([A-Z]+)(\d+):[A-Z]+(\d+)$/.exec(range) ?? [];
  return letters ? [{ column: columnNumber(letters) - 1, first: Number(first) - 1, last: Number(last) - 1 }] : [];
}

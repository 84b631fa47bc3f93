// Files that are no text, and are read through a text that is made from them. The command line and the editor share this.
import { read } from './formats/read';
import { previewOfTable } from './formats/preview';
import { sizeOf, type Source } from './formats/types';
import type { ReadOptions } from './options';
import { plural, quoted } from './text';
import type { SheetText, Workbook } from './workbook';
import { plainPbm } from './formats/picture/raw-pbm';
import { pngLine } from './formats/picture/read';

/** The text that stands for a file. */
export interface MadeText extends Source {
  /** What to tell the user about how it was made. */
  readonly notes: readonly string[];
}

/** So many rows show what a sheet is. */
const FIRST_ROWS = 300;

/** The first bytes of a zip archive, and of the container in which Excel keeps old and encrypted workbooks. */
const WORKBOOKS = ['80,75,3,4', '208,207,17,224'];
const PNG = '137,80,78,71';

/** The text of a workbook's sheet or of a picture, and undefined for any other file. Throws an error that says what is wrong. */
export async function madeText(
  bytes: Uint8Array,
  sheet?: string,
  options?: ReadOptions,
): Promise<MadeText | undefined> {
  const signature = bytes.subarray(0, 4).join();
  if (WORKBOOKS.includes(signature)) return sheetAsText(bytes, sheet, options);
  if (sheet !== undefined) throw new Error('this is no workbook, so it has no sheets');
  const png = signature === PNG ? await (await import('./png')).drawingOf(bytes) : undefined;
  const text = png ? pngLine(png.cells) + png.rows : plainPbm(bytes);
  return text === undefined ? undefined : { text, extension: 'polyomino', notes: [] };
}

/** The reader of workbooks is a bundle of its own, so that no other file pays for loading it. */
async function workbookOf(bytes: Uint8Array): Promise<Workbook> {
  return new (await import('./workbook')).Workbook(bytes);
}

/** The names of the sheets that may hold data. It reads none that is large. */
export async function sheetsOf(bytes: Uint8Array): Promise<string[]> {
  return (await workbookOf(bytes)).names();
}

/** A sheet as CSV: the one that is named, or else the first that has intervals. Throws an error that says what is wrong. */
export async function sheetAsText(bytes: Uint8Array, wanted?: string, options?: ReadOptions): Promise<MadeText> {
  const workbook = await workbookOf(bytes);
  const names = workbook.names();
  const listed = names.map(quoted).join(', ');
  const candidates = names.filter((name) => wanted === undefined || name.toLowerCase() === wanted.toLowerCase());
  const chosen = firstWithIntervals(workbook, candidates, options);
  if (!chosen && wanted !== undefined && names.length > 0)
    throw new Error(`no sheet named ${quoted(wanted)} holds data. These do: ${listed}`);
  if (!chosen) throw new Error('no sheet holds any data');

  const { name, sheet } = chosen;
  if (sheet.hasDoubtfulTimes) {
    const source = beginningOf(sheet, options);
    const { roles } = previewOfTable(source, read(source)) ?? {};
    if (roles && roles.start.day === undefined) sheet.matchTimes(roles.start.column, roles.end.column);
  }
  const notes: string[] = [];
  if (wanted === undefined && names.length > 1) {
    const why = name === names[0] ? '' : ', since it is the first that has intervals';
    notes.push(`The sheet ${quoted(name)} is read${why}. Choose among ${listed} with --sheet.`);
  }
  if (sheet.hiddenRows > 0)
    notes.push(`${plural(sheet.hiddenRows, 'hidden row is', 'hidden rows are')} counted like the others.`);
  return { text: sheet.csv(), extension: 'csv', notes };
}

function beginningOf(sheet: SheetText, options?: ReadOptions): Source {
  return { text: sheet.csv(FIRST_ROWS), extension: 'csv', options };
}

/** If no sheet has intervals, it gives the first that holds anything, so that the user learns what is wrong with that. */
function firstWithIntervals(workbook: Workbook, names: readonly string[], options?: ReadOptions) {
  let first: { name: string; sheet: SheetText } | undefined;
  for (const name of names) {
    let sheet: SheetText;
    try {
      sheet = workbook.read(name);
    } catch (error) {
      if (first) continue;
      throw error;
    }
    if (sheet.isEmpty) continue;
    first ??= { name, sheet };
    if (names.length === 1 || hasIntervals(beginningOf(sheet, options))) return { name, sheet };
  }
  return first;
}

/** A table has them even if it has faults, or needs a choice. Among notes, one line may look like an interval by chance. */
function hasIntervals(source: Source): boolean {
  const reading = read(source);
  const { problem, findings, counts, skipped } = reading;
  if (findings.some(({ code, fixes = [] }) => code === 'question' && fixes.length > 0)) return true;
  const { roles, rows = [] } = previewOfTable(source, reading) ?? {};
  const hasNumbers = rows.some(({ cells }) => /\d/.test(cells[roles?.start.column ?? -1] ?? ''));
  return hasNumbers || sizeOf(problem) > counts.error + skipped;
}

// Writes small workbooks part by part, as ECMA-376 describes them, so that the tests need no other program.
import { strToU8, zipSync } from 'fflate';

const RELATION = 'http://schemas.openxmlformats.org/officeDocument/2006/relationships';
const relations = (list) =>
  `<Relationships>${list.map(([kind, target], i) => `<Relationship Id="r${i}" Type="${RELATION}/${kind}" Target="${target}"/>`).join('')}</Relationships>`;

/** A cell is a text, a number, or `{ xml }` with all that stands after `<c `. */
function cellXml(cell) {
  if (typeof cell === 'string') return `<c t="inlineStr"><is><t>${cell}</t></is></c>`;
  return typeof cell === 'number' ? `<c><v>${cell}</v></c>` : `<c ${cell.xml}</c>`;
}

export const typed = (type, value) => ({ xml: `t="${type}"><v>${value}</v>` });
/** A number in the nth of the workbook's `formats`, from 1. */
export const styled = (style, value) => ({ xml: `s="${style}"><v>${value}</v>` });

/** Each sheet is a list of rows, of which one may be `{ hidden: cells }`, or else a whole `sheetData`, or null for a chart. */
export function workbook(sheets, { formats = [], settings = '', strings = [] } = {}) {
  const list = Object.entries(sheets);
  const rowXml = (row) => `<row${row.hidden ? ' hidden="1"' : ''}>${(row.hidden ?? row).map(cellXml).join('')}</row>`;
  const dataOf = (rows) => (typeof rows === 'string' ? rows : (rows ?? []).map(rowXml).join(''));
  const ids = formats.map((format, i) => (typeof format === 'number' ? format : 200 + i));
  const codes = formats.map((code, i) =>
    typeof code === 'string' ? `<numFmt numFmtId="${ids[i]}" formatCode="${code}"/>` : '',
  );
  const parts = {
    '_rels/.rels': relations([['officeDocument', 'xl/workbook.xml']]),
    'xl/workbook.xml': `<workbook xmlns:r="${RELATION}"><workbookPr ${settings}/><sheets>${list.map(([name], i) => `<sheet name="${name}" r:id="r${i}"/>`).join('')}</sheets></workbook>`,
    'xl/_rels/workbook.xml.rels': relations(
      list.map(([, rows], i) => [rows ? 'worksheet' : 'chartsheet', `sheets/${i}.xml`]),
    ),
    'xl/styles.xml': `<styleSheet><numFmts>${codes.join('')}</numFmts><cellXfs>${[0, ...ids].map((id) => `<xf numFmtId="${id}"/>`).join('')}</cellXfs></styleSheet>`,
    'xl/sharedStrings.xml': `<sst>${strings.map((each) => `<si>${each}</si>`).join('')}</sst>`,
    ...Object.fromEntries(
      list.map(([, rows], i) => [
        `xl/sheets/${i}.xml`,
        `<worksheet><sheetData>${dataOf(rows)}</sheetData></worksheet>`,
      ]),
    ),
  };
  return zipSync(Object.fromEntries(Object.entries(parts).map(([name, xml]) => [name, strToU8(xml)])));
}

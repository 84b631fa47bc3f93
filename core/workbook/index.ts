// Turns a sheet of an Excel workbook into CSV for the table reader. It is a bundle of its own, loaded when needed.
import { Archive } from './archive';
import { SheetText } from './csv';
import { gridIn, sharedStringsIn, type Shared } from './grid';
import { stylesIn } from './styles';
import { damaged, elementsIn, isTrue, visit } from './xml';

export type { SheetText };

/** A worksheet that unpacks to more than this is taken to hold data, without a look. */
const SURELY_FILLED = 1 << 14;

/** Its methods throw an error that says what is wrong with the file. */
export class Workbook {
  private readonly archive: Archive;
  /** The part of each worksheet, by its name. Hidden ones come last, and charts are left out. */
  private readonly sheets = new Map<string, string>();
  private readonly parts: Record<'strings' | 'styles', string>;
  private readonly is1904: boolean;
  private shared?: Shared;

  constructor(bytes: Uint8Array) {
    if (bytes[0] === 0xd0 && bytes[1] === 0xcf)
      throw new Error(
        'this workbook is encrypted, or is an old .xls file. Save it as .xlsx with no password, or as CSV',
      );
    const archive = (this.archive = new Archive(bytes));
    const path = archive.relationsOf('').find(({ kind }) => kind === 'officeDocument')?.path ?? 'xl/workbook.xml';
    const elements = path.endsWith('.xml') ? elementsIn(archive.xml(path)) : [];
    if (elements.at(0)?.name !== 'workbook')
      throw new Error('this zip archive is no Excel workbook. Save the sheet as .xlsx or CSV');

    const relations = archive.relationsOf(path);
    const partOf = (wanted: string) => relations.find(({ kind }) => kind === wanted)?.path ?? `xl/${wanted}.xml`;
    this.parts = { strings: partOf('sharedStrings'), styles: partOf('styles') };
    this.is1904 = elements.some(({ name, attributes }) => name === 'workbookPr' && isTrue(attributes.date1904));
    const sheets = elements.filter(({ name }) => name === 'sheet').map(({ attributes }) => attributes);
    const isHidden = ({ state = 'visible' }) => Number(state !== 'visible');
    for (const { id, name = '' } of sheets.sort((a, b) => isHidden(a) - isHidden(b))) {
      const relation = relations.find((each) => each.id === id && each.kind === 'worksheet');
      if (relation) this.sheets.set(name, relation.path);
    }
  }

  /** The names of the sheets that may hold data. */
  names(): string[] {
    return [...this.sheets].filter(([, path]) => this.mayHoldData(path)).map(([name]) => name);
  }

  read(name: string): SheetText {
    const { archive, parts, is1904 } = this;
    const path = this.sheets.get(name) ?? damaged();
    archive.checkSize(path, parts.strings, parts.styles);
    this.shared ??= {
      strings: sharedStringsIn(archive.xml(parts.strings)),
      styles: stylesIn(archive.xml(parts.styles)),
      is1904,
    };
    return new SheetText(gridIn(archive.xml(path) || damaged(), this.shared));
  }

  private mayHoldData(path: string): boolean {
    if ((this.archive.sizeOf(path) ?? Infinity) > SURELY_FILLED) return true;
    let hasValue = false;
    try {
      visit(this.archive.xml(path), { open: (name) => void (hasValue ||= ['v', 'is', 'f'].includes(name)) });
    } catch {
      // A damaged sheet is no reason to refuse the others. It is reported if it is read.
      return true;
    }
    return hasValue;
  }
}

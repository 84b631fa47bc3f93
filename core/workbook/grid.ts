// One pass over a worksheet (ECMA-376, part 1, section 18.3).
import { isoCell, NO_STORED_VALUE, numberCell, type Cell } from './cells';
import type { Shown } from './styles';
import { damaged, isTrue, plainString, RichText, visit, type Attributes, type Visitor } from './xml';

const MAX_CELLS = 20_000_000;

/** The cells that hold a value, by row and column from 0. */
export interface Grid {
  readonly rows: ((Cell | undefined)[] | undefined)[];
  readonly width: number;
  /** How many of the rows that hold a value are hidden. */
  readonly hiddenRows: number;
}

/** What the cells of every sheet refer to. */
export interface Shared {
  readonly strings: readonly string[];
  readonly styles: readonly Shown[];
  readonly is1904: boolean;
}

export function sharedStringsIn(xml: string): string[] {
  const strings: string[] = [];
  const rich = new RichText();
  visit(xml, {
    open: (name) => rich.open(name),
    text: (text) => rich.add(text),
    close: (name) => (name === 'si' ? void strings.push(rich.take()) : rich.close(name)),
  });
  return strings;
}

export function gridIn(xml: string, shared: Shared): Grid {
  const reader = new GridReader(shared);
  visit(xml, reader);
  return reader;
}

class GridReader implements Visitor, Grid {
  readonly rows: Grid['rows'] = [];
  width = 0;
  hiddenRows = 0;
  /** A row or a cell that gives no address follows the one before it. */
  private row = -1;
  private column = -1;
  private isHidden = false;
  private cell: Attributes = {};
  private value?: string;
  private isInValue = false;
  private hasFormula = false;
  private readonly inline = new RichText();

  constructor(private readonly shared: Shared) {}

  open(name: string, attributes: () => Attributes): void {
    if (name === 'c') {
      this.cell = attributes();
      this.column = this.cell.r ? columnOf(this.cell.r) : this.column + 1;
      this.value = undefined;
      this.hasFormula = false;
    } else if (name === 'v') {
      this.isInValue = true;
      this.value = '';
    } else if (name === 'row') {
      const { r, hidden } = attributes();
      this.row = r ? Number(r) - 1 : this.row + 1;
      this.column = -1;
      this.isHidden = isTrue(hidden);
    } else if (name === 'f') this.hasFormula = true;
    else if (name === 'mergeCell') this.merge(attributes().ref ?? '');
    else this.inline.open(name);
  }

  text(text: string): void {
    if (this.isInValue) this.value += text;
    else this.inline.add(text);
  }

  close(name: string): void {
    if (name === 'v') this.isInValue = false;
    else if (name === 'c') this.put(this.content());
    else if (name === 'row') this.hiddenRows += Number(this.isHidden && this.rows[this.row] !== undefined);
    else this.inline.close(name);
  }

  private content(): Cell {
    const { value, shared } = this;
    const { t: type, s: style = '0' } = this.cell;
    const inline = this.inline.take();
    if (inline !== '') return inline;
    // A formula may give the empty text, and that is a stored value.
    if (!value) return this.hasFormula && (type !== 'str' || value === undefined) ? NO_STORED_VALUE : '';
    if (type === 's') return shared.strings[Number(value)] ?? damaged();
    if (type === 'b') return String(isTrue(value));
    const shown = shared.styles[Number(style)] ?? 'number';
    if (type === 'd') return isoCell(value.trim(), shown);
    const isNumber = (type === undefined || type === 'n') && Number.isFinite(Number(value));
    return isNumber ? numberCell(Number(value), shown, shared.is1904) : plainString(value);
  }

  private put(cell: Cell): void {
    const { rows, row, column } = this;
    if (cell === '') return;
    if (!(Number.isInteger(row) && row >= 0 && column >= 0)) damaged();
    this.width = Math.max(this.width, column + 1);
    const height = Math.max(rows.length, row + 1);
    if (height * this.width > MAX_CELLS) {
      const reach = `the sheet reaches to row ${height} and column ${lettersOf(this.width - 1)}`;
      throw new Error(`${reach}. The limit is ${MAX_CELLS.toLocaleString('en')} cells, so clear any stray ones`);
    }
    (rows[row] ??= [])[column] = cell;
  }

  /** A value that is merged over several rows, as in `A2:A5`, stands in each of them. Merges follow all the rows. */
  private merge(range: string): void {
    const [, first, last] = /^[A-Z]+(\d+):[A-Z]+(\d+)$/.exec(range) ?? [];
    const column = columnOf(range);
    const cell = this.rows[Number(first) - 1]?.[column];
    const end = cell === undefined ? 0 : Math.min(Number(last), this.rows.length);
    for (let row = Number(first); row < end; row++) (this.rows[row] ??= [])[column] = cell;
  }
}

/** The column of an address such as `B7`, from 0. */
function columnOf(address: string): number {
  let number = 0;
  for (let i = 0; address.charCodeAt(i) >= 0x41; i++) number = 26 * number + (address.charCodeAt(i) & 0x1f);
  return number - 1;
}

export function lettersOf(column: number): string {
  return (column >= 26 ? lettersOf(Math.floor(column / 26) - 1) : '') + String.fromCharCode(0x41 + (column % 26));
}

// Reads the cells of the column of amounts. Only some goals use those, so what is found here is kept apart until one does.
import { Fault, parseDecimal, plural, quoted, type Span } from '../../text';
import { AmountList } from '../amounts';
import { MAX_FINDINGS } from '../limits';
import type { Cells } from '../table/cells';
import type { Message, RowAmounts } from '../types';
import { dotCouldGroup } from './numbers';

export class AmountCells {
  private readonly list = new AmountList();
  private readonly faults: Message[] = [];
  private filled = 0;
  private firstBlank?: Span;
  private hasDecimalCommas = false;
  /** The first amount such as 1.250, and whether another shows that the point marks decimals. */
  private doubtfulDot?: Span;
  private hasPlainDot = false;

  constructor(
    private readonly title: string,
    private readonly titleSpan: Span,
  ) {}

  /** Reads the amount of an entry. `row` is where a missing cell is shown. */
  read(entry: number, cells: Cells, column: number, row: Span): void {
    const whole = cells.isEmpty(column) ? undefined : cells.wholeNumber(column);
    if (whole !== undefined) return this.addWhole(entry, whole);
    this.list.skipTo(entry);
    // Genomic formats write a dot for a blank.
    if (cells.isEmpty(column) || cells.value(column) === '.')
      return void (this.firstBlank ??= { start: row.start, end: row.end });
    this.filled++;

    const numeral = cells.numeral(column);
    if (numeral instanceof Fault) {
      const message = `This amount cannot be added up. ${numeral.message}`;
      if (this.faults.length < MAX_FINDINGS) this.faults.push({ ...cells.span(column), code: 'bad-amount', message });
      return;
    }
    this.hasDecimalCommas ||= numeral.decimalComma;
    if (numeral.comma === 'decimal' && dotCouldGroup(cells.value(column))) this.doubtfulDot ??= cells.span(column);
    else this.hasPlainDot ||= numeral.hasDecimals && !numeral.decimalComma;
    this.list.add(parseDecimal(numeral.digits));
  }

  addWhole(entry: number, amount: number): void {
    this.list.skipTo(entry);
    this.filled++;
    this.list.add(amount);
  }

  finish(entries: number): { amounts: RowAmounts; ifSummed: Message[]; otherwise: Message[] } {
    const { title, firstBlank = this.titleSpan, doubtfulDot, hasDecimalCommas } = this;
    this.list.skipTo(entries);
    const ifSummed = [...this.faults];
    if (this.filled < entries) {
      const message = `${plural(entries - this.filled, 'row has', 'rows have')} no amount, which counts as 0.`;
      ifSummed.push({ start: firstBlank.start, end: firstBlank.end, code: 'amounts', message });
    }
    if (doubtfulDot && (hasDecimalCommas || !this.hasPlainDot)) {
      const message = 'The point in this amount is read as a decimal point. If it marks thousands, remove it.';
      ifSummed.push({ ...doubtfulDot, code: 'unclear-amount', message });
    }
    const unused = `The amounts in ${quoted(title)} are added up only under the goals additive and disjoint.`;
    return {
      amounts: { ...this.list.finish(), title, hasDecimalCommas },
      ifSummed,
      otherwise: [{ start: this.titleSpan.start, end: this.titleSpan.end, code: 'amounts', message: unused }],
    };
  }
}

import { momentAt, readPoint, type Point } from '../../axis/moments';
import { plainNumberAt, readNumeral, type Comma, type ExactNumeral } from '../../axis/numerals';
import { Excerpt, normalise, type Fault, type Span } from '../../text';

/** The cells of one row of a table, or the values of one record of JSON. Those past the last are empty. */
export abstract class Cells {
  count = 0;
  /** The offsets of each cell's content, without its quotes and blanks. */
  readonly start: number[] = [];
  readonly end: number[] = [];

  constructor(readonly text: string) {}

  /** The content, with whatever stands for a quote or another character decoded. */
  abstract value(column: number): string;
  protected abstract commaIn(column: number): Comma;

  /** The value, or for a list, which has none, its members. */
  shown(column: number): string {
    return this.value(column);
  }

  isEmpty(column: number): boolean {
    return column >= this.count || this.start[column] === this.end[column];
  }

  span(column: number): Span {
    return { start: this.start[column], end: this.end[column] };
  }

  excerpt(column: number): Excerpt {
    return new Excerpt(normalise(this.value(column)), this.start[Math.min(column, this.count - 1)]).trimmed();
  }

  /** The cell must not be empty. */
  point(column: number): Point | Fault {
    const start = this.start[column];
    const end = this.end[column];
    const comma = this.commaIn(column);
    const point = plainNumberAt(this.text, start, end, comma) ?? momentAt(this.text, start, end);
    if (point) return point;
    const decoded = readPoint(this.excerpt(column), comma);
    return this.value(column).length === end - start ? decoded : Object.assign(decoded, { end });
  }

  /** The value of a cell that is a plain integer. The cell must not be empty. */
  wholeNumber(column: number): number | undefined {
    const number = plainNumberAt(this.text, this.start[column], this.end[column], 'none');
    return number && !number.hasDecimals ? number.value : undefined;
  }

  /** A number of any precision. */
  numeral(column: number): ExactNumeral | Fault {
    return readNumeral(this.excerpt(column), this.commaIn(column));
  }

  /** The texts of the cells, in the form in which the sniffer looks at them. */
  texts(): string[] {
    return Array.from({ length: this.count }, (_, column) => this.excerpt(column).text);
  }
}

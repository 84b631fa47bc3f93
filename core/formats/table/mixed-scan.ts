// Some genomic files part one row by tabs and the next by spaces.
import { isDigit } from '../../axis/moments';
import type { Delimiter } from '../new-rows';
import { isChromosome } from '../rows/tracks';
import { delimitersIn, Scanner, type Locus, type Syntax } from './scan';

/** Tabs part a row if there are enough, so that a name can hold spaces. */
export function delimiterOfRow(line: string): Delimiter {
  const [, track, gap] = /^\s*([^\s,;]+)(\s+)\d+\s+\d+(?:\s|$)/.exec(line) ?? [];
  const isTabbed =
    /^[^\t]+\t[^\t]+\t/.test(line) && (gap === '\t' || !(isChromosome(track ?? '') || /^\d+$/.test(track)));
  return track !== undefined && !isTabbed ? ' ' : delimitersIn(line)[0];
}

/** Cuts each row by its own delimiter, unless only the file's finds its track and positions. */
export class MixedScanner extends Scanner {
  constructor(
    text: string,
    syntax: Syntax,
    private readonly locus: Locus,
  ) {
    super(text, syntax);
  }

  override scan(from: number): this {
    const { text, syntax, locus } = this;
    const isFound = super.scan(from).hasLocus();
    // A space after the positions is part of a name.
    const isMixed =
      syntax.delimiter === '\t'
        ? text.slice(from, this.end[locus.end]).includes(' ')
        : text.slice(from, this.rowEnd).includes('\t');
    if (isFound && !isMixed) return this;
    super.scan(from, delimiterOfRow(text.slice(from, this.rowEnd)));
    return isFound && !this.hasLocus() ? super.scan(from) : this;
  }

  private hasLocus(): boolean {
    const { track, start, end } = this.locus;
    return !this.isEmpty(track) && this.beginsWithDigit(start) && this.beginsWithDigit(end);
  }

  private beginsWithDigit(column: number): boolean {
    return column < this.count && isDigit(this.text.charCodeAt(this.start[column]));
  }
}

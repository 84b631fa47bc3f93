// Some genomic files part one row by tabs and the next by spaces.
import { isDigit } from '../../axis/moments';
import type { Delimiter } from '../dialect';
import { isChromosome } from '../rows/tracks';
import { delimitersIn, Scanner } from './scan';

/** Tabs part a row if there are enough, so that a name can hold spaces. */
export function delimiterOfRow(line: string): Delimiter {
  const [, track, gap] = /^\s*([^\s,;]+)(\s+)\d+\s+\d+(?:\s|$)/.exec(line) ?? [];
  const isTabbed =
    /^[^\t]+\t[^\t]+\t/.test(line) && (gap === '\t' || !(isChromosome(track ?? '') || /^\d+$/.test(track)));
  return track !== undefined && !isTabbed ? ' ' : delimitersIn(line)[0];
}

/** Cuts each row by its own delimiter, unless only the file's finds its positions. */
export class MixedScanner extends Scanner {
  override scan(from: number): this {
    const { text, syntax } = this;
    const isFound = super.scan(from).hasPositions();
    // A space after the positions is part of a name.
    const isMixed =
      syntax.delimiter === '\t'
        ? text.slice(from, this.end[syntax.positions?.[1] ?? 0]).includes(' ')
        : text.slice(from, this.rowEnd).includes('\t');
    if (isFound && !isMixed) return this;
    super.scan(from, delimiterOfRow(text.slice(from, this.rowEnd)));
    return isFound && !this.hasPositions() ? super.scan(from) : this;
  }

  private hasPositions(): boolean {
    const { positions = [] } = this.syntax;
    return positions.every((column) => column < this.count && isDigit(this.text.charCodeAt(this.start[column])));
  }
}

import { normalise } from '../../text';

const CHROMOSOME = /^(?:chr_?(?:\d+[a-z]?|[XYMWZ]|MT|Un|[IVX]+|EBV)(?:[_.]\S*)?|(?:scaffold|contig|ctg)[_-]?\d\S*)$/i;
const ACCESSION = /^[A-Z]{1,4}_?\d{5,}\.\d+$/;

/** Whether a name is surely that of a chromosome or a contig, and not of an interval. */
export function isChromosome(name: string): boolean {
  return name.length < 200 && (CHROMOSOME.test(name) || ACCESSION.test(name));
}

/** Positions this large are not hours, days or indexes. */
export const GENOMIC_SCALE = 10_000;

/** Whether these different names could be those of chromosomes without a prefix, as in yeast and flies. */
export function mayBeChromosomes(names: readonly string[]): boolean {
  const fits = (name: string) => /^(?:\d\d?[LR]?|[IVX]+|[YMWZ]|MT|LG\d+)$/.test(name);
  return names.length > 1 && names.every(fits) && names.some((name) => /\D/.test(name));
}

/** The apostrophe that keeps a spreadsheet from taking a name for a formula is not part of it. */
export function withoutApostrophe(name: string): string {
  return name.replace(/^'(?=[-=+@])/, '');
}

/** Numbers tracks in the order in which they turn up. */
export class Tracks {
  readonly names: string[] = [];
  /** The number of each track, by each way in which a name has been written, and by the name itself. */
  private readonly numbers = new Map<string, number>();

  known(written: string): number | undefined {
    return this.numbers.get(written);
  }

  numberOf(written: string, { isLiteral }: { isLiteral: boolean }): number {
    const known = this.known(written);
    if (known !== undefined) return known;
    const name = isLiteral ? written : withoutApostrophe(normalise(written).trim());
    const number = this.numbers.get(name) ?? this.names.push(name) - 1;
    this.numbers.set(name, number).set(written, number);
    return number;
  }
}

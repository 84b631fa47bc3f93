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

/** Numbers tracks in the order in which they turn up. */
export class Tracks {
  readonly names: string[] = [];
  private readonly numbers = new Map<string, number>();
  private last = -1;

  numberOf(name: string): number {
    this.last = this.numbers.get(name) ?? this.names.length;
    if (this.last === this.names.length) {
      this.numbers.set(name, this.last);
      this.names.push(name);
    }
    return this.last;
  }

  /** Rows of one track mostly come together, and then this makes no string. */
  numberAt(text: string, start: number, end: number): number {
    const name = this.last < 0 ? '' : this.names[this.last];
    if (name.length === end - start && text.startsWith(name, start)) return this.last;
    return this.numberOf(text.slice(start, end));
  }
}

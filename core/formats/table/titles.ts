import { unitAmong, type Unit } from './units';

// What the titles of columns, or the keys of objects, say about their roles.

const FROM = /^(?:start|starts|from|begin|beginning|anfang|beginn|von|début|inicio)$/;
const TO = /^(?:end|ends|to|stop|finish|until|ende|bis|fin)$/;
/** These often bound something else, as in `min_staff`. */
const WEAK_FROM = /^(?:left|lo|low|lower|min)$/;
const WEAK_TO = /^(?:right|hi|high|upper|max)$/;
/** These count only where none of the above makes a pair. */
const OTHER_FROM =
  /^(?:in|on|onset|init|initial|first|open|opens|opening|arrival|arrive|checkin|since|started|starting|begins|debut|desde|inizio|van|pos)$/;
const OTHER_TO =
  /^(?:out|off|offset|final|last|close|closes|closing|departure|depart|checkout|till|through|ended|ending|finished|due|hasta|fine|tot)$/;
const NAME = /^(?:name|label|id|title|interval)$/;
const LENGTH =
  /^(?:length|len|duration|dur|dauer|width|size|span|weeks|days|nights|hours|hrs|minutes|mins|seconds|secs)$/;
const CHROMOSOME = /^(?:chr|chrom|ch?romosom[ae]?|contig|seqnames?|seqid|scaffold|rname)$/;
/** These have other meanings too, as in `Seq No`. */
const WEAK_TRACK = /^(?:track|sequence|seq|geno)$/;
const DAY = /^(?:day|weekday|date|tag|wochentag|datum|jour|día|fecha)$/;
const ZONE = /^(?:timezone|tz|tzid|zeitzone)$/;

/** Two columns that give an interval. */
export interface EndPair {
  readonly from: number;
  readonly to: number;
  /** Whether `to` holds a length. */
  readonly isLength?: boolean;
}

/** The pair that is taken, if one is, and the others that it might have been. */
export interface EndChoice {
  readonly taken?: EndPair;
  readonly rivals: readonly EndPair[];
}

export class Titles {
  private readonly words: string[][];

  constructor(readonly texts: readonly string[]) {
    this.words = texts.map((title) => wordsOf(title.replace(/[([].*/, '')));
  }

  /** Whether these words of a line without separators read as a sentence. */
  get isProse(): boolean {
    const isJoined = this.words.flat().some((word) => /^(?:and|of|the)$/.test(word));
    return isJoined || this.starts().length > 1 || this.stops().length > 1;
  }

  ends(): EndChoice {
    const strong = pairsOf(this.find(FROM), this.find(TO));
    const usual = pairsOf(this.starts(), this.stops());
    const orElse = (first: RegExp, second: RegExp) =>
      this.find(first).length > 0 ? this.find(first) : this.find(second);
    const other = pairsOf(orElse(FROM, OTHER_FROM), orElse(TO, OTHER_TO));
    if (usual.length === 1) {
      const [pair] = usual;
      const isWeak = !this.find(FROM).includes(pair.from) && !this.find(TO).includes(pair.to);
      const rivals = isWeak ? other : [];
      const isExact = this.isOneWord(pair.from);
      if (!this.isLength(pair.from) && !this.isLength(pair.to)) {
        return rivals.length === 0 || isExact ? { taken: pair, rivals } : { rivals: [...rivals, pair] };
      }
    }
    if (strong.length > 0) return strong.length === 1 ? { taken: strong[0], rivals: [] } : { rivals: strong };
    if (usual.length > 1) return { rivals: [...other, ...usual] };
    const lengths = pairsOf(orElse(FROM, OTHER_FROM), this.lengths()).map((pair) => ({ ...pair, isLength: true }));
    const pairs = other.length > 0 ? other : lengths.length > 0 ? lengths : usual;
    return pairs.length === 1 ? { taken: pairs[0], rivals: [] } : { rivals: pairs };
  }

  /** The pairs that a plain "Start" and "End" go before, such as "Break start" and "Break end". */
  pairsBeside({ from, to }: EndPair): EndPair[] {
    const others = (pattern: RegExp) =>
      [...this.words.keys()].filter(
        (column) => column !== from && column !== to && this.words[column].some((word) => pattern.test(word)),
      );
    return pairsOf(others(FROM), others(TO));
  }

  areUsualEnds(from: number, to: number): boolean {
    return this.starts().includes(from) && this.stops().includes(to);
  }

  names(): number[] {
    return this.find(NAME);
  }

  tracks(): number[] {
    const exact = [...this.words.keys()].filter((column) => this.words[column].join() === 'track');
    return this.withoutMeasures([...this.find(CHROMOSOME), ...exact]);
  }

  possibleTracks(): number[] {
    return this.withoutMeasures(this.find(WEAK_TRACK));
  }

  days(): number[] {
    return this.find(DAY);
  }

  zones(): number[] {
    return [...this.words.keys()].filter((column) => ZONE.test(this.words[column].join('')));
  }

  /** Apart from what stands in brackets. */
  isOneWord(column: number): boolean {
    return this.words[column].length === 1;
  }

  /** Whether two titles differ only in a number, as `chrom1` and `chrom2` do. */
  areTwins(a: number, b: number): boolean {
    return this.words[a].join() === this.words[b].join();
  }

  lengths(): number[] {
    return this.find(LENGTH);
  }

  unitIn(column: number): Unit | undefined {
    return unitAmong(wordsOf(this.texts[column]));
  }

  /** Goes by the last word alone, since the first may be the "min" of "Min (h)". */
  differInUnit(from: number, to: number): boolean {
    const [left, right] = [from, to].map((column) => unitAmong(wordsOf(this.texts[column]).slice(1).slice(-1)));
    return left !== undefined && right !== undefined && left !== right;
  }

  /** What a title such as "End (inclusive)" says about its end. */
  isClosed(column: number): boolean | undefined {
    const words = wordsOf(this.texts[column]);
    if (words.some((word) => /^in[ck]l/.test(word))) return true;
    return words.some((word) => /^ex[ck]l/.test(word)) ? false : undefined;
  }

  /** "From (excl. tax)" says nothing about the end. */
  isOpenLeft(column: number): boolean {
    return /^ex[ck]l/.test(wordsOf(this.texts[column]).at(-1) ?? '');
  }

  /** The column that the user means by a title or a number, or -1. */
  columnFor(choice: string): number {
    const exact = this.texts.indexOf(choice);
    const column = exact >= 0 ? exact : this.texts.findIndex((title) => title.toLowerCase() === choice.toLowerCase());
    return column < 0 && /^[1-9]\d*$/.test(choice) && Number(choice) <= this.texts.length ? Number(choice) - 1 : column;
  }

  /** How the user can name a column. */
  choiceFor(column: number): string {
    const title = this.texts[column];
    return /^[^,=\s](?:[^,=\r\n]*[^,=\s])?$/.test(title) && this.columnFor(title) === column
      ? title
      : String(column + 1);
  }

  private isLength(column: number): boolean {
    return this.words[column].some((word) => /^(?:length|duration)$/.test(word));
  }

  /** "Contig length" and `chromStart` say something about a track, and name none. */
  private withoutMeasures(columns: number[]): number[] {
    return columns.filter(
      (column) => !this.words[column].some((word) => [LENGTH, FROM, TO].some((each) => each.test(word))),
    );
  }

  private starts(): number[] {
    return this.find(FROM, WEAK_FROM);
  }

  private stops(): number[] {
    return this.find(TO, WEAK_TO);
  }

  /** The columns called exactly so, or else those with such a word in their title. */
  private find(...patterns: RegExp[]): number[] {
    const { words } = this;
    const matching = [...words.keys()].filter((column) =>
      words[column].some((word) => patterns.some((pattern) => pattern.test(word))),
    );
    const exact = matching.filter((column) => this.isOneWord(column));
    return exact.length > 0 ? exact : matching;
  }
}

const MAX_PAIRS = 6;

/** Starts and ends that come in equal numbers go together in order, as `txStart, txEnd, cdsStart, cdsEnd` do. */
function pairsOf(starts: readonly number[], stops: readonly number[]): EndPair[] {
  const [few, others] = [starts.slice(0, MAX_PAIRS), stops.slice(0, MAX_PAIRS)];
  const pairs =
    few.length === others.length
      ? few.map((from, i) => ({ from, to: others[i] }))
      : few.flatMap((from) => others.map((to) => ({ from, to })));
  return pairs.filter(({ from, to }) => from !== to).slice(0, MAX_PAIRS);
}

/** "chromStart" and "Start (h)" both have the word "start". */
function wordsOf(title: string): string[] {
  const spaced = title.slice(0, 200).replace(/(\p{Ll})(\p{Lu})/gu, '$1 $2');
  return spaced.toLowerCase().match(/\p{L}+/gu) ?? [];
}

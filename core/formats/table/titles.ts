import { quoted, TOP, type Span } from '../../text';
import type { Code } from '../codes';
import type { Fix, Message } from '../types';
import { type TitleNotes, notesIn, unitNamed } from './units';

/** Every word that the reader knows in a column's title or an object's key, by what it says of the column. */
const WORDS = {
  start: 'start starts from begin beginning anfang beginn beginnt von début debut inicio',
  end: 'end ends to stop finish until ende endet bis fin',
  // These often bound something else, as in `min_staff`.
  lowerBound: 'left lo low lower min',
  upperBound: 'right hi high upper max',
  // These have many other uses.
  rareStart:
    'in on onset init initial first open opens opening arrival arrive checkin since started starting begins desde inizio van pos',
  rareEnd:
    'out off offset final last close closes closing departure depart checkout till through ended ending finished due hasta fine tot',
  length: 'length len duration dur dauer width size span weeks days nights hours hrs minutes mins seconds secs',
  name: 'name label id title interval',
  chromosome: 'chr chrom chromosom chromosome cromosoma contig seqname seqnames seqid scaffold rname',
  // These have other meanings too, as in `Seq No`.
  rareTrack: 'track sequence seq geno',
  day: 'day days weekday dow wday dayofweek date tag wochentag datum jour día dia fecha giorno dag',
  time: 'time hour datetime timestamp zeit uhrzeit heure hora tijd',
  period: 'week wk month year woche monat jahr semaine',
  clockPart: 'hour hr minute min second sec',
  repeat: 'repeat repeats recurrence recurring recurs rrule',
  unit: 'unit units einheit',
  amount: 'count staff quantity qty amount headcount people persons fte seats guests anzahl menge',
  total: 'total worked overtime elapsed',
  zone: 'zone timezone tz tzid zeitzone',
  // A part of the row's interval, and not the whole.
  pause: 'break lunch meal pause',
  // A date on which the row's interval need not lie.
  otherDate:
    'created updated modified booked entered added exported registered hired hire birth born dob joined paid pay',
};
export type Meaning = keyof typeof WORDS;
const SETS = Object.fromEntries(Object.entries(WORDS).map(([meaning, words]) => [meaning, new Set(words.split(' '))]));
const means = (word: string, meanings: readonly Meaning[]) => meanings.some((meaning) => SETS[meaning].has(word));
export const START_WORDS = ['start', 'lowerBound', 'rareStart'] as const;
export const END_WORDS = ['end', 'upperBound', 'rareEnd'] as const;

export const numbered = (count: number) => new Titles(Array.from({ length: count }, (_, i) => String(i + 1)));

export class Titles {
  /** The words of each title before any brackets, and those inside them. */
  readonly words: string[][];
  readonly bracketed: string[][];
  readonly columns: readonly number[];
  /** Remembered answers, since each column asks the same and there can be thousands of columns. */
  private readonly firsts = new Map<string, number>();
  private readonly trackColumns = new Map<Meaning, number[]>();

  /** `spans` are where the titles stand, and `header` is where all of them do. */
  constructor(
    readonly texts: readonly string[],
    readonly spans: readonly Span[] = [],
    private readonly header: Span = TOP,
  ) {
    const split = texts.map((title) => wordsOf(title.replace(/[([].*/s, '')));
    // "Tag" is a day only in German.
    const isGerman = split.flat().some((word) => /^(?:von|bis|beginn|anfang|ende|zeit|uhrzeit)$/.test(word));
    this.words = split.map((words) => words.map((word) => (word === 'tag' && !isGerman ? 'other' : word)));
    this.bracketed = texts.map((title) => wordsOf(/[([].*/s.exec(title)?.[0] ?? ''));
    this.columns = [...texts.keys()];
    for (const column of this.columns.toReversed()) this.firsts.set(texts[column], column);
  }

  /** A message about one column, or about them all. */
  message(code: Code, column: number | undefined, message: string, fixes: readonly Fix[] = []): Message {
    const { start, end } = this.spans[column ?? -1] ?? this.header;
    return { code, start, end, message, fixes };
  }

  /** The first column with exactly this title, or -1. */
  indexOf(title: string): number {
    return this.firsts.get(title) ?? -1;
  }

  has(column: number, ...meanings: Meaning[]): boolean {
    return this.words[column].some((word) => means(word, meanings));
  }

  /** The columns called exactly so, or else those with such a word in their title. */
  with(meaning: Meaning): number[] {
    const matching = this.columns.filter((column) => this.has(column, meaning));
    const exact = matching.filter((column) => this.words[column].length === 1);
    return exact.length > 0 ? exact : matching;
  }

  /** What a title says besides its side and whether it is a date or a time: "break" in "Break start time". */
  subjectOf(column: number): string {
    const isSubject = (word: string) =>
      !/^(?:am|um|at|de|del|di|du|of)$/.test(word) && !means(word, [...START_WORDS, ...END_WORDS, 'day', 'time']);
    return this.words[column].filter(isSubject).join(' ');
  }

  notesOf(column: number): TitleNotes {
    return notesIn(this.words[column], this.bracketed[column].join(' '), this.has(column, 'length'));
  }

  /** What a title says besides these meanings, its side, a unit, and whether it is a date or a time. */
  restOf(column: number, ...meanings: Meaning[]): string {
    const isPlain = (word: string) =>
      means(word, meanings) || unitNamed(word) !== undefined || /^(?:(?:in|ex)[ck]l\p{L}*|utc|gmt|local)$/u.test(word);
    return this.subjectOf(column)
      .split(' ')
      .filter((word) => !isPlain(word))
      .join(' ');
  }

  /** "Contig length" and `chromStart` say something about a track, and name none. */
  tracks(meaning: 'chromosome' | 'rareTrack' = 'chromosome'): readonly number[] {
    const known = this.trackColumns.get(meaning);
    if (known) return known;
    const exact =
      meaning === 'chromosome' ? this.columns.filter((column) => this.words[column].join() === 'track') : [];
    const found = [...this.with(meaning), ...exact].filter((column) => !this.has(column, 'length', 'start', 'end'));
    this.trackColumns.set(meaning, found);
    return found;
  }

  /** The columns that the user means by titles or numbers, joined by `+`. A title that holds a `+` is tried first. */
  columnsFor(choice: string): number[] | undefined {
    const parts = choice.split('+');
    for (let count = parts.length; count > 0; count--) {
      const column = this.columnFor(parts.slice(0, count).join('+').trim());
      if (column < 0) continue;
      const rest = count === parts.length ? [] : this.columnsFor(parts.slice(count).join('+'));
      return rest && [column, ...rest];
    }
    return undefined;
  }

  /** How a message names a column. */
  label(column: number): string {
    const title = this.texts[column];
    return title === '' || title === String(column + 1) || this.indexOf(title) !== column
      ? `column ${column + 1}`
      : quoted(title);
  }

  /** How the user can name these columns. */
  choiceFor(...columns: number[]): string {
    const isUsable = (column: number, title: string) =>
      /^[^,=+\s](?:[^,=+\r\n]*[^,=+\s])?$/.test(title) && this.columnFor(title) === column;
    return columns.map((column) => (isUsable(column, this.texts[column]) ? this.texts[column] : column + 1)).join('+');
  }

  private columnFor(choice: string): number {
    const exact = this.indexOf(choice);
    const column = exact >= 0 ? exact : this.texts.findIndex((title) => title.toLowerCase() === choice.toLowerCase());
    return column < 0 && /^[1-9]\d*$/.test(choice) && Number(choice) <= this.texts.length ? Number(choice) - 1 : column;
  }
}

/** "chromStart", "start_time" and "Startdatum" all have the word "start", and "shiftdate" has "date". */
function wordsOf(title: string): string[] {
  if (title === '') return [];
  const spaced = title
    .slice(0, 200)
    .replace(/(\p{Ll})(\p{Lu})/gu, '$1 $2')
    .toLowerCase();
  const parted = spaced
    .replace(/(?<=\p{L}{3})(?<!candi|vali|man|oli|mmo)(date|datum)(?!\p{L})/gu, ' $1')
    .replace(/(?<!\p{L})(?:dt)?(start|end|begin|stop)(time|day|zeit|pos)?(?!\p{L})/gu, '$1 $2');
  return parted.match(/\p{L}[\p{L}'’]*/gu) ?? [];
}

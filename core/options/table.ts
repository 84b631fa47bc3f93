// Every option, once. The flags, the help, the directives, completion, the editor's messages and Columns derive from it.
import { anyText, aPoint, COLUMN_CHOICE, DISTANCE, oneOf, SWITCH, type Values } from './values';

/**
 * Where an option may be given.
 *
 * - `flag`: on the command line.
 * - `library`: in a call of the library.
 * - `request`: it reaches `analyse`, and so decides what is solved and how.
 * - `editor`: the editor remembers it for a file.
 * - `directive`: in the file itself. These are the options that decide how a text is read.
 */
export type Place = 'flag' | 'library' | 'request' | 'editor' | 'directive';

export interface Option<V = unknown> {
  readonly values: Values<V>;
  readonly places: readonly Place[];
  /** The part of `--help` that lists it, and its sentence there and in completion. */
  readonly section: 'output' | 'checking' | 'reading' | 'class' | 'call';
  readonly help: string;
  /** The label of its control in the Columns view, and what that shows while the option is not given. */
  readonly control?: { readonly label: string; readonly unset: string };
}

const FLAG = ['flag'] as const;
const CALL = ['flag', 'library'] as const;
const REQUEST = [...CALL, 'request'] as const;
const REMEMBERED = [...REQUEST, 'editor'] as const;
const ANYWHERE = [...REMEMBERED, 'directive'] as const;

const FILE_TO_WRITE = 'the name of a file to write';

export const OPTIONS = {
  goal: {
    values: oneOf('GOAL', {
      published: 'the fewest',
      shortest: 'as few, and shortest',
      additive: 'safe to add up',
      disjoint: 'for a head count',
    }),
    places: REMEMBERED,
    section: 'output',
    help: 'which generators to give',
  },
  shortest: { values: SWITCH, places: CALL, section: 'output', help: 'the same as --goal shortest' },
  json: { values: SWITCH, places: FLAG, section: 'output', help: 'print the result as JSON' },
  recipes: {
    values: SWITCH,
    places: CALL,
    section: 'output',
    help: 'with --json, add the generators that make each interval',
  },
  moves: {
    values: SWITCH,
    places: CALL,
    section: 'output',
    help: "with --json, add each interval's smallest move of one end that saves a generator",
  },
  steps: {
    values: SWITCH,
    places: CALL,
    section: 'output',
    help: 'with --json, add the reductions and the search tree; with --svg or --tikz, draw each step',
  },
  within: {
    values: DISTANCE,
    places: CALL,
    section: 'output',
    help: 'how far an end may move, as in 2, 90min or 3d; by default a quarter of its interval',
  },
  print: {
    values: oneOf('WHAT', {
      generators: 'the generators, as new rows',
      irredundant: 'the rows that prove their number',
      recipes: 'each row with the names of its generators',
      annotated: 'the whole input, with those names added',
      parts: 'one row for each generator of each recipe',
      moves: 'the moves that save a generator',
      steps: 'the run of the algorithm, in words',
      aligned: 'the whole input, with its ends as --align has moved them',
    }),
    places: FLAG,
    section: 'output',
    help: "print only one list, in the input's own format",
  },
  out: {
    values: anyText('FILE', FILE_TO_WRITE),
    places: FLAG,
    section: 'output',
    help: "write to FILE in place of standard output; a list keeps the input's encoding and sep= line",
  },
  svg: {
    values: anyText('OUT', FILE_TO_WRITE),
    places: FLAG,
    section: 'output',
    help: 'also write the diagram to OUT; with "-", print only the diagram',
  },
  tikz: {
    values: anyText('OUT', FILE_TO_WRITE),
    places: FLAG,
    section: 'output',
    help: 'likewise, as a tikzpicture for LaTeX',
  },
  title: {
    values: anyText('TEXT'),
    places: FLAG,
    section: 'output',
    help: 'the title of the diagram; an empty one leaves only the picture',
  },
  'check-generators': {
    values: anyText('ANSWER'),
    places: FLAG,
    section: 'checking',
    help: 'whether its intervals make every interval of the family',
  },
  'check-irredundant': {
    values: anyText('ANSWER'),
    places: FLAG,
    section: 'checking',
    help: 'whether it is an irredundant subfamily',
  },
  sheet: {
    values: anyText('NAME'),
    places: FLAG,
    section: 'reading',
    help: 'which sheet of an .xlsx workbook to read',
  },
  format: {
    values: oneOf('NAME', {
      intervals: 'List of intervals',
      regions: 'Genomic regions',
      table: 'Table',
      'interval-list': 'Interval list',
      gtf: 'GTF',
      gff3: 'GFF3',
      saf: 'SAF',
      seg: 'SEG',
      bed: 'BED',
      json: 'JSON or Python',
      graphbase: 'GraphBase graph',
      picture: 'Picture of a shape',
    }),
    places: ANYWHERE,
    section: 'reading',
    help: 'which format the file is in',
    control: { label: 'Format', unset: 'Automatic' },
  },
  columns: {
    values: COLUMN_CHOICE,
    places: ANYWHERE,
    section: 'reading',
    help: 'the columns, by title or number, as in start=Date+In,end=Out,track=Ward,amount=Staff,ignore=Zone',
  },
  ends: {
    values: oneOf('HOW', { closed: 'Included', open: 'Left out' }),
    places: ANYWHERE,
    section: 'reading',
    help: 'whether right ends are included, where no bracket says',
    control: { label: 'Right ends', unset: 'Automatic' },
  },
  dates: {
    values: oneOf('ORDER', { 'day-first': 'Day first', 'month-first': 'Month first' }),
    places: ANYWHERE,
    section: 'reading',
    help: 'whether 3/1/2031 is in January or in March',
    control: { label: 'Dates such as 1/2/2031', unset: 'Automatic' },
  },
  points: {
    values: oneOf('KIND', { numbers: 'Numbers', times: 'Times', dates: 'Dates' }),
    places: ANYWHERE,
    section: 'reading',
    help: 'what bare digits such as 0630 and 20310301 stand for',
    control: { label: 'Digits such as 0630', unset: 'Automatic' },
  },
  since: {
    values: aPoint('0'),
    places: ANYWHERE,
    section: 'reading',
    help: 'the start of each row that has only an end',
    control: { label: 'A missing start is', unset: 'Skipped' },
  },
  until: {
    values: aPoint('100'),
    places: ANYWHERE,
    section: 'reading',
    help: 'the end of each row that has only a start, as with a blank, null, inf, present, or 65+',
    control: { label: 'A missing end is', unset: 'Skipped' },
  },
  fold: {
    values: oneOf('PERIOD', { day: 'One day', week: 'One week' }),
    places: ANYWHERE,
    section: 'reading',
    help: 'the period onto which to fold a dated rota, so that rows at the same hours share generators',
    control: { label: 'Fold onto', unset: 'Nothing' },
  },
  invert: {
    values: SWITCH,
    places: ANYWHERE,
    section: 'reading',
    help: "swap a picture's cells and gaps",
    control: { label: 'Swap cells and gaps', unset: '' },
  },
  mirror: {
    values: SWITCH,
    places: REQUEST,
    section: 'reading',
    help: 'solve the mirror image (so does a negative M or N)',
  },
  align: {
    values: DISTANCE,
    places: REQUEST,
    section: 'reading',
    help: 'first move ends that are nearly the same together, each by at most this, as in 2, 5min or 3d',
  },
  exercise: {
    values: anyText('ID'),
    places: FLAG,
    section: 'class',
    help: "print the exercise for any text, such as a student's number; given an exercise, FILE is marked and not solved",
  },
  size: { values: anyText('N'), places: FLAG, section: 'class', help: 'with --exercise, how many intervals it has' },
  savings: {
    values: anyText('K'),
    places: FLAG,
    section: 'class',
    help: 'with --exercise, how many generators it saves once its unions are gone',
  },
  solution: { values: SWITCH, places: FLAG, section: 'class', help: 'with --exercise, add a perfect answer' },
  mark: { values: SWITCH, places: FLAG, section: 'class', help: 'mark each of several files, and print one CSV' },
  against: {
    values: anyText('TASK'),
    places: FLAG,
    section: 'class',
    help: 'with --mark, the family that each file must have',
  },
  stdio: { values: SWITCH, places: FLAG, section: 'call', help: 'run the language server' },
  help: { values: SWITCH, places: FLAG, section: 'call', help: 'print this' },
  version: { values: SWITCH, places: FLAG, section: 'call', help: 'print the version' },
} as const satisfies Record<string, Option>;

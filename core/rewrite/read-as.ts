import { FORMATS } from '../formats/dialects';
import { optionLines, optionTexts, type ReadOptions } from '../formats/options';
import { read } from '../formats/read';
import { END_FIXES } from '../formats/rows/gaps';
import { ORDER_FIXES } from '../formats/rows/times';
import { numberedSample, sniff, Undecided } from '../formats/table/sniff';
import { Titles } from '../formats/table/titles';
import type { Reading, Source } from '../formats/types';
import { lineEndOf } from '../text/lines';
import { Splice } from '../text/splice';
import type { Change } from './types';

/** Our own files take directives. Nothing is ever written into another program's. */
function takesDirectives({ extension }: Source, { format }: Reading): boolean {
  return extension === 'intervals' && format !== 'interval-list';
}

/** Has a text read with some options changed. With none at all, it is read as if none had been chosen. */
export function readAs(source: Source, reading: Reading, changed: ReadOptions): Change {
  const texts = optionTexts(changed);
  if (!takesDirectives(source, reading))
    return { edits: [], options: texts.length > 0 ? { ...source.options, ...changed } : {} };
  const { text } = source;
  const lineEnd = lineEndOf(text);
  const outdated = optionLines(text).filter(({ name }) => texts.length === 0 || name in changed);
  const top = Number(text.startsWith('\ufeff'));
  const added = { start: top, end: top, text: texts.map(([name, value]) => `@${name} ${value}${lineEnd}`).join('') };
  const removed = outdated.map(({ start, end }) => ({
    start,
    end: Math.min(text.length, end + lineEnd.length),
    text: '',
  }));
  return { edits: new Splice(text).replaceAll([added, ...removed]).finish().edits };
}

/** A way of reading that a user can pick. */
export interface Alternative {
  readonly title: string;
  readonly options: ReadOptions;
}

export interface Alternatives {
  readonly readAs: string;
  /** The answers to what the reader doubts or asks. */
  readonly suggested: readonly Alternative[];
  readonly others: readonly Alternative[];
  /** How each column of a table can be named. */
  readonly columns: readonly string[];
}

export function alternativesFor(source: Source): Alternatives {
  const reading = read(source);
  const fixes = reading.findings.flatMap((finding) => finding.fixes ?? []);
  const suggested = new Map(fixes.flatMap(({ title, options }) => (options ? [[title, { title, options }]] : [])));
  const others: Alternative[] = [
    ...END_FIXES,
    ...(reading.problem.kind === 'family' && 'order' in reading.problem.axis ? ORDER_FIXES : []),
    ...FORMATS.filter((format) => format !== reading.format).map((format) => ({
      title: `Read it as ${format}`,
      options: { format },
    })),
    { title: 'Forget these choices', options: {} },
  ];
  const offered = [...suggested.values()].map(({ options }) => JSON.stringify(options));
  const isNew = ({ options }: Alternative) => !offered.includes(JSON.stringify(options));
  const layout = sniff({ ...source, options: {} });
  const titles =
    (layout instanceof Undecided ? layout.sample?.titles : layout && new Titles(layout.titles)) ??
    numberedSample(source).sample.titles;
  const columns = titles.texts.slice(0, 200).map((_, column) => titles.choiceFor(column));
  return { readAs: reading.readAs, suggested: [...suggested.values()], others: others.filter(isNew), columns };
}

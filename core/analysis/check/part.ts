// Reads one part of an answer: its generators, or its subfamily.
import { Notation } from '../../axis/notation';
import { nameOf, spanOfName } from '../../formats/entries';
import { withFindings } from '../../formats/findings';
import { commentStart } from '../../formats/notation/comment';
import { isExercise, onlyWithin, spansOfPart, type Part } from '../../formats/sections';
import { isFamily, type FamilyReading, type Reading, type Source } from '../../formats/types';
import { applyEdits, Fault, Lines, plural, quoted } from '../../text';
import { concatenated } from '../family/by-track';
import { answerIn, readOnOneAxis, type Answer, type Place } from './answer';

export interface ReadPart {
  /** The reading of the family that the answer is on one axis with. */
  readonly family: FamilyReading;
  readonly reading: Reading;
  /** Or why it cannot be compared with the family. */
  readonly answer: Answer | string;
}

const LONGEST_LIST_OF_NAMES = 1_000_000;
/** An interval in brackets, with the label, the witness or the copies in front of it. */
const BRACKETED = /(?:[^\s,;[(]{1,200}: *|[^\s,;[()\]]{0,200})[[(][^[()\]\n]{1,200}[)\]]/g;

type Name = Place & { readonly name: string };

/** A text that is not divided into parts is all of whichever part is asked for. */
export function readPart(
  part: Part,
  given: FamilyReading,
  familySource: Omit<Source, 'text'>,
  source: Source,
): ReadPart {
  const spans = spansOfPart(source.text, part);
  const text = spans ? onlyWithin(source.text, spans) : source.text;
  const mayHaveNames = spans !== undefined || (part === 'subfamily' && text.length <= LONGEST_LIST_OF_NAMES);
  const entriesOf = mayHaveNames ? entriesByName(given) : new Map<string, number[]>();
  const found = mayHaveNames ? namesIn(text, entriesOf, given) : [];
  // A text with no parts may be a table, whose titles are words too. Then it has numbers outside brackets.
  const isList = () => !/\d/.test(without(text, found).replace(BRACKETED, '').replace(/#.*/g, ''));
  const names = spans || (found.some(({ name }) => entriesOf.has(name)) && isList()) ? found : [];
  const { family, answer: reading } = readOnOneAxis(given, familySource, {
    ...source,
    text: without(text, names),
    ...((spans || names.length > 0) && { extension: 'intervals' }),
  });
  const answer = answerIn(family, reading);
  if (typeof answer === 'string') return { family, reading, answer };
  const lost = isExercise(source.text) ? lostWords(reading, answer, family, entriesOf) : [];
  if (names.length === 0) return { family, reading: withFindings(reading, lost), answer };
  const countOf = ({ name }: Name) => entriesOf.get(name)?.length ?? 0;
  // In a subfamily, an unknown name is a wrong answer, as an unknown interval is.
  const isFaulty = (each: Name) => countOf(each) > 1 || (countOf(each) === 0 && part === 'generators');
  const faults = names.filter(isFaulty).map((each) => {
    if (countOf(each) === 0) return new Fault(each, `${quoted(each.name)} is neither an interval nor the name of one.`);
    const says = `${quoted(each.name)} is the name of ${plural(countOf(each), 'interval')}.`;
    return new Fault(each, `${says} Write the ends of the one that you mean.`);
  });
  const named = names.filter((each) => !isFaulty(each));
  return {
    family,
    reading: withFindings(reading, [...lost, ...faults]),
    answer: withNamed(answer, family, named, entriesOf),
  };
}

/** Words that may have been meant as part of the answer, and would count for nothing: a skipped line, or names taken as a label. */
function lostWords(
  reading: Reading,
  answer: Answer,
  family: FamilyReading,
  known: ReadonlyMap<string, number[]>,
): Fault[] {
  const skipped = reading.findings.filter(({ code }) => code === 'skipped-title');
  const faults = skipped.map(
    (at) => new Fault(at, 'This is neither an interval nor a name. If it is a remark, put # before it.'),
  );
  if (!isFamily(reading)) return faults;
  const { from, to } = family.problem.entries;
  for (const i of answer.from.keys()) {
    const [label = '', at] = [nameOf(reading, i), spanOfName(reading.problem.entries, i)];
    const isOwn = known.get(label)?.some((entry) => from[entry] === answer.from[i] && to[entry] === answer.to[i]);
    const hasNames = known.has(label) || label.split(/[\s,;]+/).some((word) => known.has(word));
    if (hasNames && !isOwn && /^[ \t]+[^\s:]/.test(reading.text.slice(at.end, at.end + 100)))
      faults.push(
        new Fault(at, `${quoted(label)} would only label the ends after it. Give names a line of their own.`),
      );
  }
  return faults;
}

function without(text: string, names: readonly Name[]): string {
  return applyEdits(
    text,
    names.map(({ start, end }) => ({ start, end, text: ' '.repeat(end - start) })),
  );
}

function entriesByName(family: FamilyReading): Map<string, number[]> {
  const entries = new Map<string, number[]>();
  for (let entry = 0; entry < family.problem.entries.count; entry++) {
    const name = nameOf(family, entry);
    if (name !== undefined && !entries.get(name)?.push(entry)) entries.set(name, [entry]);
  }
  return entries;
}

/** A line holds names if it is one name, spaces and all, or if none of its words outside brackets could belong to an interval. */
function namesIn(text: string, known: ReadonlyMap<string, number[]>, { problem }: FamilyReading): Name[] {
  const notation = new Notation(problem);
  const isOwnLabel = (label: string, interval: string) =>
    known.get(label)?.some((entry) => notation.intervalIn(problem.entries, entry) === interval) ??
    !label.split(/[\s,;]+/).some((word) => known.has(word));
  const names: Name[] = [];
  for (const lines = new Lines(text); lines.advance();) {
    const whole = lines.content.slice(0, commentStart(lines.content));
    const isOneName = known.has(whole.trim());
    if (!isOneName && isLabelled(whole, isOwnLabel)) continue;
    const code = isOneName ? whole : whole.replace(BRACKETED, (interval) => ' '.repeat(interval.length));
    const words = Array.from(
      code.matchAll(isOneName ? /\S(?:.*\S)?/g : /"(?:[^"]|"")*"|[^\s,;]+/g),
      ({ 0: word, index }) => ({
        name: /^".*"$/.test(word) ? word.slice(1, -1).replaceAll('""', '"') : word,
        line: lines.number,
        start: lines.start + index,
        end: lines.start + index + word.length,
      }),
    );
    if (words.every(({ name }) => known.has(name) || /^\p{L}[^:[(]*$/u.test(name))) names.push(...words);
  }
  return names;
}

/** In `g1 [0..3)` and `Early shift: [6..14)`, the words are the label of the one interval. So is an interval's own name. */
function isLabelled(line: string, isOwnLabel: (label: string, interval: string) => boolean): boolean {
  const [, label = '', colon, interval]: (string | undefined)[] =
    /^([^[(:]*)(: *)?([[(][^[(]*[)\]])\s*$/.exec(line) ?? [];
  return interval !== undefined && (colon !== undefined || isOwnLabel(label.trim(), interval));
}

function withNamed(
  answer: Answer,
  { problem: { entries } }: FamilyReading,
  names: readonly Name[],
  entriesOf: ReadonlyMap<string, number[]>,
): Answer {
  const named = names.map(({ name }) => entriesOf.get(name)?.[0] ?? -1);
  const [from, to] = [entries.from, entries.to].map((ends) => Float64Array.from(named, (entry) => ends[entry] ?? NaN));
  const track = entries.track && Int32Array.from(named, (entry) => entries.track?.[entry] ?? 0);
  return {
    ...concatenated([answer, { from, to, track }]),
    tracks: answer.tracks,
    copies: answer.copies && [...answer.copies, ...named.map(() => '1')],
    witnesses: Float64Array.from([...(answer.witnesses ?? []), ...named.map(() => NaN)]),
    places: [...(answer.places ?? []), ...names],
  };
}

// Reads one part of an answer: its generators, or its subfamily.
import { nameOf } from '../../formats/entries';
import { withFindings } from '../../formats/findings';
import { commentStart } from '../../formats/notation/comment';
import { onlyWithin, spansOfPart, type Part } from '../../formats/sections';
import type { FamilyReading, Reading, Source } from '../../formats/types';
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
  const entriesOf = spans && part === 'subfamily' ? entriesByName(given) : undefined;
  const names = entriesOf ? namesIn(text, entriesOf) : [];
  const rest = applyEdits(
    text,
    names.map(({ start, end }) => ({ start, end, text: ' '.repeat(end - start) })),
  );
  const { family, answer: reading } = readOnOneAxis(given, familySource, {
    ...source,
    text: rest,
    ...(spans && { extension: 'intervals' }),
  });
  const answer = answerIn(family, reading);
  if (typeof answer === 'string' || !entriesOf) return { family, reading, answer };
  const countOf = ({ name }: Name) => entriesOf.get(name)?.length ?? 0;
  const isShared = (each: Name) => countOf(each) > 1;
  const faults = names.filter(isShared).map((each) => {
    const says = `${quoted(each.name)} is the name of ${plural(countOf(each), 'interval')}.`;
    return new Fault(each, `${says} Write the ends of the one that you mean.`);
  });
  const named = names.filter((each) => !isShared(each));
  return { family, reading: withFindings(reading, faults), answer: withNamed(answer, family, named, entriesOf) };
}

function entriesByName(family: FamilyReading): Map<string, number[]> {
  const entries = new Map<string, number[]>();
  for (let entry = 0; entry < family.problem.entries.count; entry++) {
    const name = nameOf(family, entry);
    if (name !== undefined && !entries.get(name)?.push(entry)) entries.set(name, [entry]);
  }
  return entries;
}

/** A line holds names if it is one name, spaces and all, or if none of its words could belong to an interval. */
function namesIn(text: string, known: ReadonlyMap<string, unknown>): Name[] {
  const names: Name[] = [];
  for (const lines = new Lines(text); lines.advance();) {
    const code = lines.content.slice(0, commentStart(lines.content));
    const words = Array.from(
      code.matchAll(known.has(code.trim()) ? /\S(?:.*\S)?/g : /"(?:[^"]|"")*"|[^\s,;]+/g),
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
    witnesses: Float64Array.from([...(answer.witnesses ?? []), ...named.map(() => NaN)]),
    places: [...(answer.places ?? []), ...names],
  };
}

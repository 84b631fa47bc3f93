import { SPELLINGS } from '../../axis/axes';
import { DAY } from '../../axis/clock';
import { inFirstTurn, Notation, trackLabel, withCopies } from '../../axis/notation';
import { looksNumeric } from '../../axis/numerals';
import type { TimestampSpec } from '../../axis/timestamp';
import type { AxisSpec, DateOrder } from '../../axis/types';
import { weekdayOfDate } from '../../axis/weekdays';
import { dialectOf } from '../../formats/dialects';
import { labelledSpanOf, nameOf } from '../../formats/entries';
import { read } from '../../formats/read';
import { copiesIn } from '../../formats/stated';
import { isFamily, type FamilyReading, type Reading, type Source } from '../../formats/types';
import { quoted, type Span } from '../../text';
import type { IntervalList } from '../types';
import { statedWitnesses } from './witnesses';

/** Someone's own intervals, in the numbers and on the tracks of a family. */
export interface Answer extends IntervalList {
  /** The family's tracks, and then any that only the answer has. */
  readonly tracks?: readonly string[];
  /** Present if the family has weights. */
  readonly copies?: readonly string[];
  /** Of a subfamily. It is NaN for an interval that states none. */
  readonly witnesses?: Float64Array;
  /** Where each is written, if it was read from a text. */
  readonly places?: readonly Place[];
}

/** The span includes the interval's label. Lines count from 0. */
export interface Place extends Span {
  readonly line: number;
  /** Set where a name stands for the interval. If the family has no such name, the ends are NaN. */
  readonly name?: string;
}

/** An answer is read on the family's circle, and with its options too if it is the same kind of file. */
function readAnswer(familyReading: FamilyReading, family: Omit<Source, 'text'>, answer: Source): Reading {
  const { problem } = familyReading;
  const { columns, format, ...general } = family.options ?? {};
  const isAlike = family.extension === answer.extension;
  const circle = problem.axis.kind === 'integers' ? problem.circle : undefined;
  const own = {
    ...answer,
    circle,
    hasDays: hasDays(familyReading),
    options: { ...(isAlike ? general : {}), ...answer.options },
  };
  const dates = (problem.axis as { order?: DateOrder }).order;
  const withColumns = { ...own, options: { ...own.options, ...(columns && { columns }), ...(format && { format }) } };
  const attempts = [...(isAlike && (columns || format) ? [withColumns] : []), own];
  const readings = attempts.map((source) => {
    const reading = read(source);
    const isAsked = dates && reading.findings.some(({ code }) => code === 'question');
    return isAsked ? read({ ...source, options: { ...source.options, dates } }) : reading;
  });
  const reading = readings.find(({ counts }) => counts.error === 0) ?? readings[readings.length - 1];
  // Where the family has tracks, a name that repeats is one of them or an error, and so is not in doubt.
  const findings = reading.findings.filter(({ code }) => !problem.tracks || code !== 'name-or-track');
  const warning = reading.counts.warning - (reading.findings.length - findings.length);
  return { ...reading, findings, counts: { ...reading.counts, warning } };
}

/**
 * Reads an answer, and gives the reading of the family that it is to be compared with. A table whose rows all lie in
 * one day is read as times of day. If the answer has another day, or full timestamps, both are read with their days.
 */
export function readOnOneAxis(
  family: FamilyReading,
  familySource: Omit<Source, 'text'>,
  source: Source,
): { family: FamilyReading; answer: Reading } {
  const answer = readAnswer(family, familySource, source);
  if (family.problem.axis.kind !== 'clock') return { family, answer };
  const dated = read({ ...familySource, text: family.text, hasDays: true });
  if (!isFamily(dated) || !hasDays(dated)) return { family, answer };
  const datedAnswer = readAnswer(dated, familySource, source);
  if (!isFamily(datedAnswer) || !hasDays(datedAnswer)) return { family, answer };
  if (isFamily(answer) && !hasDays(answer) && isSameDay(dated, datedAnswer)) return { family, answer };
  // Weights are written as times of day, and so cannot be read beside days.
  return { family: dated.counts.error > 0 ? family : dated, answer: datedAnswer };
}

function hasDays({ problem: { axis } }: FamilyReading): boolean {
  return axis.kind === 'timestamp' || axis.kind === 'week';
}

/** For two readings that each lie in one day. A date and a weekday agree if the date is such a day. */
function isSameDay(...readings: [FamilyReading, FamilyReading]): boolean {
  const areDates = readings.every(({ problem }) => problem.axis.kind === 'timestamp');
  const [first, second] = readings.map(({ problem: { entries, axis } }) => {
    const day = Math.floor(entries.from[0] / DAY);
    return axis.kind === 'timestamp' && !areDates ? weekdayOfDate(day) : day;
  });
  return first === second;
}

/** The answer, or why it cannot be compared with the family. */
export function answerIn(family: FamilyReading, reading: Reading): Answer | string {
  if (!isFamily(reading)) return 'The answer is not a list of intervals.';
  const { entries } = reading.problem;
  const { circle, weights } = family.problem;
  const mismatch = entries.count > 0 ? whyIncomparable(family, reading) : undefined;
  const tracks = mismatch ?? tracksOf(family, reading);
  if (typeof tracks === 'string') return tracks;

  const shift = (firstPosition(family) ?? NaN) - (firstPosition(reading) ?? NaN) || 0;
  const from = entries.from.map((start) => inFirstTurn(start + shift, circle));
  const to = entries.to.map((end, i) => end + (from[i] - entries.from[i]));
  if (circle && to.some((end, i) => end - from[i] >= circle))
    return 'An arc of the answer is not shorter than the circle.';
  const copiesOf = copiesIn(reading);
  const copies = Array.from(from, (_, entry) => copiesOf(entry) ?? '1');
  const wrong = copies.find((count) => !/^\d+(?:\.\d+)?$/.test(count) || Number(count) === 0);
  // Without weights, other text there is only a name or a remark.
  if (wrong !== undefined && (weights || looksNumeric(wrong))) return `${quoted(wrong)} is not a number of copies.`;
  const witnesses = statedWitnesses(family, reading, shift);
  const places = Array.from(entries.line, (line, i) => ({ line, ...labelledSpanOf(entries, i) }));
  return { from, to, ...tracks, copies: weights && copies, witnesses, places };
}

function whyIncomparable({ problem: family }: FamilyReading, { problem: answer }: FamilyReading): string | undefined {
  const nounsOf = (axis: AxisSpec) => {
    const nouns = SPELLINGS.find(({ kind }) => kind === axis.kind)?.nouns ?? 'numbers';
    return (axis as TimestampSpec).zone ? `${nouns} with a zone` : nouns;
  };
  const [theirs, ours] = [nounsOf(family.axis), nounsOf(answer.axis)];
  if (theirs !== ours) return `The family has ${theirs}, and the answer has ${ours}.`;
  const { circle } = answer;
  // Times past midnight make a circle by themselves, which does no harm if the family stays within one day.
  const isHarmless = theirs !== 'numbers' && family.entries.to.every((end) => end <= (circle ?? Infinity));
  return circle && circle !== family.circle && !isHarmless
    ? 'The answer is on a circle that the family is not on.'
    : undefined;
}

/** BED counts from 0, and the other genomic formats from 1. */
function firstPosition(reading: FamilyReading): number | undefined {
  return dialectOf(reading).firstPosition?.(reading.problem);
}

/** In an answer with no tracks, a name may stand for one, as in `chr1:[5..9)`. */
function tracksOf(family: FamilyReading, answer: FamilyReading): Pick<Answer, 'track' | 'tracks'> | string {
  const known = family.problem.tracks;
  const { entries, tracks: own } = answer.problem;
  if (!known) return own ? 'The answer has tracks, and the family has none.' : {};
  const ids = new Map(known.flatMap((name, id) => [[trackLabel(name), id] as const, [name, id] as const]));
  const tracks = [...known];
  // A witness may stand in front, as in `7@chr1:[5..9)`.
  const trackInName = (name?: string) => (name === undefined || ids.has(name) ? name : name.replace(/^[^@]*@/, ''));
  const track = new Int32Array(entries.count);
  for (let entry = 0; entry < entries.count; entry++) {
    const name =
      own?.[entries.track?.[entry] ?? 0] ?? (known.length === 1 ? known[0] : trackInName(nameOf(answer, entry)));
    if (name === undefined || (!own && !ids.has(name)))
      return `The family has tracks, and line ${entries.line[entry] + 1} of the answer names none of them.`;
    track[entry] = ids.get(name) ?? tracks.push(name) - 1;
    ids.set(name, track[entry]);
  }
  return { track, tracks };
}

export function notationOf({ problem }: FamilyReading, { tracks }: Answer): Notation {
  return new Notation({ ...problem, tracks });
}

export function answerText(notation: Notation, answer: Answer, index: number): string {
  const copies = answer.copies?.[index];
  return withCopies(notation.intervalIn(answer, index), copies === '1' ? undefined : copies);
}

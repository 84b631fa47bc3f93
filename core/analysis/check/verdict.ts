import { Notation, trackLabel } from '../../axis/notation';
import { nameOf } from '../../formats/entries';
import type { FamilyReading } from '../../formats/types';
import { grouped, parseDecimal, plural, quoted, shorten, subtract } from '../../text';
import { amountFields } from '../summary';
import { intervalAt, type Interval } from '../family/parts';
import { badText } from '../family/vocabulary';
import { fewOf } from '../explainer';
import type { SolvedFamily } from '../types';
import { answerText, notationOf, type Answer } from './answer';
import { GeneratorCheck } from './generators';
import { canTake, checkSubfamily, MOST_TRIED, type SubfamilyCheck } from './subfamily';
import type { FalseWitness } from './witnesses';
import type { Part } from '../../formats/sections';
import { originOf } from '../family/summary';

/** What `--json` prints for a check. It says nothing of the solver's own answer but whether that is better. */
export interface Verdict {
  readonly holds: boolean;
  readonly optimal: boolean;
  readonly message: string;
  readonly reason?: {
    readonly kind: 'not-made' | 'not-in-family' | 'bad-interval' | 'false-witness';
    readonly interval: object;
    readonly point?: number;
    readonly pointName?: string;
  };
  readonly unneeded?: readonly object[];
  /** Of a subfamily that holds: its intervals in irredundant order, each with a witness. */
  readonly order?: readonly { name?: string; line?: number; witness: number; witnessName?: string }[];
  /** Whether it can take no other interval. Absent where that was not tried. */
  readonly maximal?: boolean;
}

const MOST_NAMED = 20;

export function verdictOn(part: Part, solved: SolvedFamily, answer: Answer): Verdict {
  const { problem } = solved.reading;
  return part === 'generators'
    ? onGenerators(solved, answer, new GeneratorCheck(problem, answer))
    : onSubfamily(solved, answer, checkSubfamily(problem, answer));
}

export function onGenerators({ reading, solution }: SolvedFamily, answer: Answer, check: GeneratorCheck): Verdict {
  const { entries, weights, circle } = reading.problem;
  const notation = notationOf(reading, answer);
  const entry = check.firstUnmade();
  const optimal = entry === undefined && areEqual(check.size, solution.size);
  const spare = optimal ? [] : check.unneeded();
  const named = fewOf(spare, MOST_NAMED, (i) => answerText(notation, answer, i), ', ');
  const rest = {
    ...amountFields('size', check.size),
    unneeded: spare.map((i) => recordOf(notation, intervalAt(answer, i), answer.places?.[i].line)),
  };
  const note = spare.length > 0 ? ` No interval needs ${named}.` : '';
  const count = weights ? plural(check.size, 'copy', 'copies') : plural(check.size, 'generator');
  if (entry === undefined) {
    const message = `Every interval is made with ${count}, ${optimal ? 'and no fewer will do' : 'but fewer will do'}.${note}`;
    return { holds: true, optimal, message, ...rest };
  }
  const [{ from }] = check.unmadeIn(entry);
  const point = circle ? from % circle : from;
  const lack = weights
    ? `the generators inside it cover the point ${notation.point(point)} less often than that weighs`
    : `no generator inside it holds the point ${notation.point(point)}`;
  const interval = recordOf(
    notation,
    intervalAt(entries, entry),
    reading.text === '' ? undefined : entries.line[entry],
  );
  return {
    holds: false,
    optimal,
    message: `${entryText(reading, entry)} is not made: ${lack}.${note}`,
    reason: { kind: 'not-made', interval, point, ...(notation.axis.isNamed && { pointName: notation.point(point) }) },
    ...rest,
  };
}

export function onSubfamily({ reading, solution }: SolvedFamily, answer: Answer, check: SubfamilyCheck): Verdict {
  const { weights, circle, tracks, axis } = reading.problem;
  const notation = notationOf(reading, answer);
  const failed = { holds: false, optimal: false };
  if (check.kind === 'outsider') {
    const { name, line } = answer.places?.[check.index] ?? {};
    const whole = intervalAt(answer, check.index);
    const written = name === undefined ? notation.intervalIn(answer, check.index) : quoted(name);
    const interval = name === undefined ? recordOf(notation, whole, line) : { name, line: (line ?? 0) + 1 };
    return { ...failed, message: `${written} is not in the family.`, reason: { kind: 'not-in-family', interval } };
  }
  if (check.kind === 'bad') {
    const { bad } = check;
    const range =
      badText(new Notation({ axis, circle }), bad, circle) +
      (tracks ? ` on ${trackLabel(tracks[bad.track ?? 0])}` : '');
    const turns = circle ? Math.floor((bad.to - bad.from) / circle) : 0;
    const message = `The subfamily is redundant: its intervals inside ${range} cover every point of that range at least twice.`;
    return {
      ...failed,
      message,
      reason: { kind: 'bad-interval', interval: { ...recordOf(notation, bad), ...(turns > 0 && { turns }) } },
    };
  }
  if (check.kind === 'false-witness') return { ...failed, ...onFalseWitness(notation, answer, check) };
  const { size, members, witnesses } = check.solution;
  const { entries } = reading.problem;
  const optimal = areEqual(size, solution.size);
  const found = `The subfamily of ${plural(answer.from.length, 'interval')} is irredundant${weights ? ` and weighs ${grouped(size)}` : ''}`;
  const better = weights ? 'heavier' : 'larger';
  const isFull = () => entries.from.every((_, entry) => !canTake(reading.problem, members, entry));
  const maximal = weights ? undefined : optimal || (entries.count <= MOST_TRIED ? isFull() : undefined);
  const standing = maximal && !optimal ? ' It is maximal, but not maximum: it can take no more.' : '';
  return {
    holds: true,
    optimal,
    maximal,
    order: Array.from(members, (entry, i) => ({
      ...notation.ends(entries.from[entry], entries.to[entry]),
      witness: witnesses[i],
      ...originOf(reading, notation, entry),
      ...(notation.axis.isNamed && { witnessName: notation.point(witnesses[i]) }),
    })),
    message: `${found}, ${optimal ? `and none is ${better}` : `but there is a ${better} one`}.${standing}`,
    ...amountFields('size', size),
  };
}

function onFalseWitness(
  notation: Notation,
  answer: Answer,
  { index, other }: FalseWitness,
): Pick<Verdict, 'message' | 'reason'> {
  const pointOf = (each: number) => answer.witnesses?.[each] ?? NaN;
  const [point, interval] = [pointOf(index), answerText(notation, answer, index)];
  const pointName = notation.point(point);
  return {
    message:
      other === undefined
        ? `The witness ${pointName} is not a point of ${interval}.`
        : `The witnesses ${notation.point(pointOf(other))} and ${pointName} prove nothing: ${answerText(notation, answer, other)} and ${interval} each hold both.`,
    reason: {
      kind: 'false-witness',
      interval: recordOf(notation, intervalAt(answer, index), answer.places?.[index].line),
      point,
      ...(notation.axis.isNamed && { pointName }),
    },
  };
}

export function entryText(reading: FamilyReading, entry: number): string {
  const { entries } = reading.problem;
  const name = nameOf(reading, entry);
  const interval = new Notation(reading.problem).intervalIn(entries, entry);
  return `${name === undefined ? '' : `${shorten(name, 40)} `}${interval}${reading.text === '' ? '' : ` on line ${entries.line[entry] + 1}`}`;
}

function areEqual(a: string, b: string): boolean {
  return subtract(parseDecimal(a), parseDecimal(b)).units === 0n;
}

function recordOf(notation: Notation, { from, to, track }: Interval, line?: number): object {
  return {
    ...notation.ends(from, to),
    ...notation.context(from, to, track),
    ...(line !== undefined && { line: line + 1 }),
  };
}

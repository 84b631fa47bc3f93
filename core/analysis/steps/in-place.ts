import { MIDDLE_TURN, TURNS } from '../../solver/solve-circle';
import { Ranked } from '../family/ranked';
import { coverageOf, stepInterval } from './coverage';
import {
  copiesAtOnce,
  liesIn,
  maximalIn,
  nameOfInterval,
  overlapAt,
  reduced,
  shifted,
  type Counted,
  type RankedInterval,
  type NamedInterval,
} from './by-definition';
import type { ReductionStep, StepInterval, StepPage, StepRequest, StepRow } from './types';

/** Up to this size a family is of classroom size, and the user may choose the order. */
const MAX_CHOOSING = 60;

/**
 * Runs all the reductions on the whole family, under its names. `bads` is S in the published order. The minimal bad
 * intervals of any moment are the minimal members of what is left of it.
 */
export function pageInPlace(
  ranked: Ranked,
  names: readonly string[],
  bads: readonly Counted[],
  { index, picks = [] }: StepRequest,
  isCircle: boolean,
): StepPage {
  const n = ranked.family.coordinates.length;
  const turns = isCircle ? Array.from({ length: TURNS }, (_, turn) => turn * n) : [0];
  const unrolled = (family: readonly NamedInterval[]) => family.flatMap((each) => turns.map((by) => shifted(each, by)));
  const mayChoose = !ranked.weights && names.length <= MAX_CHOOSING;

  let family: readonly NamedInterval[] = familyAtStart(ranked, names);
  let waiting = bads;
  let step: ReductionStep | undefined;
  const used: StepInterval[] = [];
  let [hadChoice, isOwnOrder] = [false, false];
  while (waiting.length > 0) {
    const options = minimalOf(waiting, turns, mayChoose ? Infinity : 1);
    const picked = picks[used.length] < options.length ? picks[used.length] : 0;
    const whole = options[picked];
    const line = unrolled(family);
    const bad = { ...whole, copies: copiesAtOnce(maximalIn(line, whole), whole) };
    used.push(stepInterval(ranked, bad));
    hadChoice ||= options.length > 1;
    isOwnOrder ||= picked > 0;
    if (used.length === index) {
      const offered = mayChoose ? options.map((each) => stepInterval(ranked, each)) : [];
      step = { ...describe(ranked, line, bad, turns.length), options: offered, picked };
    }

    family = isCircle ? reducedInEveryTurn(line, bad, turns, n) : reduced(family, bad);
    const rest = whole.copies > bad.copies ? [{ ...whole, copies: whole.copies - bad.copies }] : [];
    waiting = waiting.flatMap((each) => (each === whole ? rest : each));
  }

  const reductions = used.length;
  if (index <= reductions) return { index, reductions, step };
  const rows = family.map((each) => rowOf(ranked, each, 'stays'));
  return { index: reductions + 1, reductions, end: { rows, used, hadChoice, isOwnOrder } };
}

/** Each interval has as many copies as its largest weight. */
function familyAtStart({ family: { left, right, weights } }: Ranked, names: readonly string[]): NamedInterval[] {
  return names.flatMap((name, i) => {
    let copies = weights ? 0n : 1n;
    for (let x = left[i]; weights && x < right[i]; x++) {
      if (weights[x % weights.length] > copies) copies = weights[x % weights.length];
    }
    return copies > 0n ? { left: left[i], right: right[i], copies, names: [name, name] as const } : [];
  });
}

/** The first so many that hold no other, in any turn. Of equal ones only the first counts. */
function minimalOf(bads: readonly Counted[], turns: readonly number[], limit: number): Counted[] {
  const minimal: Counted[] = [];
  for (let i = 0; i < bads.length && minimal.length < limit; i++) {
    const yieldsTo = (other: RankedInterval, j: number) => liesIn(other, bads[i]) && (j < i || !liesIn(bads[i], other));
    if (!bads.some((other, j) => turns.some((by) => yieldsTo(shifted(other, by), j)))) minimal.push(bads[i]);
  }
  return minimal;
}

function reducedInEveryTurn(
  line: readonly NamedInterval[],
  bad: Counted,
  turns: readonly number[],
  n: number,
): NamedInterval[] {
  const copies = turns.map((by) => shifted(bad, by)).filter(({ right }) => right <= TURNS * n);
  return copies
    .reduce(reduced, line)
    .filter(({ left }) => Math.floor(left / n) === MIDDLE_TURN)
    .map((each) => shifted(each, -MIDDLE_TURN * n));
}

/** An arc has a row for each of its copies inside the bad interval, or else for the one in the first turn. */
function describe(ranked: Ranked, line: readonly NamedInterval[], bad: Counted, turns: number) {
  const maximal = maximalIn(line, bad);
  const rows = line.flatMap((each, i): StepRow[] => {
    if (!liesIn(each, bad)) {
      const standsForAll = i % turns === 0 && !line.slice(i, i + turns).some((copy) => liesIn(copy, bad));
      return standsForAll ? [rowOf(ranked, each, 'outside')] : [];
    }
    const overlaps = overlapAt(maximal, each, bad.copies).map((overlap) => rowOf(ranked, overlap, 'comes'));
    return [rowOf(ranked, each, maximal.includes(each) ? 'goes' : 'stays'), ...overlaps];
  });
  return {
    bad: stepInterval(ranked, bad),
    rows,
    hiddenRows: 0,
    maximalCount: maximal.length,
    coverage: coverageOf(
      ranked,
      bad,
      line.filter((each) => liesIn(each, bad)),
    ),
  };
}

function rowOf(ranked: Ranked, interval: NamedInterval, role: StepRow['role']): StepRow {
  return { ...stepInterval(ranked, interval), name: nameOfInterval(interval), role };
}

import { nameOf } from '../../formats/entries';
import type { FamilyReading } from '../../formats/types';
import { MIDDLE_TURN, sevenTurns } from '../../solver/solve-circle';
import { replayReductions } from '../../solver/solve-line';
import type { Multiset } from '../../solver/types';
import { shorten } from '../../text';
import { trackOf } from '../family/by-track';
import { Ranked } from '../family/ranked';
import { coverageOf, stepInterval } from './coverage';
import { pageInPlace } from './in-place';
import { maximalIn, overlapAt, shifted, type Counted, type NamedInterval } from './by-definition';
import type { ReductionStep, StepPage, StepRequest, StepRow } from './types';

/** Past either of these, a page shows only what is inside its bad interval. */
const MAX_IN_PLACE = 300;
const MAX_REDUCTIONS_IN_PLACE = 600;
const MAX_LISTED = 20;

/** The page that is asked for, or the last. Each call replays the sweep, so nothing is kept between them. */
export function stepAt(reading: FamilyReading, request: StepRequest): StepPage {
  const { problem } = reading;
  const { from, to, track, count } = problem.entries;
  const { within = { from: -Infinity, to: Infinity } } = request;
  const own = Int32Array.from({ length: count }, (_, i) => i).filter(
    (i) => (!track || track[i] === request.track) && from[i] >= within.from && to[i] <= within.to,
  );
  const ranked = new Ranked(trackOf(problem, own));
  const { circle } = problem;
  const n = ranked.family.coordinates.length;
  const line = circle ? sevenTurns({ ...ranked.family, circumference: circle }) : ranked.family;

  const bads: Counted[] = [];
  let reductions = 0;
  let step: ReductionStep | undefined;
  replayReductions(line, (reduction) => {
    // Of the copies of a reduction on a circle, the one that ends in the middle turn stands for all.
    if (circle && Math.floor((reduction.right - 1) / n) !== MIDDLE_TURN) return;
    const toFirstTurn = circle ? -n * Math.floor(reduction.left / n) : 0;
    const bad = shifted({ left: reduction.left, right: reduction.right, copies: reduction.times }, toFirstTurn);
    if (++reductions <= MAX_REDUCTIONS_IN_PLACE) bads.push(bad);
    if (reductions === request.index) step = sampled(ranked, bad, reduction.inside(), toFirstTurn);
  });
  if (own.length > MAX_IN_PLACE || reductions > MAX_REDUCTIONS_IN_PLACE) {
    return { index: Math.min(request.index, reductions + 1), reductions, step };
  }
  const names = Array.from(own, (entry) => shorten(nameOf(reading, entry) ?? '', 40));
  return pageInPlace(ranked, names, bads, request, circle !== undefined);
}

function sampled(ranked: Ranked, bad: Counted, { left, right, copies }: Multiset, shift: number): ReductionStep {
  const inside = Array.from(left, (start, i): NamedInterval => {
    return { left: start + shift, right: right[i] + shift, copies: copies?.[i] ?? 1n, names: ['', ''] };
  });
  const maximal = maximalIn(inside, bad);
  const goes = new Set(maximal);
  const others = inside.filter((each) => !goes.has(each));
  const row = (role: StepRow['role']) => (each: Counted) => ({ ...stepInterval(ranked, each), name: '', role });
  const listed = maximal.slice(0, MAX_LISTED);
  const sample = others.filter((_, i) => i % Math.ceil(others.length / MAX_LISTED) === 0);
  return {
    bad: stepInterval(ranked, bad),
    rows: [
      ...listed.flatMap((each) => [row('goes')(each), ...overlapAt(maximal, each, bad.copies).map(row('comes'))]),
      ...sample.map(row('stays')),
    ],
    hiddenRows: inside.length - listed.length - sample.length,
    maximalCount: maximal.length,
    coverage: coverageOf(ranked, bad, inside),
    options: [],
    picked: 0,
  };
}

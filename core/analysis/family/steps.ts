import type { Family } from '../../formats/types';
import { replayReductions } from '../../solver/solve-line';
import type { Multiset, Reduction } from '../../solver/types';
import { Ranked } from './ranked';

export interface StepInterval {
  readonly from: number;
  readonly to: number;
  readonly copies?: string;
}

/** One reduction, in the user's coordinates. Each list is cut to a size that can be drawn. */
export interface Step {
  readonly track: number;
  readonly bad: StepInterval;
  readonly maximal: readonly StepInterval[];
  readonly maximalCount: number;
  readonly overlaps: readonly StepInterval[];
  /** The other intervals inside the bad one, or an even sample of them. */
  readonly others: readonly StepInterval[];
  readonly otherCount: number;
  /** Stretches of the bad interval, each with its thinnest coverage and the weight at that point. */
  readonly coverage: readonly { from: number; to: number; depth: number; weight: number }[];
}

/** `step` is absent when there is no reduction at all. */
export interface StepPage {
  readonly index: number;
  readonly total: number;
  readonly step?: Step;
}

const MAX_LISTED = 24;
const MAX_STRETCHES = 200;

/** Replays the sweep to find one reduction: the one asked for, or the last if there are fewer. */
export function stepAt(family: Family, index: number): StepPage {
  const ranked = new Ranked(family);
  let total = 0;
  let step: Step | undefined;
  replayReductions(ranked.family, (reduction) => {
    if (total++ === index) step = describe(ranked, reduction);
  });
  return step || total === 0 ? { index: step ? index : 0, total, step } : stepAt(family, total - 1);
}

function describe(ranked: Ranked, reduction: Reduction): Step {
  const inside = reduction.inside();
  const { left, right, copies } = inside;
  const interval = (a: number, b: number, count?: bigint) => ({
    from: ranked.coordinate(a),
    to: ranked.coordinate(b),
    copies: copies && count !== undefined ? ranked.amount(count) : undefined,
  });

  const [maximal, others]: number[][] = [[], []];
  let reach = 0;
  for (const i of Array.from(left.keys()).sort((f, g) => left[f] - left[g] || right[g] - right[f])) {
    (right[i] > reach ? maximal : others).push(i);
    reach = Math.max(reach, right[i]);
  }
  const shown = maximal.slice(0, MAX_LISTED);
  return {
    track: ranked.family.tracks?.[reduction.left] ?? 0,
    bad: interval(reduction.left, reduction.right, reduction.times),
    maximal: shown.map((i) => interval(left[i], right[i], copies?.[i])),
    maximalCount: maximal.length,
    overlaps: shown
      .slice(1)
      .map((i, k) => interval(left[i], right[shown[k]], reduction.times))
      .filter(({ from, to }) => from < to),
    others: others
      .filter((_, k) => k % Math.ceil(others.length / MAX_LISTED) === 0)
      .map((i) => interval(left[i], right[i], copies?.[i])),
    otherCount: others.length,
    coverage: coverageOf(ranked, reduction, inside),
  };
}

function coverageOf(ranked: Ranked, bad: Reduction, { left, right, copies }: Multiset): Step['coverage'] {
  const gaps = bad.right - bad.left;
  const change = new Array<bigint>(gaps + 1).fill(0n);
  left.forEach((a, i) => {
    change[a - bad.left] += copies?.[i] ?? 1n;
    change[right[i] - bad.left] -= copies?.[i] ?? 1n;
  });
  const stretches: Step['coverage'][number][] = [];
  const stride = Math.ceil(gaps / MAX_STRETCHES);
  for (let first = bad.left, depth = 0n; first < bad.right; first += stride) {
    const last = Math.min(first + stride, bad.right);
    let thinnest: [depth: bigint, weight: bigint] | undefined;
    for (let x = first; x < last; x++) {
      depth += change[x - bad.left];
      const weight = ranked.family.weights?.[x] ?? 1n;
      if (!thinnest || depth - weight < thinnest[0] - thinnest[1]) thinnest = [depth, weight];
    }
    const [least, weight] = (thinnest ?? [0n, 0n]).map((units) => Number(ranked.amount(units)));
    stretches.push({ from: ranked.coordinate(first), to: ranked.coordinate(last), depth: least, weight });
  }
  return stretches;
}

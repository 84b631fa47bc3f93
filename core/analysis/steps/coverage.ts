import { Ranked } from '../family/ranked';
import type { Counted, RankedInterval } from './by-definition';
import type { ReductionStep, StepInterval } from './types';

const MAX_STRETCHES = 200;

/** How often the intervals inside a bad one cover each stretch of it. */
export function coverageOf(ranked: Ranked, bad: RankedInterval, inside: Iterable<Counted>): ReductionStep['coverage'] {
  const { weights, coordinates } = ranked.family;
  const gaps = bad.right - bad.left;
  const change = new Array<bigint>(gaps + 1).fill(0n);
  for (const { left, right, copies } of inside) {
    change[left - bad.left] += copies;
    change[right - bad.left] -= copies;
  }

  const stretches: ReductionStep['coverage'][number][] = [];
  const stride = Math.ceil(gaps / MAX_STRETCHES);
  for (let first = bad.left, depth = 0n; first < bad.right; first += stride) {
    const last = Math.min(first + stride, bad.right);
    let thinnest: { depth: bigint; excess: bigint } | undefined;
    for (let x = first; x < last; x++) {
      depth += change[x - bad.left];
      const excess = depth - (weights?.[x % coordinates.length] ?? 1n);
      if (!thinnest || excess < thinnest.excess) thinnest = { depth, excess };
    }
    const least = Number(ranked.amount(thinnest?.depth ?? 0n));
    stretches.push({ from: ranked.coordinate(first), to: ranked.coordinate(last), depth: least });
  }
  return stretches;
}

export function stepInterval(ranked: Ranked, { left, right, copies }: Counted): StepInterval {
  return {
    from: ranked.coordinate(left),
    to: ranked.coordinate(right),
    copies: ranked.weights && ranked.amount(copies),
  };
}

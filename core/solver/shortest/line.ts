import { reduce } from '../line/reduce';
import { dropUnions } from '../line/unions';
import { sweepOrder } from '../sort';
import type { Intervals, Watcher } from '../types';
import { tailsOf } from './tails';

/**
 * The minimum generating family that covers each point the fewest times, by right end and then left. Undefined if what
 * is found lacks the ends that prove that. No family is known for which it does.
 */
export function shortestOnLine(family: Intervals, ends: number, watcher: Watcher): Intervals | undefined {
  const { kept } = dropUnions(sweepOrder(family, ends));
  const { reductions } = reduce(kept, {});
  const mirrored = ({ left, right }: Intervals) => ({ left: reflected(right, ends), right: reflected(left, ends) });
  const tails = tailsOf(kept, reductions, ends);
  const heads = mirrored(tailsOf(mirrored(kept), mirrored(reductions), ends));

  const all = { left: joined(kept.left, tails.left, heads.left), right: joined(kept.right, tails.right, heads.right) };
  const { generators } = reduce(dropUnions(sweepOrder(all, ends)).kept, watcher);
  const hasEnds = areSame(generators.left.toSorted(), tails.left) && areSame(generators.right, heads.right.reverse());
  return hasEnds ? generators : undefined;
}

function reflected(column: Int32Array, ends: number): Int32Array {
  const image = new Int32Array(column.length);
  for (let i = 0; i < column.length; i++) image[i] = ends - 1 - column[i];
  return image;
}

function joined(first: Int32Array, second: Int32Array, third: Int32Array): Int32Array {
  const all = new Int32Array(first.length + second.length + third.length);
  all.set(first);
  all.set(second, first.length);
  all.set(third, first.length + second.length);
  return all;
}

function areSame(a: Int32Array, b: Int32Array): boolean {
  return a.length === b.length && a.every((value, i) => value === b[i]);
}

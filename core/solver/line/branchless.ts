/*
 * V8 compiles Math.max and `?:` to jumps, and in the trees' inner loops those are as good as coin flips.
 * These take integers whose differences fit 32 bits.
 */

export function max(a: number, b: number): number {
  const difference = (a - b) | 0;
  return (a - (difference & (difference >> 31))) | 0;
}

export function min(a: number, b: number): number {
  const difference = (a - b) | 0;
  return (b + (difference & (difference >> 31))) | 0;
}

/** All bits set if a < b, else none. */
export function less(a: number, b: number): number {
  return (a - b) >> 31;
}

/** `a` where the mask from `less` is set, else `b`. */
export function pick(mask: number, a: number, b: number): number {
  return b ^ ((a ^ b) & mask);
}

import type { Flaw } from './claim';

/** An interval in the user's coordinates. On a circle it lies on the turn of the interval that it is a part of. */
export interface Piece {
  readonly from: number;
  readonly to: number;
  readonly track?: number;
}

/** Checks that the parts, from left to right, have the whole as their union, and that none of them could be left out. */
export function checkUnion(whole: Piece, parts: readonly Piece[]): Flaw {
  let reached = whole.from;
  for (const [i, part] of parts.entries()) {
    if (!isInside(part, whole)) return 'a part lies outside its interval';
    if (part.from > reached) return 'the parts leave a gap';
    const isNeeded = part.to > reached && (i + 1 === parts.length || parts[i + 1].from > reached);
    if (!isNeeded) return 'a part is not needed';
    reached = part.to;
  }
  return reached === whole.to ? undefined : 'the parts leave a gap';
}

/** Checks that the copies of the parts cover each stretch of the whole as often as it weighs. */
export function checkWeightedParts(
  whole: Piece,
  parts: readonly (Piece & { readonly copies: bigint })[],
  stretches: readonly (Piece & { readonly weight: bigint })[],
): Flaw {
  if (!parts.every((part) => isInside(part, whole))) return 'a part lies outside its interval';
  // By how much the cover, less the weight, changes at each place.
  const changes = new Map<number, bigint>();
  const add = ({ from, to }: Piece, amount: bigint) => {
    changes.set(from, (changes.get(from) ?? 0n) + amount);
    changes.set(to, (changes.get(to) ?? 0n) - amount);
  };
  for (const part of parts) add(part, part.copies);
  for (const stretch of stretches) add(stretch, -stretch.weight);
  let surplus = 0n;
  for (const [, change] of [...changes].sort(([a], [b]) => a - b)) {
    surplus += change;
    if (surplus < 0n) return 'a point lies in too few parts';
  }
  return undefined;
}

function isInside(part: Piece, whole: Piece): boolean {
  return part.track === whole.track && whole.from <= part.from && part.to <= whole.to;
}

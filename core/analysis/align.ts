// Moves the ends of a family that are nearly the same together.
import { perSecondOf } from '../axis/lengths';
import { inFirstTurn, type Space } from '../axis/notation';
import { unitNamed } from '../formats/table/units';
import { anchorsOf } from '../solver/align';
import { rank } from '../solver/ranks';
import { upperBound } from '../solver/sort';
import { decimalOf, nearestSum } from '../text';
import { CertificateError, type FamilyProblem, type IntervalList } from './types';

/** How far an end may move, in the numbers of the axis, from a number or a text such as `90min`. Or else what is wrong with it. */
export function distanceIn(given: string | number, space: Space): number | string {
  const distance = typeof given === 'number' ? given : parseDistance(given, space);
  return typeof distance === 'string' || distance > 0 ? distance : 'An end must be allowed to move by more than 0.';
}

function parseDistance(text: string, space: Space): number | string {
  const [, digits, word] = /^(\d+(?:\.\d+)?) ?([a-z]*)$/.exec(text.trim().toLowerCase()) ?? [];
  const perSecond = perSecondOf(space);
  if (perSecond === undefined)
    return word === '' ? Number(digits) : 'These points are plain numbers, so give the largest move as one, such as 2.';
  // Dates count days, so only there does a bare number say enough.
  if (word === '' && perSecond < 1) return Number(digits);
  const seconds = unitNamed(word)?.seconds;
  return seconds === undefined
    ? 'Give the largest move with its unit, such as 90min, 2h or 3d.'
    : Number(((Number(digits) * seconds) / Math.round(1 / perSecond)).toPrecision(15));
}

/** The entries of a family with their ends aligned. */
export function alignedEnds({ entries, circle }: FamilyProblem, within: number) {
  const ends = circle ? entries.to.map((to) => inFirstTurn(to, circle)) : entries.to;
  const { left, right, coordinates, tracks } = rank(entries.from, ends, entries.track);
  const { scale, slack } = scaleOf(coordinates, within);
  const whole = (x: number) => (slack === 1 ? Math.round(x * scale) : x);
  const places = scale === 1 ? coordinates : coordinates.map(whole);
  const turn = circle && whole(circle);

  const [uses, shortest] = [new Float64Array(places.length), new Float64Array(places.length).fill(Infinity)];
  for (let entry = 0; entry < left.length; entry++) {
    const a = left[entry];
    const b = right[entry];
    const distance = Math.abs(places[b] - places[a]);
    const length = slack * (turn ? Math.min(distance, turn - distance) : distance);
    uses[a]++;
    uses[b]++;
    shortest[a] = Math.min(shortest[a], length);
    shortest[b] = Math.min(shortest[b], length);
  }

  const aligned = new Float64Array(places.length);
  for (let first = 0, end; first < places.length; first = end) {
    end = tracks ? upperBound(tracks, tracks[first], first) : places.length;
    const [own, ownUses, ownShortest] = [places, uses, shortest].map((column) => column.subarray(first, end));
    const anchors = anchorsOf({ places: own, uses: ownUses, shortest: ownShortest }, slack * whole(within), turn);
    for (let i = 0; i < anchors.length; i++) aligned[first + i] = coordinates[first + anchors[i]];
  }
  const [from, to] = [new Float64Array(left.length), new Float64Array(left.length)];
  for (let entry = 0; entry < left.length; entry++) {
    from[entry] = aligned[left[entry]];
    to[entry] = aligned[right[entry]];
    if (circle && to[entry] < from[entry]) to[entry] = nearestSum(to[entry], circle);
  }
  return { from, to, track: entries.track };
}

/**
 * Decimals are scaled to whole numbers, so that a move of exactly the amount is allowed. Where they have too many digits
 * for that, every reach is instead made a little shorter than rounding could make up for.
 */
function scaleOf(coordinates: Float64Array, within: number): { scale: number; slack: number } {
  let places = Number.isFinite(within) ? decimalOf(within).places : 0;
  let largest = 0;
  for (let i = 0; i < coordinates.length; i++) {
    if (!Number.isInteger(coordinates[i])) places = Math.max(places, decimalOf(coordinates[i]).places);
    largest = Math.max(largest, Math.abs(coordinates[i]));
  }
  return places === 0 || largest * 10 ** places < 1e15 ? { scale: 10 ** places, slack: 1 } : { scale: 1, slack: 0.999 };
}

/** How many ends have moved, and the furthest that one has. It throws if that is further than allowed, or a row is lost. */
export function checkedMovement(before: IntervalList, after: IntervalList, within: number, circle = Infinity) {
  if (after.from.length !== before.from.length) throw new CertificateError('aligning changed the number of rows');
  let [moved, furthest] = [0, 0];
  for (const side of ['from', 'to'] as const) {
    const [old, now] = [before[side], after[side]];
    for (let entry = 0; entry < old.length; entry++) {
      if (now[entry] === old[entry]) continue;
      const apart = Math.abs(nearestSum(now[entry], -old[entry]));
      const distance = circle < Infinity ? Math.min(apart, Math.abs(nearestSum(circle, -apart))) : apart;
      moved += Number(distance > 0);
      furthest = Math.max(furthest, distance);
    }
  }
  if (furthest > within) throw new CertificateError('an end was moved further than allowed');
  return { moved, furthest };
}

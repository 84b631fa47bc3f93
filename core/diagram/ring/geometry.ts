import { cumsum } from 'd3-array';
import type { Bars } from '../figure';
import { round } from '../scene';

/** A circle of `size` points on screen, running clockwise from the top. */
export class Dial {
  constructor(
    readonly x: number,
    readonly y: number,
    readonly size: number,
  ) {}

  point(at: number, radius: number): [number, number] {
    const angle = (2 * Math.PI * at) / this.size;
    return [this.x + radius * Math.sin(angle), this.y - radius * Math.cos(angle)];
  }

  /** The path data of an arc. It runs anticlockwise when `to` is less than `from`. In two halves, an arc may be a whole turn. */
  arc(from: number, to: number, radius: number, command = 'M'): string {
    const place = (at: number) => this.point(at, radius).map(round).join(' ');
    const sweep = `A${round(radius)} ${round(radius)} 0 0 ${Number(to > from)} `;
    return `${command}${place(from)}${sweep}${place((from + to) / 2)}${sweep}${place(to)}`;
  }

  sector(from: number, to: number, inner: number, outer: number): string {
    return `${this.arc(from, to, outer)}${this.arc(to, from, inner, 'L')}z`;
  }
}

/** Puts each arc on the first ring where it touches no other. Undefined if that takes more than `most` rings. */
export function packRings(
  { from, to }: Bars,
  size: number,
  most: number,
): { ring: number[]; rings: number } | undefined {
  const clearance = size / 60;
  const ring = new Array<number>(from.length);
  const taken: { from: number; to: number }[] = [];
  for (const arc of Array.from(from.keys()).sort((a, b) => from[a] - from[b])) {
    const free = taken.findIndex((used) => used.to + clearance < from[arc] && to[arc] + clearance < used.from + size);
    ring[arc] = free < 0 ? taken.push({ from: from[arc], to: to[arc] }) - 1 : free;
    taken[ring[arc]].to = to[arc];
    if (taken.length > most) return undefined;
  }
  return { ring, rings: taken.length };
}

/** How many arcs meet each of `bins` equal sectors. */
export function coverageByBin({ from, to }: Bars, size: number, bins: number): number[] {
  const change = new Array<number>(2 * bins + 1).fill(0);
  from.forEach((start, i) => {
    change[Math.floor((start / size) * bins)]++;
    change[Math.ceil((to[i] / size) * bins)]--;
  });
  const twoTurns = cumsum(change);
  return Array.from({ length: bins }, (_, bin) => twoTurns[bin] + twoTurns[bins + bin]);
}

export type Point = readonly [x: number, y: number];
export interface Outline {
  readonly points: Point[];
  isClosed: boolean;
}

/** An arc is drawn as straight pieces of this angle. */
const PIECE = Math.PI / 60;

/** The pieces of an SVG path. It knows the commands that the diagram uses, whose arcs are at most half a circle. */
export function outlinesOf(path: string): Outline[] {
  const outlines: Outline[] = [];
  let [x, y] = [0, 0];
  for (const [, command, rest] of path.matchAll(/([MLlHhVvAZz])([^MLlHhVvAZz]*)/g)) {
    const numbers = (rest.match(/[^\s,]+/g) ?? []).map(Number);
    const [a, b] = numbers;
    if (command === 'M') outlines.push({ points: [], isClosed: false });
    const outline = outlines[outlines.length - 1];
    const targets: Record<string, Point | undefined> = {
      M: [a, b],
      L: [a, b],
      l: [x + a, y + b],
      H: [a, y],
      h: [x + a, y],
      V: [x, a],
      v: [x, y + a],
      A: [numbers[5], numbers[6]],
    };
    const target = targets[command];
    if (command === 'A' && target) outline.points.push(...between([x, y], target, a, numbers[4] === 1));
    if (target) outline.points.push(([x, y] = target));
    else outline.isClosed = true;
  }
  return outlines;
}

function between([x1, y1]: Point, [x2, y2]: Point, radius: number, isClockwise: boolean): Point[] {
  const half = Math.hypot(x2 - x1, y2 - y1) / 2;
  const turn = (isClockwise ? 2 : -2) * Math.asin(Math.min(1, half / radius));
  const count = Math.ceil(Math.abs(turn) / PIECE);
  if (!(count > 1)) return [];
  const away = ((isClockwise ? 1 : -1) * Math.sqrt(Math.max(0, radius ** 2 - half ** 2))) / (2 * half);
  const [x, y] = [(x1 + x2) / 2 - away * (y2 - y1), (y1 + y2) / 2 + away * (x2 - x1)];
  const angles = Array.from({ length: count - 1 }, (_, i) => Math.atan2(y1 - y, x1 - x) + (turn * (i + 1)) / count);
  return angles.map((angle) => [x + radius * Math.cos(angle), y + radius * Math.sin(angle)]);
}

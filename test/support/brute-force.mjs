// Answers straight from the definitions, with no theory. For tiny inputs only.

import { range } from './claims.mjs';

/** The fewest choices, repeats allowed, that meet every demand. A demand is { need, servedBy: [choice] }. */
function fewest(demands) {
  const search = (needs, budget, banned) => {
    const open = demands.filter((_, i) => needs[i] > 0);
    if (open.length === 0) return true;
    if (Math.max(...needs) > budget) return false;
    const { servedBy } = open.reduce((a, b) => (a.servedBy.length <= b.servedBy.length ? a : b));
    const choices = servedBy.filter((choice) => !banned.includes(choice));
    return choices.some((choice, k) => {
      const rest = needs.map((need, i) => need - Number(demands[i].servedBy.includes(choice)));
      return search(rest, budget - 1, [...banned, ...choices.slice(0, k)]);
    });
  };
  const needs = demands.map(({ need }) => need);
  for (let budget = 0; ; budget++) if (search(needs, budget, [])) return budget;
}

/** Each point of each interval needs generators that hold it and lie inside the interval. Arcs have to > circle when they wrap. */
export function fewestGenerators(family, { weights, circle = Infinity } = {}) {
  const demands = family.flatMap(([a, b]) =>
    range(a, b).map((x) => ({
      need: weights?.[x % circle] ?? 1,
      servedBy: range(a, x + 1).flatMap((from) => range(x + 1, b + 1).map((to) => `${from % circle}+${to - from}`)),
    })),
  );
  return fewest(demands);
}

export function largestIrredundant(family) {
  const extend = (covered, rest) =>
    Math.max(
      0,
      ...rest.map(([a, b], i) => {
        const points = (1 << b) - (1 << a);
        return points & ~covered ? 1 + extend(covered | points, rest.toSpliced(i, 1)) : 0;
      }),
    );
  return extend(0, family);
}

export function fewestRectangles(rows) {
  const cells = rows.flatMap((row, y) => [...row].flatMap((cell, x) => (cell === '#' ? [[x, y]] : [])));
  const fits = ([x0, y0, x1, y1]) =>
    range(y0, y1 + 1).every((y) => range(x0, x1 + 1).every((x) => rows[y]?.[x] === '#'));
  const inside = cells
    .flatMap(([x0, y0]) => cells.filter(([x, y]) => x >= x0 && y >= y0).map((far) => [x0, y0, ...far]))
    .filter(fits);
  const maximal = inside.filter((box) => [-1, -1, 1, 1].every((grow, side) => !fits(box.with(side, box[side] + grow))));
  return fewest(
    cells.map(([x, y]) => ({
      need: 1,
      servedBy: maximal.filter(([x0, y0, x1, y1]) => x0 <= x && x <= x1 && y0 <= y && y <= y1),
    })),
  );
}

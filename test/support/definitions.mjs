// The definitions, point by point, on a line or a circle and with or without weights.

export const range = (count) => [...Array(count).keys()];

export function pointsOf([a, b], circle) {
  return range(circle ? (b - a + circle) % circle : b - a).map((i) => (circle ? (a + i) % circle : a + i));
}

export function liesIn(inner, outer, circle) {
  const [points, whole] = [inner, outer].map((each) => pointsOf(each, circle));
  return points.every((x, i) => whole[whole.indexOf(points[0]) + i] === x);
}

/** The points of an interval that lie in too few of the generators inside it. A generator is [from, to, copies]. */
export function unmadePoints(interval, generators, { circle, weights = [] }) {
  const inside = generators.filter((generator) => liesIn(generator, interval, circle));
  const depth = (x) => inside.reduce((sum, each) => sum + (pointsOf(each, circle).includes(x) ? (each[2] ?? 1) : 0), 0);
  return pointsOf(interval, circle).filter((x) => depth(x) < (weights[x] ?? 1));
}

export function generates(family, generators, options) {
  return family.every((interval) => unmadePoints(interval, generators, options).length === 0);
}

/** The most that witnesses for all these intervals can weigh, if no generator may serve two. -Infinity if there are none. */
export function worthOf(subfamily, { circle, weights = [] }) {
  const areServedTogether = ([f, x], [g, y]) =>
    [
      [x, y + 1],
      [y, x + 1],
    ].some(([a, b]) => {
      const isArc = circle ? (b - a) % circle !== 0 : a < b;
      return isArc && liesIn([a, b], f, circle) && liesIn([a, b], g, circle);
    });
  const best = (chosen) => {
    if (chosen.length === subfamily.length) return 0;
    const interval = subfamily[chosen.length];
    const free = pointsOf(interval, circle).filter(
      (x) => !chosen.some((pair) => areServedTogether(pair, [interval, x])),
    );
    return Math.max(...free.map((x) => (weights[x] ?? 1) + best([...chosen, [interval, x]])));
  };
  return best([]);
}

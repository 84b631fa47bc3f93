import { solve } from '../../core';

const apart = (a, b, circle = Infinity) => Math.min(Math.abs(a - b), circle - Math.abs(a - b));

/** How many distinct ends the product leaves, and how far it moves them in all. */
export function alignment(family, within, circle) {
  const { recipes } = solve(family, { align: within, circle, recipes: true });
  const [old, now] = [family.flat(), recipes.flatMap(({ from, to }) => [from, to])];
  return { ends: new Set(now).size, moved: now.reduce((sum, end, i) => sum + apart(end, old[i], circle), 0) };
}

/** The same, from a search of every set of anchors. */
export function bestAlignment(family, within, circle) {
  const places = [...new Set(family.flat())];
  const shortest = (end) => Math.min(...family.filter((row) => row.includes(end)).map(([a, b]) => apart(a, b, circle)));
  let best = { ends: Infinity };
  for (let set = 1; set < 2 ** places.length; set++) {
    const anchors = places.filter((_, i) => set & (1 << i));
    const move = (end) => Math.min(...anchors.map((anchor) => apart(anchor, end, circle)));
    if (anchors.length > best.ends || places.some((end) => move(end) > within || 2 * move(end) >= shortest(end)))
      continue;
    const moved = family.flat().reduce((sum, end) => sum + move(end), 0);
    if (anchors.length < best.ends || moved < best.moved) best = { ends: anchors.length, moved };
  }
  return best;
}

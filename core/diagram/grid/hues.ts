import type { CoverFigure } from '../figure';
import { HUES } from '../style';

/** So many of the largest rectangles are coloured by comparing each with each. The rest are coloured by their index. */
const MOST_COMPARED = 3000;

export function byArea({ left, right, top, bottom }: CoverFigure['rectangles']): number[] {
  const area = (i: number) => (right[i] - left[i]) * (bottom[i] - top[i]);
  return [...left.keys()].sort((a, b) => area(b) - area(a));
}

/** Gives each rectangle, in that order, the colour that those which it touches use least. A shared edge counts most. */
export function huesOf({ left, right, top, bottom }: CoverFigure['rectangles'], order: readonly number[]): number[] {
  const hues = left.map((_, i) => i % HUES);
  order.slice(0, MOST_COMPARED).forEach((i, place) => {
    const clashes = new Array<number>(HUES).fill(0);
    for (let earlier = 0; earlier < place; earlier++) {
      const j = order[earlier];
      if (left[i] > right[j] || left[j] > right[i] || top[i] > bottom[j] || top[j] > bottom[i]) continue;
      clashes[hues[j]] += [left, right, top, bottom].some((edge) => edge[i] === edge[j]) ? 10 : 1;
    }
    hues[i] = clashes.indexOf(Math.min(...clashes));
  });
  return hues;
}

import { incidenceOf } from './incidence';
import { keyCells, maximalRectangles, type Boxes, type Mask, type Places } from './outline';
import type { Optimiser } from '../optimiser';
import { shrink } from './shrink';
import { solvePart } from './solve-part';

/** The most pairs of a rectangle and a key cell in it, and likewise of a rectangle and one of its rows. */
export const MAX_PAIRS = 30_000_000;
const BUDGET = 6e10;

/** Rectangles that cover a shape, and weights on cells of which no rectangle inside the shape holds more than 1. */
export interface WeightedCover {
  readonly rectangles: Boxes;
  readonly cells: Places & { readonly weight: number[] };
}

export interface Effort {
  readonly optimiser?: Optimiser;
  readonly budget?: number;
  readonly progress?: (fraction: number) => void;
}

/** Covers any shape, with the fewest rectangles that the budget finds. Undefined if it has too many to consider. */
export function coverAnyShape(
  mask: Mask,
  { optimiser, budget: left = BUDGET, progress }: Effort,
): WeightedCover | undefined {
  const incidence = incidenceOf(maximalRectangles(mask), keyCells(mask), mask.height, MAX_PAIRS);
  if (!incidence) return undefined;
  const { boxes, places } = incidence;
  const isTaken = new Uint8Array(boxes.left.length);
  const weights = new Float64Array(places.x.length);
  const { forced, parts } = shrink(incidence);
  for (const { box, cell } of forced) isTaken[box] = weights[cell] = 1;

  // The smallest go first, so that a hard part cannot use up their budget.
  const budget = { left };
  for (const [i, part] of parts.sort((a, b) => a.cells.length - b.cells.length).entries()) {
    progress?.(i / parts.length);
    const answer = solvePart(part, budget, optimiser);
    for (const box of answer.cover) isTaken[part.boxes[box]] = 1;
    answer.weights.forEach((weight, cell) => (weights[part.cells[cell]] = weight));
  }

  const taken = (side: number[]) => side.filter((_, box) => isTaken[box] === 1);
  const weighed = (column: readonly number[]) => column.filter((_, cell) => weights[cell] > 0);
  return {
    rectangles: {
      left: taken(boxes.left),
      right: taken(boxes.right),
      top: taken(boxes.top),
      bottom: taken(boxes.bottom),
    },
    cells: { x: weighed(places.x), y: weighed(places.y), weight: weighed([...weights]) },
  };
}

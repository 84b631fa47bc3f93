import { lowerBound } from '../../solver/sort';
import { levelText, type Levels } from '../coverage';
import type { Horizontal } from '../horizontal';
import { box, clamp, label, textWidth, type Mark } from '../scene';

const TALLEST_COLUMN = 24;

/** A column for each stretch, under the axis. Stretches narrower than two pixels are sampled. */
export class LevelChart {
  static readonly HEIGHT = 44;
  private readonly highest: number;

  constructor(
    private readonly levels: Levels,
    private readonly kind: 'amount' | 'covered',
    private readonly title: string,
  ) {
    this.highest = [...levels.value, ...(levels.before ?? [])].reduce<number>(
      (most, each) => Math.max(most, Number(each)),
      0,
    );
  }

  draw(horizontal: Horizontal, top: number): Mark[] {
    const { levels } = this;
    const floor = top + LevelChart.HEIGHT - 2;
    const heightOf = (value: number | string = 0) => (TALLEST_COLUMN * Number(value)) / (this.highest || 1);
    const drawn = [label('muted', horizontal.left - 10, floor - 8, this.title, 'end')];
    for (let x = Math.max(horizontal.left, horizontal.x(levels.from[0])), step = -1; x < horizontal.right;) {
      step = Math.max(step + 1, lowerBound(levels.to, horizontal.coordinateAt(x + 0.01)));
      if (step >= levels.to.length) break;
      const next = clamp(horizontal.x(levels.to[step]), Math.min(x + 2, horizontal.right), horizontal.right);
      const [height, before] = [heightOf(levels.value[step]), heightOf(levels.before?.[step])];
      if (before > height) drawn.push(box('saved', x, floor - before, next - x, before - height));
      drawn.push(box(this.kind, x, floor - height, next - x, Math.max(height, 0.5)));
      const text = levelText(levels, step, (each) => textWidth(each) < next - x);
      if (text) drawn.push(label('', (x + next) / 2, floor - Math.max(height, before) - 8, text, 'middle'));
      x = next;
    }
    return drawn;
  }
}

import { lowerBound } from '../../solver/sort';
import { levelText, peakOf, type Levels } from '../coverage';
import type { Horizontal } from '../horizontal';
import type { Frame } from '../picture';
import { box, clamp, label, marks, textWidth, withAttributes, type Mark } from '../scene';

const TALLEST_COLUMN = 24;

/** A column for each stretch, under the axis. Stretches narrower than two pixels are sampled. */
export class LevelChart {
  static readonly HEIGHT = 44;
  private readonly highest: number;
  /** The stretch whose label is always drawn, in a chart of rows. */
  private readonly peak?: number;

  constructor(
    private readonly levels: Levels,
    private readonly kind: 'amount' | 'covered',
    private readonly title: string,
    { isOfRows = false } = {},
  ) {
    this.peak = isOfRows ? peakOf(levels) : undefined;
    this.highest = [...levels.value, ...(levels.before ?? [])].reduce<number>(
      (most, each) => Math.max(most, Math.abs(Number(each))),
      0,
    );
  }

  draw(horizontal: Horizontal, top: number, { interactive: isInteractive }: Frame): Mark[] {
    const { levels } = this;
    const floor = top + LevelChart.HEIGHT - 2;
    const heightOf = (value: number | string = 0) => (TALLEST_COLUMN * Math.abs(Number(value))) / (this.highest || 1);
    const drawn = [label('muted', horizontal.left - 10, floor - 8, this.title, 'end')];
    const peak = this.peakIn(horizontal);
    for (let x = Math.max(horizontal.left, horizontal.x(levels.from[0])), step = -1; x < horizontal.right;) {
      step = Math.max(step + 1, lowerBound(levels.to, horizontal.coordinateAt(x + 0.01)));
      if (step >= levels.to.length) break;
      const next = clamp(horizontal.x(levels.to[step]), Math.min(x + 2, horizontal.right), horizontal.right);
      const [height, before] = [heightOf(levels.value[step]), heightOf(levels.before?.[step])];
      if (before > height) drawn.push(box('saved', x, floor - before, next - x, before - height));
      drawn.push(box(this.kind, x, floor - height, next - x, Math.max(height, 0.5)));
      const middle = (x + next) / 2;
      const clearsPeak = (text: string) => !peak || 2 * Math.abs(middle - peak.middle) > textWidth(text + peak.text);
      const text = levelText(levels, step, (each) => textWidth(each) < next - x && clearsPeak(each));
      if (text) drawn.push(label('', middle, floor - Math.max(height, before) - 8, text, 'middle'));
      if (isInteractive && this.peak !== undefined) drawn.push(this.target(step, x, next - x, top));
      x = next;
    }
    if (!peak) return drawn;
    // However narrow it is, the peak is drawn, and can be pointed at.
    const [height, left] = [heightOf(peak.text), peak.middle - peak.width / 2];
    return marks(
      drawn,
      peak.width <= 2 && box(this.kind, left, floor - height, peak.width, height),
      label('peak', peak.middle, floor - height - 8, peak.text, 'middle'),
      isInteractive && this.target(peak.step, left, peak.width, top),
    );
  }

  private peakIn(horizontal: Horizontal) {
    const { levels, peak: step } = this;
    if (step === undefined || step < 0) return undefined;
    const [left, right] = [levels.from[step], levels.to[step]].map((end) => horizontal.confinedX(end));
    const isInView =
      horizontal.x(levels.to[step]) > horizontal.left && horizontal.x(levels.from[step]) < horizontal.right;
    const text = String(levels.value[step]);
    return isInView ? { step, text, middle: (left + right) / 2, width: Math.max(2, right - left) } : undefined;
  }

  private target(step: number, x: number, width: number, top: number): Mark {
    return withAttributes(box('stretch', x, top, width, LevelChart.HEIGHT), { 'data-stretch': step });
  }
}

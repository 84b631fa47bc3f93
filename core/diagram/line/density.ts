import type { BarKind } from '../bar';
import type { Bars } from '../figure';
import type { Horizontal } from '../horizontal';
import { mark, path, round, type Mark } from '../scene';

const BAND = 3;
const LAYERS = 10;

/**
 * Draws rows that are thinner than a pixel. Each band of rows shows a fixed number of its bars in translucent layers,
 * over the exact envelope of them all, so that no outlier goes unseen and a frame costs the same for any number.
 */
export class Density {
  /** Trees of the least left end and the greatest right end, with row r at `rows + r`. */
  private readonly least: Float64Array;
  private readonly most: Float64Array;
  private readonly rows: number;

  constructor(
    bars: Bars,
    private readonly order: Int32Array,
    private readonly kindOf: (index: number) => BarKind,
  ) {
    this.rows = order.length;
    this.least = new Float64Array(2 * order.length);
    this.most = new Float64Array(2 * order.length);
    const { rows, least, most } = this;
    order.forEach((index, row) => {
      least[rows + row] = bars.from[index];
      most[rows + row] = bars.to[index];
    });
    for (let node = rows - 1; node > 0; node--) {
      least[node] = Math.min(least[2 * node], least[2 * node + 1]);
      most[node] = Math.max(most[2 * node], most[2 * node + 1]);
    }
  }

  draw(horizontal: Horizontal, [first, end]: [number, number], laneTop: number, rowHeight: number): Mark[] {
    const perBand = Math.ceil(BAND / rowHeight);
    const layers = new Map<BarKind, string[]>();
    let envelopes = '';
    for (let row = first - (first % perBand); row < end; row += perBand) {
      const rows = Math.min(perBand, this.rows - row);
      const [y, height] = [round(laneTop + row * rowHeight), round(Math.max(1, rows * rowHeight))];
      const patch = (from: number, to: number) => {
        const [x1, x2] = [horizontal.x(from), horizontal.x(to)];
        if (x2 < horizontal.left || x1 > horizontal.right) return '';
        const x = Math.round(Math.max(x1, horizontal.left));
        const width = Math.max(2, Math.round(Math.min(x2, horizontal.right)) - x);
        return `M${x} ${y}h${width}v${height}h${-width}z`;
      };
      envelopes += patch(...this.envelope(row, row + rows));
      for (let layer = 0; layer < LAYERS; layer++) {
        const leaf = this.rows + row + Math.floor(((layer + 0.5) * rows) / LAYERS);
        const kind = this.kindOf(this.order[leaf - this.rows]);
        const own = layers.get(kind) ?? new Array<string>(LAYERS).fill('');
        own[layer] += patch(this.least[leaf], this.most[leaf]);
        layers.set(kind, own);
      }
    }
    return [
      path('envelope', envelopes),
      ...Array.from(layers, ([kind, own]) =>
        mark(
          'g',
          { class: kind },
          own.map((layer) => path('density', layer)),
        ),
      ),
    ];
  }

  private envelope(first: number, end: number): [number, number] {
    let from = Infinity;
    let to = -Infinity;
    const take = (node: number) => {
      from = Math.min(from, this.least[node]);
      to = Math.max(to, this.most[node]);
    };
    for (let low = this.rows + first, high = this.rows + end; low < high; low >>= 1, high >>= 1) {
      if (low & 1) take(low++);
      if (high & 1) take(--high);
    }
    return [from, to];
  }
}

import type { Model, ModelData } from 'highs';
import { runAndCharge, solveRelaxed, TOLERANCE, type Budget, type Optimiser } from '../optimiser';
import type { Part } from './shrink';

/** The search by branching cannot be stopped at a number of steps, so only programs this small get it. */
const LARGEST_BRANCHED = 60_000;
const MAX_NODES = 200;

/** One of a part's two programs: the fewest rectangles that cover its cells, or the most cells that share none. */
export class Program {
  private readonly model: Model;
  private readonly size: number;
  private readonly data: ModelData;

  /** It must be disposed of. */
  constructor(
    private readonly optimiser: Optimiser,
    { cells, holds }: Part,
    kind: 'cover' | 'witnesses',
    private readonly budget: Budget,
  ) {
    const isCover = kind === 'cover';
    const [numCols, numRows] = isCover ? [holds.length, cells.length] : [cells.length, holds.length];
    const starts = new Int32Array(holds.length + 1);
    holds.forEach((held, box) => (starts[box + 1] = starts[box] + held.length));
    const indices = new Int32Array(starts[holds.length]);
    holds.forEach((held, box) => indices.set(held, starts[box]));
    const all = (count: number, value: number) => new Float64Array(count).fill(value);
    this.size = indices.length;
    this.data = {
      numCols,
      numRows,
      colCost: all(numCols, isCover ? 1 : -1),
      colLower: all(numCols, 0),
      colUpper: all(numCols, optimiser.infinity),
      rowLower: all(numRows, isCover ? 1 : -optimiser.infinity),
      rowUpper: all(numRows, isCover ? optimiser.infinity : 1),
      matrix: { format: isCover ? 'csc' : 'csr', numRows, numCols, starts, indices, values: all(this.size, 1) },
    };
    this.model = optimiser.createModel(this.data);
    this.model.options.set({ output_flag: false, solver: 'simplex' });
  }

  dispose(): void {
    this.model.dispose();
  }

  /** The optimum in fractions, and that of the other program. Undefined if the budget runs out first. */
  relax(): { values: Float64Array; duals: Float64Array } | undefined {
    if (solveRelaxed(this.optimiser, this.model, this.size, this.budget) !== 'optimal') return undefined;
    const { colValue, rowDual } = this.model.getSolution();
    return { values: colValue, duals: rowDual };
  }

  /** Rounds up the largest fraction and solves again, until there is none or the budget is spent. Gives the ones. */
  dive(start: Float64Array): number[] {
    for (let values = start; ;) {
      let largest = -1;
      values.forEach((value, i) => {
        if (value > (values[largest] ?? TOLERANCE) && value < 1 - TOLERANCE) largest = i;
      });
      if (largest < 0) return onesIn(values);
      this.model.changeColBounds(largest, 1, 1);
      const next = this.relax();
      if (!next) return onesIn(values);
      values = next.values;
    }
  }

  /** The best whole solution that a limited search by branching finds. */
  branch(): number[] {
    if (this.size > LARGEST_BRANCHED || this.budget.left <= 0) return [];
    const { numCols } = this.data;
    const whole = {
      ...this.data,
      colUpper: new Float64Array(numCols).fill(1),
      integrality: new Int32Array(numCols).fill(this.optimiser.constants.variableType.integer),
    };
    return this.optimiser.withModel(whole, (model) => {
      model.options.set({ output_flag: false, mip_max_nodes: MAX_NODES, mip_rel_gap: 0 });
      runAndCharge(this.optimiser, model, this.size, this.budget);
      return onesIn(model.getSolution().colValue);
    });
  }
}

export function onesIn(values: Float64Array): number[] {
  return [...values.keys()].filter((i) => values[i] >= 1 - TOLERANCE);
}

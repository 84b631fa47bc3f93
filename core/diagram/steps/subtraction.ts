import type { StepInterval } from '../../analysis/steps/types';
import type { Stretch } from '../../axis/notation';
import type { FamilySubjects } from '../family-subjects';
import type { Plot } from '../line/plot';
import { drawRow } from '../line/row';
import type { PictureLayout } from '../picture';
import { dot, label, mark, marks, textWidth, type Mark } from '../scene';

/** Up to this many whole points each get a count. Past that, one point stands for those between two ends. */
const MOST_POINTS = 60;

/** The sum that finds a witness: the intervals in its range, less the bad intervals among them. */
export class Subtraction {
  private readonly counts: { point: number; count: number }[];

  constructor(
    private readonly family: FamilySubjects,
    bars: readonly number[],
    readonly bads: readonly StepInterval[],
    private readonly witness: number,
  ) {
    const { notation } = family;
    const { weights } = family.portion;
    const intervals = bars.map((index) => family.ends({ lane: 'family', index }));
    // With weights, an interval starts with as many copies as its largest weight.
    const copiesOf = ({ from, to }: Stretch) =>
      weights?.value.reduce(
        (most, value, i) => (weights.from[i] < to && weights.to[i] > from ? Math.max(most, Number(value)) : most),
        0,
      ) ?? 1;
    const terms = [
      ...intervals.map((each) => ({ ...each, amount: copiesOf(each) })),
      ...bads.map((each) => ({ ...each, amount: -Number(each.copies ?? 1) })),
    ];
    const ends = [...new Set(intervals.flatMap(({ from, to }) => [from, to]))].sort((a, b) => a - b);
    const { unit } = notation.axis;
    const span = (ends[ends.length - 1] - ends[0]) / unit;
    const points =
      span <= MOST_POINTS
        ? Array.from({ length: span }, (_, i) => ends[0] + i * unit)
        : ends
            .slice(1)
            .map((end, i) => (ends[i] <= witness && witness < end ? witness : unit === 0 ? ends[i] : end - unit));
    this.counts = points.map((point) => {
      const count = terms.reduce((sum, { from, to, amount }) => (from <= point && point < to ? sum + amount : sum), 0);
      return { point, count: Number(count.toFixed(9)) };
    });
  }

  /** The bad intervals in one lane, and the counts in the next. */
  draw({ horizontal, lanes }: PictureLayout, plot: Plot, lane: number): Mark[] {
    const rows = this.bads.flatMap((bad, row) => {
      if (!lanes.shows(lane, row)) return [];
      const place = { y: lanes.middle(lane, row), room: lanes.rowHeight };
      const text = `− ${this.family.brief(bad.from, bad.to, bad.copies)}`;
      return mark('g', { class: 'bar maximal' }, drawRow(horizontal, { kind: 'maximal', ...bad, ...place, text }));
    });
    const taken: [number, number][] = [];
    const own = this.counts.filter(({ point }) => point === this.witness);
    const counts = [...own, ...this.counts].flatMap(({ point, count }) => {
      const [x, half] = [plot.witnessX(horizontal, point), textWidth(String(count)) / 2 + 2];
      if (!horizontal.shows(x) || taken.some(([left, right]) => left < x + half && x - half < right)) return [];
      taken.push([x - half, x + half]);
      return label(
        point === this.witness ? 'count found' : 'count',
        x,
        lanes.middle(lane + 1, 0),
        String(count),
        'middle',
      );
    });
    const x = plot.witnessX(horizontal, this.witness);
    return marks(rows, counts, horizontal.shows(x) && dot('count-ring', x, lanes.middle(lane + 1, 0), 7));
  }
}

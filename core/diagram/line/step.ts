import type { Step, StepInterval, StepPage } from '../../analysis/family/steps';
import { fewOf } from '../../analysis/guide';
import { withCopies } from '../../axis/notation';
import { grouped, plural, shorten } from '../../text/words';
import type { BarKind } from '../bar';
import type { FamilySubjects } from '../family-subjects';
import { Lanes, type Lane } from '../lanes';
import type { LegendItem } from '../legend';
import type { Frame, Layout, Picture } from '../picture';
import { box, label, line, mark, marks, textWidth, type Mark } from '../scene';
import type { Plot } from './plot';
import { drawRow } from './row';

const TALLEST = 26;
const CHART_ROWS = 3;

/** One reduction: why its interval is bad, what goes, and what comes instead. */
export class StepView implements Picture {
  readonly legend: LegendItem[] = [];
  readonly caption: string;
  readonly naturalHeight: number;
  private readonly lanes: Lane[] = [];
  private readonly weighted: boolean;

  constructor(
    private readonly family: FamilySubjects,
    private readonly plot: Plot,
    private readonly page?: StepPage,
  ) {
    const step = page?.step;
    this.weighted = family.sheet.weights !== undefined;
    this.caption = step
      ? this.explain(step, page)
      : page
        ? 'No interval is bad, so there is nothing to reduce: the family is irredundant and generates itself.'
        : 'Working out this step…';
    if (step) {
      const shown = step.maximal.length + step.others.length;
      const cut = shown < step.maximalCount + step.otherCount ? ` (${shown} shown)` : '';
      this.lanes = [
        { rows: CHART_ROWS, heading: `Coverage of the bad interval ${this.text({ ...step.bad, copies: undefined })}` },
        {
          rows: shown,
          heading: `Inside it: ${plural(step.maximalCount + step.otherCount, 'interval')}, ${grouped(step.maximalCount)} maximal${cut}`,
        },
        {
          rows: step.overlaps.length,
          heading: step.overlaps.length > 0 ? 'The overlaps that replace the maximal ones' : 'Nothing replaces it',
        },
      ];
      this.legend = [
        { sign: 'maximal', text: 'maximal: goes ✕' },
        { sign: 'left-out', text: 'stays' },
        { sign: 'generator', text: 'overlap: comes +' },
        {
          sign: 'threshold',
          text: this.weighted ? 'the weight, exceeded everywhere' : 'coverage 1, exceeded everywhere',
        },
      ];
    }
    this.naturalHeight = plot.top + Lanes.heightOf(this.lanes, 22);
  }

  layout(frame: Frame): Layout {
    return this.plot.layout(frame, this.lanes, TALLEST);
  }

  draw(frame: Frame): Mark[] {
    const layout = this.layout(frame);
    const step = this.page?.step;
    if (!step) return this.plot.around(frame, layout, []);
    const { horizontal, lanes } = layout;
    const [x1, x2] = [step.bad.from, step.bad.to].map((end) => horizontal.confine(horizontal.x(end)));
    const rows = (lane: number, first: number, kind: BarKind, intervals: readonly StepInterval[], sign?: string) =>
      intervals.map((interval, i) => {
        const y = lanes.middle(lane, first + i);
        const row = drawRow(horizontal, { ...interval, kind, y, room: lanes.rowHeight, text: this.text(interval) });
        return mark(
          'g',
          { class: `bar ${kind}` },
          row,
          sign !== undefined && lanes.rowHeight >= 8 && label('', x2 + 9, y, sign),
        );
      });
    const body = marks(
      box('band', x1, lanes.top, x2 - x1, Math.min(lanes.bottom - lanes.top, lanes.contentHeight - lanes.scroll)),
      this.chart(step, layout),
      rows(1, 0, 'maximal', step.maximal, '✕'),
      rows(1, step.maximal.length, 'left-out', step.others),
      rows(2, 0, 'generator', step.overlaps, '+'),
    );
    return this.plot.around(frame, layout, body);
  }

  private chart({ coverage }: Step, { horizontal, lanes }: Layout): Mark[] {
    const floor = lanes.laneTop(0) + CHART_ROWS * lanes.rowHeight;
    const unit = (CHART_ROWS * lanes.rowHeight - 14) / Math.max(...coverage.map(({ depth }) => depth));
    return coverage.flatMap(({ from, to, depth, weight }) => {
      const [x1, x2] = [horizontal.confine(horizontal.x(from)), horizontal.confine(horizontal.x(to))];
      return marks(
        box('amount', x1, floor - depth * unit, x2 - x1, depth * unit),
        line('threshold', x1, floor - weight * unit, x2, floor - weight * unit),
        textWidth(String(depth)) + 2 < x2 - x1 &&
          label('', (x1 + x2) / 2, floor - depth * unit - 8, String(depth), 'middle'),
      );
    });
  }

  private text({ from, to, copies }: StepInterval): string {
    return withCopies(shorten(this.family.notation.interval(from, to, this.family.track), 80), copies);
  }

  private explain({ bad, maximal, maximalCount, overlaps }: Step, { index, total }: StepPage): string {
    const list = (intervals: readonly StepInterval[]) =>
      fewOf(intervals, 3, (each) => this.text({ ...each, copies: undefined }), ', ');
    const why = `${list([bad])} is bad: the intervals inside it cover each of its points ${this.weighted ? 'more often than it weighs' : 'at least twice'}.`;
    const change =
      maximalCount === 1
        ? `It is a duplicate or a union of the others, so ${bad.copies ? `${plural(bad.copies, 'copy', 'copies')} can` : 'it can'} simply go.`
        : maximalCount > maximal.length || overlaps.length === 0
          ? `Its ${grouped(maximalCount)} maximal intervals give way to their overlaps.`
          : `The maximal ones, ${list(maximal)}, give way to their ${overlaps.length > 1 ? 'overlaps' : 'overlap'} ${list(overlaps)}.`;
    const gain = `That is ${bad.copies ? plural(bad.copies, 'copy', 'copies') : 'one interval'} fewer, and all of F is still generated.`;
    return `${why} ${change} ${gain}${index === total - 1 ? ' Now nothing is bad, and what is left is G.' : ''}`;
  }
}

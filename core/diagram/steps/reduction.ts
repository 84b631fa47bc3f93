import { badText } from '../../analysis/family/vocabulary';
import type { ReductionStep, StepInterval, StepPage, StepRow } from '../../analysis/steps/types';
import { FamilySubjects } from '../family-subjects';
import { Lanes, MOST_READABLE_ROWS, type Lane } from '../lanes';
import type { LegendItem } from '../legend';
import { Plot } from '../line/plot';
import { band, LABELLED_ROW } from '../line/row';
import type { Frame, PictureLayout, Picture, Ref, SpacingMode } from '../picture';
import { box, label, line, mark, marks, textWidth, type Mark } from '../scene';
import { endSentence, laneHeading, partlyGoing, reductionSentence, startSentence } from './sentences';

const CHART_ROWS = 3;
/** With more rows than this, those that take no part are left out. */
export const MOST_STEP_ROWS = 40;

const LOOKS = {
  outside: { kind: 'left-out', sign: '' },
  stays: { kind: 'left-out', sign: '' },
  goes: { kind: 'maximal', sign: '✕' },
  comes: { kind: 'generator', sign: '+' },
} as const;

/** F at the start, one reduction within the whole family of the moment, or G at the end. */
export class ReductionView implements Picture {
  readonly caption: string;
  readonly naturalHeight: number;
  readonly interest?: StepInterval;
  private readonly plot: Plot;
  /** All the rows, and for a low panel only those inside the bad interval. */
  private readonly versions: readonly { rows: readonly StepRow[]; lanes: Lane[] }[];
  private readonly step?: ReductionStep;
  private readonly isEnd: boolean;

  constructor(
    private readonly family: FamilySubjects,
    spacing: SpacingMode,
    page?: StepPage,
  ) {
    const step = page?.step;
    this.step = step;
    this.interest = step?.bad;
    this.isEnd = page !== undefined && page.index > page.reductions;
    const lane = this.isEnd ? 'generator' : 'family';
    const all = step?.rows ?? page?.end?.rows;
    const rows = step ? takingPart(step.rows) : (all ?? this.sample(lane));
    const total = (all?.length ?? family.order[lane].length) + (step?.hiddenRows ?? 0);
    const title = step ? 'The family now' : this.isEnd ? 'Generators G' : 'Family F';
    const heading = step && `Coverage of ${badText(family.untracked, step.bad, family.figure.circle)}`;
    this.versions = [rows, rows.filter(({ role }) => role !== 'outside')].map((shown) => ({
      rows: shown,
      lanes: [
        { rows: step ? CHART_ROWS : 0, heading, staysInView: true },
        {
          staysInView: true,
          rows: shown.length,
          heading: laneHeading(title, total - shown.length),
        },
      ],
    }));
    // Arcs are unrolled only where a bad interval needs it.
    this.plot = new Plot(family, spacing, step || !family.figure.circle ? rows : []);
    this.naturalHeight = this.plot.top + Lanes.heightOf(this.versions[0].lanes, 22);
    if (!page) this.caption = 'Working out this step…';
    else if (step) this.caption = reductionSentence(family, step, page);
    else this.caption = this.isEnd ? endSentence(family, page) : startSentence(family, page);
  }

  legend(): LegendItem[] {
    if (!this.step)
      return [this.isEnd ? { sign: 'generator', text: 'generator' } : { sign: 'left-out', text: 'interval of F' }];
    return [
      { sign: 'maximal', text: 'maximal: goes ✕' },
      { sign: 'generator', text: 'overlap: comes +' },
      { sign: 'left-out', text: 'stays' },
      { sign: 'threshold', text: this.family.portion.weights ? 'the weight' : 'coverage 1' },
    ];
  }

  layout(frame: Frame): PictureLayout {
    return this.plot.layout(frame, this.versionFor(frame).lanes, {
      readable: LABELLED_ROW,
      ...(this.family.portion.weights && { leastRight: textWidth('✕ 10 of 10') + 16 }),
    });
  }

  rowsOfInterest(frame: Frame) {
    const changes = this.versionFor(frame).rows.map(({ role }) => role === 'goes' || role === 'comes');
    if (!changes.includes(true)) return undefined;
    return { first: CHART_ROWS + changes.indexOf(true), last: CHART_ROWS + changes.lastIndexOf(true) };
  }

  draw(frame: Frame): Mark[] {
    const layout = this.layout(frame);
    const { horizontal, lanes } = layout;
    const { step } = this;
    const [first, end] = lanes.visible(1);
    const rows = this.versionFor(frame)
      .rows.slice(first, end)
      .map((row, i) => {
        const y = lanes.middle(1, first + i);
        const kind = this.isEnd ? 'generator' : LOOKS[row.role].kind;
        const text = this.family.brief(row.from, row.to, row.copies);
        return mark(
          'g',
          { class: `bar ${kind}${row.role === 'outside' ? ' dim' : ''}` },
          this.plot.row(layout, y, { ...row, kind, text }),
          label(
            '',
            horizontal.confinedX(row.to) + 9,
            y,
            `${LOOKS[row.role].sign} ${(step && partlyGoing(row, step.bad)) ?? ''}`.trimEnd(),
          ),
        );
      });
    return this.plot.around(
      frame,
      layout,
      marks(step && [band('band', layout, step.bad), ...this.chart(step, layout)], rows),
    );
  }

  private versionFor({ height }: Frame) {
    const [whole, inside] = this.versions;
    return this.plot.top + Lanes.heightOf(whole.lanes, LABELLED_ROW) <= height ? whole : inside;
  }

  private sample(lane: Ref['lane']): StepRow[] {
    const { family } = this;
    const order = family.order[lane];
    const stride = order.length > MOST_READABLE_ROWS / 2 ? Math.ceil(order.length / MOST_STEP_ROWS) : 1;
    return Array.from(
      order.filter((_, i) => i % stride === 0),
      (index) => ({
        ...family.ends({ lane, index }),
        name: lane === 'family' ? family.name({ lane, index }) : '',
        role: 'stays',
      }),
    );
  }

  private chart({ coverage, bad }: ReductionStep, { horizontal, lanes }: PictureLayout): Mark[] {
    const floor = lanes.laneTop(0) + CHART_ROWS * lanes.rowHeight;
    const unit = (CHART_ROWS * lanes.rowHeight - 14) / Math.max(...coverage.map(({ depth }) => depth));
    const x = (at: number) => horizontal.confinedX(at);
    const columns = coverage.flatMap(({ from, to, depth }) =>
      marks(
        box('amount', x(from), floor - depth * unit, x(to) - x(from), depth * unit),
        textWidth(String(depth)) + 2 < x(to) - x(from) &&
          label('', (x(from) + x(to)) / 2, floor - depth * unit - 8, String(depth), 'middle'),
      ),
    );
    const threshold = this.weightsWithin(bad).map(({ from, to, weight }) => {
      const y = Math.max(lanes.laneTop(0), floor - weight * unit);
      return line('threshold', x(from), y, x(to), y);
    });
    return [...columns, ...threshold];
  }

  /** The weights within a bad interval, as the file gives them. The solver's own weights stand for whole gaps between ends. */
  private weightsWithin(bad: StepInterval): { from: number; to: number; weight: number }[] {
    const { portion, figure } = this.family;
    const { weights } = portion;
    if (!weights) return [{ ...bad, weight: 1 }];
    const shifts = Array.from({ length: figure.circle ? 4 : 1 }, (_, turn) => turn * (figure.circle ?? 0));
    const steps = shifts
      .flatMap((by) =>
        weights.value.map((value, i) => ({
          from: Math.max(bad.from, weights.from[i] + by),
          to: Math.min(bad.to, weights.to[i] + by),
          weight: Number(value),
        })),
      )
      .filter(({ from, to }) => from < to);
    return steps.filter((_, i) => i % Math.ceil(steps.length / 400) === 0);
  }
}

function takingPart(rows: readonly StepRow[]): readonly StepRow[] {
  if (rows.length <= MOST_STEP_ROWS) return rows;
  const stride = Math.ceil((2 * rows.filter(({ role }) => role === 'stays').length) / MOST_STEP_ROWS);
  let staying = 0;
  return rows.filter(({ role }) => role !== 'outside' && (role !== 'stays' || staying++ % stride === 0));
}

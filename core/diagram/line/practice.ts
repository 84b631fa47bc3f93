import { fewOf } from '../../analysis/explainer';
import type { Stretch } from '../../axis/notation';
import { plural } from '../../text';
import type { BarKind } from '../bar';
import { FamilySubjects } from '../family-subjects';
import type { Portion } from '../figure';
import { Lanes, type Lane } from '../lanes';
import type { LegendItem } from '../legend';
import { subjectAttributes, type Frame, type PictureLayout, type Picture, type Ref } from '../picture';
import { box, label, mark, marks, textWidth, type Mark } from '../scene';
import type { Plot } from './plot';
import { band } from './row';

/** The bars of an exercise. What is said of one comes from the student's answer alone. */
export class PracticeSubjects extends FamilySubjects {
  override kind(ref: Ref): BarKind {
    if (ref.lane === 'generator') return ref.lane;
    return this.portion.practice?.picked.includes(ref.index) ? 'chosen' : 'left-out';
  }

  override name(ref: Ref): string {
    return ref.lane === 'family' ? super.name(ref) : '';
  }

  unmade({ lane, index }: Ref): readonly Stretch[] {
    return (lane === 'family' && this.portion.practice?.unmade[index]) || [];
  }

  override summary(ref: Ref): string {
    if (ref.lane === 'generator') return `Your generator ${this.label(ref)}`;
    const lacking = fewOf(this.unmade(ref), 4, ({ from, to }) => this.brief(from, to), ' ');
    const witness = this.witness(ref);
    const picked = witness === undefined ? '; picked' : `; picked, with the witness ${this.notation.point(witness)}`;
    const standing = `${lacking === '' ? 'made' : `not made at ${lacking}`}${this.kind(ref) === 'chosen' ? picked : ''}`;
    return `${this.name(ref)} ${this.label(ref)}: ${standing}`.trimStart();
  }

  override describe(ref: Ref): string {
    const action =
      ref.lane === 'generator'
        ? 'Delete, or a double click, removes it.'
        : 'A click, or Enter, picks it or puts it back.';
    return `${this.summary(ref)}. ${action}`;
  }
}

/** The family with what is not made yet, the student's generators, and an empty row in which to draw another. */
export class PracticeView implements Picture {
  readonly naturalHeight: number;
  private readonly lanes: Lane[];

  constructor(
    readonly subjects: PracticeSubjects,
    private readonly plot: Plot,
    private readonly practice: NonNullable<Portion['practice']>,
  ) {
    const { family, generators } = subjects.portion;
    this.lanes = [
      {
        rows: family.from.length,
        heading: `Family F: ${plural(family.from.length, 'interval')}${practice.isHandout ? '' : `, ${practice.picked.length} picked`}`,
      },
      { rows: generators.from.length + 1, heading: 'Your generators' },
    ];
    // With room for as many generators as intervals, the picture keeps its size while they are drawn.
    this.naturalHeight =
      plot.top +
      Lanes.heightOf(
        [this.lanes[0], { ...this.lanes[1], rows: Math.max(this.lanes[0].rows + 1, this.lanes[1].rows) }],
        22,
      );
  }

  legend(): LegendItem[] {
    if (this.practice.isHandout) return [];
    const items: LegendItem[] = [
      { sign: 'unmade', text: 'not made yet' },
      { sign: 'chosen', text: 'picked' },
      { sign: 'witness', text: 'its witness' },
      { sign: 'generator', text: 'your generator' },
    ];
    return this.practice.bad ? [...items, { sign: 'band', text: 'covered twice by the picked ones' }] : items;
  }

  layout(frame: Frame): PictureLayout {
    // To the right of each bar stand its tick and its place in the order.
    return this.plot.layout(frame, this.lanes, { leastRight: textWidth(`✓ #${this.lanes[0].rows}`) + 24 });
  }

  locate(ref: Ref) {
    return { row: this.subjects.positionOf(ref), ...this.subjects.ends(ref) };
  }

  draw(frame: Frame): Mark[] {
    const layout = this.layout(frame);
    const lit = this.subjects.lighting(frame);
    const rows = this.subjects.visibleIn(layout.lanes).map((ref) => this.row(frame, layout, ref, lit));
    const bands = this.inOneTurn(this.practice.bad ? [this.practice.bad] : []).map((bad) => band('band', layout, bad));
    return this.plot.around(
      frame,
      layout,
      marks(mark('g', {}, bands), rows, frame.interactive && this.emptyRow(frame, layout)),
    );
  }

  private row(frame: Frame, layout: PictureLayout, ref: Ref, lit: (ref: Ref) => boolean): Mark {
    const { horizontal, lanes } = layout;
    const { subjects, plot } = this;
    const room = lanes.rowHeight;
    const y = lanes.yOfRow(subjects.positionOf(ref)) + room / 2;
    const [kind, witness, unmade] = [subjects.kind(ref), subjects.witness(ref), subjects.unmade(ref)];
    const x = (at: number) => horizontal.confinedX(at);
    const place = subjects.place[ref.index];
    const notes = [
      unmade.length === 0 && !this.practice.isHandout && '✓',
      witness !== undefined && !subjects.figure.circle && `#${place}`,
    ];
    return mark(
      'g',
      subjectAttributes(frame, ref, kind, lit, () => subjects.summary(ref)),
      frame.interactive && box('hit', 1, y - room / 2, frame.width - 8, room),
      this.inOneTurn(unmade).map(({ from, to }) => box('unmade', x(from), y - 0.3 * room, x(to) - x(from), 0.6 * room)),
      plot.row(layout, y, subjects.bar(ref)),
      ref.lane === 'family' && label('', horizontal.right + 10, y, notes.filter(Boolean).join(' ')),
    );
  }

  private emptyRow({ sketch }: Frame, layout: PictureLayout): Mark {
    const { horizontal, lanes } = layout;
    const room = lanes.rowHeight;
    const y = lanes.middle(1, this.lanes[1].rows - 1);
    const { left, right } = horizontal;
    return mark(
      'g',
      { class: 'generator', id: 'sketch', 'aria-hidden': 'true' },
      box('empty-row', left - 6, y - room / 2 + 1, right - left + 12, room - 2),
      sketch
        ? this.plot.row(layout, y, { kind: 'generator', ...sketch, text: this.subjects.brief(sketch.from, sketch.to) })
        : label('prose muted', (left + right) / 2, y, 'Drag here to add a generator', 'middle'),
    );
  }

  private inOneTurn(stretches: readonly Stretch[]): Stretch[] {
    const { circle } = this.subjects.figure;
    if (!circle) return [...stretches];
    return stretches
      .flatMap(({ from, to }) =>
        [0, circle].map((by) => ({ from: Math.max(0, from - by), to: Math.min(circle, to - by) })),
      )
      .filter(({ from, to }) => from < to);
  }
}

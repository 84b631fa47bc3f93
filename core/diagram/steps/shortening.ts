import { range } from 'd3-array';
import { coverageLegend } from '../coverage';
import type { FamilySubjects } from '../family-subjects';
import type { CountedBars } from '../figure';
import { Lanes, type Lane } from '../lanes';
import type { LegendItem } from '../legend';
import type { Plot } from '../line/plot';
import { LABELLED_ROW } from '../line/row';
import type { Frame, PictureLayout, Picture } from '../picture';
import { mark, type Mark } from '../scene';
import { MOST_STEP_ROWS } from './reduction';
import { laneHeading, shorteningSentence } from './sentences';

/** The last step, where the shortest generators are on: the published ones above them. */
export class ShorteningView implements Picture {
  readonly caption: string;
  readonly naturalHeight: number;
  private readonly lists: readonly CountedBars[];
  private readonly lanes: Lane[];

  constructor(
    private readonly family: FamilySubjects,
    private readonly plot: Plot,
    published: CountedBars,
  ) {
    this.lists = [published, family.portion.generators];
    this.lanes = ['The published generators', 'The shortest generators'].map((title, lane) => {
      const heading = laneHeading(title, this.lists[lane].from.length - MOST_STEP_ROWS);
      return { rows: Math.min(this.lists[lane].from.length, MOST_STEP_ROWS), heading, staysInView: true };
    });
    this.naturalHeight = plot.top + Lanes.heightOf(this.lanes, 22);
    this.caption = shorteningSentence(family);
  }

  legend(): LegendItem[] {
    return [
      { sign: 'left-out', text: 'published' },
      { sign: 'generator', text: 'shortest' },
      ...coverageLegend(this.family.portion),
    ];
  }

  layout(frame: Frame): PictureLayout {
    return this.plot.layout(frame, this.lanes, { readable: LABELLED_ROW });
  }

  draw(frame: Frame): Mark[] {
    const layout = this.layout(frame);
    const { family, plot } = this;
    const rows = this.lists.flatMap(({ from, to, copies }, lane) =>
      range(...layout.lanes.visible(lane)).map((index) => {
        const kind = lane === 0 ? 'left-out' : 'generator';
        const name = lane === 0 ? '' : family.name({ lane: 'generator', index });
        const text = family.brief(from[index], to[index], copies?.[index]);
        const bar = { kind, from: from[index], to: to[index], name, text } as const;
        return mark('g', { class: `bar ${kind}` }, plot.row(layout, layout.lanes.middle(lane, index), bar));
      }),
    );
    return plot.around(frame, layout, rows);
  }
}

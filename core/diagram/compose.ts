import type { StepPage } from '../analysis/steps/types';
import { ViewChoices } from './choices';
import { portionOf } from './clusters';
import { FamilySubjects } from './family-subjects';
import type { Drawable, FamilyFigure, Portion } from './figure';
import { GridView } from './grid/grid';
import { MOST_READABLE_ROWS } from './lanes';
import { LevelChart } from './line/level-chart';
import { Overview } from './line/overview';
import { Plot } from './line/plot';
import { PracticeSubjects, PracticeView } from './line/practice';
import { TreeView } from './line/tree';
import { PAGE_WIDTH, type Picture, type Size, type Tab } from './picture';
import { RingView } from './ring/ring';
import { ReductionView } from './steps/reduction';
import { ShorteningView } from './steps/shortening';
import { WitnessView } from './steps/witness';

export const NO_STEPS =
  'There are steps only for a family of intervals that is solved under the goal published or shortest.';

/** The views that a figure has. A circle's witnesses have no order, and so no tree. */
export function tabsOf(figure: Drawable): readonly Tab[] {
  if (figure.kind === 'cover' || figure.portions[0].practice || figure.portions[0].generators.counts)
    return ['overview'];
  return figure.circle ? ['overview', 'steps'] : ['overview', 'steps', 'tree'];
}

/**
 * Makes the picture of a figure. `page` is what the server has said of the chosen step. `size` is about the room that
 * the picture will have.
 */
export function compose(figure: Drawable, choices: ViewChoices, page?: StepPage, size?: Size): Picture {
  if (figure.kind === 'cover') return new GridView(figure);
  const track = Math.min(choices.track, figure.portions.length - 1);
  const portion = portionOf(figure, choices);
  if (portion.practice) {
    const bars = new PracticeSubjects(figure, track, portion, 'file');
    return new PracticeView(bars, new Plot(bars, choices.spacing), portion.practice);
  }
  const tab = tabsOf(figure).includes(choices.tab) ? choices.tab : 'overview';
  if (tab === 'steps') return stepView(figure, track, portion, choices, page);
  const subjects = new FamilySubjects(figure, track, portion, choices.order);
  if (figure.circle && choices.arcs !== 'rows') {
    const ring = new RingView(subjects, figure.circle);
    // Rows have room for the labels that crowded rings do not.
    const isLabelled = ring.isLabelledIn(size ?? { width: PAGE_WIDTH, height: ring.naturalHeight });
    if (choices.arcs === 'ring' || isLabelled || subjects.count > MOST_READABLE_ROWS) return ring;
  }
  if (tab === 'tree') return new TreeView(subjects, new Plot(subjects, choices.spacing));
  return new Overview(
    subjects,
    withCoverage(subjects, choices),
    choices.order === 'irredundant' && !figure.circle && !portion.generators.counts,
  );
}

/** Counts the steps: F, the reductions, G, the witnesses, and perhaps the shortening. */
export function countSteps({ chosen, published }: Portion, { reductions }: StepPage): number {
  return reductions + 2 + chosen.bar.length + (published ? 1 : 0);
}

function withCoverage(subjects: FamilySubjects, { spacing }: ViewChoices): Plot {
  const { portion, figure } = subjects;
  const title = figure.amountTitle === undefined ? 'rows' : 'sum';
  const chart = new LevelChart(subjects.levels, 'covered', portion.generators.counts ? title : 'covered', {
    isOfRows: portion.generators.counts !== undefined,
  });
  return new Plot(subjects, spacing, [], chart);
}

function stepView(
  figure: FamilyFigure,
  track: number,
  portion: Portion,
  choices: ViewChoices,
  page?: StepPage,
): Picture {
  const { step, spacing, order } = choices;
  const { published } = portion;
  if (published && page && step >= countSteps(portion, page) - 1) {
    const shortest = new FamilySubjects(figure, track, portion, order);
    return new ShorteningView(shortest, withCoverage(shortest, choices), published);
  }
  const subjects = new FamilySubjects(
    figure,
    track,
    { ...portion, generators: published ?? portion.generators },
    order,
  );
  const witness = page && page.index > page.reductions ? step - page.index : 0;
  if (witness > 0 && subjects.portion.chosen.bar.length > 0)
    return new WitnessView(subjects, new Plot(subjects, spacing), witness, page?.end?.used);
  return new ReductionView(subjects, spacing, page);
}

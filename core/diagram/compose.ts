import type { StepPage } from '../analysis/steps/types';
import { Choices } from './choices';
import { FamilySubjects } from './family-subjects';
import type { Drawable } from './figure';
import { GridView } from './grid/grid';
import { MOST_READABLE_ROWS } from './lanes';
import { Overview } from './line/overview';
import { Plot } from './line/plot';
import { TreeView } from './line/tree';
import type { Picture, Tab } from './picture';
import { RingView } from './ring/ring';
import { ReductionView } from './steps/reduction';
import { WitnessView } from './steps/witness';

/** The views that a figure has. A circle's witnesses have no order, and so no tree. */
export function tabsOf(figure: Drawable): readonly Tab[] {
  if (figure.kind === 'cover') return ['overview'];
  return figure.circle ? ['overview', 'steps'] : ['overview', 'steps', 'tree'];
}

/** `page` is what the server has said of the chosen step. */
export function compose(figure: Drawable, choices: Choices, page?: StepPage): Picture {
  if (figure.kind === 'cover') return new GridView(figure);
  const subjects = new FamilySubjects(figure, Math.min(choices.track, figure.sheets.length - 1), choices.order);
  if (choices.tab === 'steps') return stepView(subjects, choices, page);
  if (figure.circle && choices.arcs !== 'rows') {
    const ring = new RingView(subjects, figure.circle);
    // Rows have room for the labels that crowded rings do not.
    if (choices.arcs === 'ring' || ring.isLabelled || subjects.count > MOST_READABLE_ROWS) return ring;
  }
  const plot = new Plot(subjects, choices.spacing);
  if (choices.tab === 'tree' && !figure.circle) return new TreeView(subjects, plot);
  return new Overview(subjects, plot, choices.order === 'irredundant' && !figure.circle);
}

function stepView(subjects: FamilySubjects, { step, spacing }: Choices, page?: StepPage): Picture {
  const witness = page && page.index > page.reductions ? step - page.index : 0;
  if (witness > 0 && subjects.sheet.chosen.bar.length > 0)
    return new WitnessView(subjects, new Plot(subjects, spacing), witness);
  return new ReductionView(subjects, spacing, page);
}

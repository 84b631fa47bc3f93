import type { StepPage } from '../analysis/family/steps';
import { Choices } from './choices';
import { FamilySubjects } from './family-subjects';
import type { Drawable } from './figure';
import { GridView } from './grid/grid';
import { Overview } from './line/overview';
import { Plot } from './line/plot';
import { StepView } from './line/step';
import { TreeView } from './line/tree';
import type { Picture } from './picture';
import { RingView } from './ring/ring';

/** Whether a figure lies along a line, and so has steps, a tree, row orders and spacings. */
export function isLinear(figure: Drawable): boolean {
  return figure.kind === 'family' && !figure.circle;
}

/** `page` is the reduction to show when the choice is the steps. */
export function compose(figure: Drawable, choices: Choices, page?: StepPage): Picture {
  if (figure.kind === 'cover') return new GridView(figure);
  const wanted = choices.tab === 'steps' ? (page?.step?.track ?? choices.track) : choices.track;
  const subjects = new FamilySubjects(figure, Math.min(wanted, figure.sheets.length - 1), choices.order);
  if (figure.circle) return new RingView(subjects, figure.circle);
  const plot = new Plot(subjects, choices.spacing);
  if (choices.tab === 'steps') return new StepView(subjects, plot, page);
  return choices.tab === 'tree'
    ? new TreeView(subjects, plot)
    : new Overview(subjects, plot, choices.order === 'irredundant');
}

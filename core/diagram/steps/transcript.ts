import { stepAt } from '../../analysis/steps/steps';
import type { Analysis } from '../../analysis/types';
import { trackLabel } from '../../axis/notation';
import { isFamily, type FamilyReading } from '../../formats/types';
import { grouped, printable } from '../../text';
import { buildFigure } from '../build-figure';
import { compose, countSteps, NO_STEPS, tabsOf } from '../compose';
import type { FamilyFigure } from '../figure';
import { DEFAULT_CHOICES } from '../picture';

/** The most intervals that get a transcript. Only one step is held at a time, and the run is replayed for each. */
const MOST_INTERVALS = 1000;

/** The sentences of the Steps view, one step to a line. */
export function transcriptOf(analysis: Analysis): { pieces: Iterable<string> } | { refused: string } {
  const { reading } = analysis;
  if (!isFamily(reading)) return { refused: NO_STEPS };
  if (reading.problem.entries.count > MOST_INTERVALS)
    return { refused: `Steps are put into words for up to ${grouped(MOST_INTERVALS)} intervals.` };
  const figure = buildFigure(analysis);
  return figure.kind === 'family' && tabsOf(figure).includes('steps')
    ? { pieces: sentences(reading, figure) }
    : { refused: NO_STEPS };
}

function* sentences(reading: FamilyReading, figure: FamilyFigure): Generator<string> {
  for (const [track, portion] of figure.portions.entries()) {
    if (figure.tracks) yield `${printable(trackLabel(figure.tracks[track]))}:\n`;
    let page = stepAt(reading, { track, index: 0 });
    for (let step = 0; step < countSteps(portion, page); step++) {
      if (step <= page.reductions + 1) page = stepAt(reading, { track, index: step });
      const { caption = '' } = compose(figure, { ...DEFAULT_CHOICES, tab: 'steps', scope: 'whole', track, step }, page);
      yield `${step + 1}. ${printable(caption)}\n`;
    }
  }
}

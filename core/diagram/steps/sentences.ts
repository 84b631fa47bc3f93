import { badText } from '../../analysis/family/vocabulary';
import { fewOf } from '../../analysis/explainer';
import type { ReductionStep, StepInterval, StepPage, StepRow } from '../../analysis/steps/types';
import { grouped, ordinal, plural, shorten } from '../../text';
import { FamilySubjects } from '../family-subjects';

// What is said beside each page of the steps.

function tooOften({ weights }: FamilySubjects['portion']): string {
  return weights ? 'more often than it weighs' : 'at least twice';
}

export function startSentence({ portion, figure }: FamilySubjects, { reductions }: StepPage): string {
  const family = plural(portion.family.from.length, figure.noun);
  const copies = portion.weights ? ' Each starts with as many copies as its largest weight.' : '';
  const outlook =
    reductions === 0
      ? 'Here nothing is bad, so F is irredundant already.'
      : `It will take ${plural(reductions, 'reduction')} until nothing is bad.`;
  return `The family F has ${family}.${copies} A range is bad if the intervals inside it cover each of its points ${tooOften(portion)}. ${outlook}`;
}

/** Gives words such as "2 of 3", for a row of which only some copies go. */
export function partlyGoing({ role, copies }: StepRow, bad: StepInterval): string | undefined {
  return role === 'goes' && copies !== undefined && copies !== bad.copies ? `${bad.copies} of ${copies}` : undefined;
}

export function reductionSentence(
  subjects: FamilySubjects,
  step: ReductionStep,
  { index, reductions }: StepPage,
): string {
  const { bad, rows, maximalCount } = step;
  const { circle } = subjects.figure;
  const called = (row: StepRow) => (row.role === 'goes' && row.name) || shorten(subjects.brief(row.from, row.to), 60);
  const list = (role: StepRow['role']) =>
    fewOf(
      rows.filter((row) => row.role === role),
      3,
      called,
      ', ',
    );
  const overlaps = rows.filter(({ role }) => role === 'comes').length;
  let change = `The maximal ones, ${list('goes')}, give way to their ${overlaps > 1 ? 'overlaps' : 'overlap'} ${list('comes')}.`;
  if (maximalCount === 1 && bad.copies)
    change = `The shorter intervals and its other copies cover ${list('goes')} often enough without ${plural(bad.copies, 'copy', 'copies')} of it.`;
  else if (maximalCount === 1) change = `${list('goes')} is a duplicate or a union of the others, so it can simply go.`;
  else if (maximalCount > 3 || overlaps === 0)
    change = `Its ${grouped(maximalCount)} maximal intervals give way to their overlaps.`;
  return [
    `Reduction ${grouped(index)} of ${grouped(reductions)}.`,
    `The range ${badText(subjects.untracked, bad, circle)} is bad: the intervals inside it cover each of its points ${tooOften(subjects.portion)}.`,
    change,
    ...(maximalCount > 1 && rows.some((row) => partlyGoing(row, bad))
      ? [`Each loses only ${plural(bad.copies ?? 1, 'copy', 'copies')}, and keeps any others.`]
      : []),
    ...(circle ? ['The circle is unrolled here, and the same happens in every turn.'] : []),
    `That is ${bad.copies ? plural(bad.copies, 'copy', 'copies') : 'one'} fewer, and all of F is still generated.`,
  ].join(' ');
}

export function endSentence(subjects: FamilySubjects, { end }: StepPage): string {
  const result = `Nothing is bad now. What is left is G, ${plural(subjects.portion.generators.from.length, 'generator')}.`;
  if (!end?.hadChoice) return `${result} The witnesses will show that no fewer will do.`;
  const bads = fewOf(end.used, 6, (bad) => badText(subjects.untracked, bad, subjects.figure.circle), ', ');
  const theorem =
    'Every order of reductions ends in the same G and the same S: that is the central theorem of Knuth’s paper (§17).';
  const order = end.isOwnOrder
    ? 'You took another order than his program does, and got what it gets.'
    : 'In the editor you can try another.';
  return `${result} The bad ranges that were used, ${bads}, are S. ${theorem} ${order}`;
}

/** The sentence on one witness. `number` counts from 1, in the order in which the witnesses are found. */
export function witnessSentence(
  subjects: FamilySubjects,
  number: number,
  bar: number,
  bounds: readonly (number | undefined)[],
): string {
  const { portion, notation, figure } = subjects;
  const ref = { lane: 'family', index: bar } as const;
  const point = (x = 0) => notation.point(x);
  const [witness, own] = [point(subjects.witness(ref)), subjects.name(ref) || subjects.label(ref)];
  const count = portion.chosen.bar.length;
  const [place, total] = subjects.placeInFile(bar);
  const opening = figure.circle
    ? `Witness ${grouped(number)} of ${grouped(count)}.`
    : `${number === 1 ? 'The irredundant order is found from its end. ' : ''}This is the ${ordinal(place)} of ${grouped(total)}.`;
  const closing =
    number === count
      ? ` All are found now. Each witness needs ${portion.weights ? 'copies' : 'a generator'} of its own, so G is as small as can be.`
      : '';
  if (figure.circle)
    return `${opening} It is ${witness}, in ${own}. No generator inside that ${figure.noun} can also serve another witness.${closing}`;
  const [low, high] = bounds;
  const sides = [low !== undefined && `right of ${point(low)}`, high !== undefined && `left of ${point(high)}`].filter(
    Boolean,
  );
  const range = sides.length > 0 ? `the intervals ${sides.join(' and ')}` : 'all the intervals';
  return (
    `${opening} At each point, count ${range}, less the bad ranges among them: ${witness} is the last point whose count is ${portion.weights ? 'just its weight' : '1'}. ` +
    `The shortest interval that holds it, ${own}, is chosen. The witness splits the range in two, and all that holds it drops out.${closing}`
  );
}

export function shorteningSentence({ figure, portion }: FamilySubjects): string {
  const how =
    figure.circle || portion.weights
      ? 'A search finds as many that cover the points fewer times.'
      : 'Start each as late as the witnesses before it allow, and end each as early as those after it allow.';
  return `The published generators are the fewest, but they may overlap more than they must. ${how} The same witnesses prove that no fewer will do. ${figure.gain}${figure.tracks || portion.extent ? ', in the whole file' : ''}.`;
}

export function laneHeading(title: string, hiddenRows: number): string {
  return hiddenRows > 0 ? `${title} (${grouped(hiddenRows)} more not shown)` : title;
}

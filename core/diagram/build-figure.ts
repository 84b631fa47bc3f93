import { summaryOf } from '../analysis/describe';
import { standingOf } from '../analysis/family/relations';
import { proofOf } from '../analysis/family/summary';
import { vocabularyOf } from '../analysis/family/vocabulary';
import { Weights } from '../analysis/family/weights';
import { PUBLISHED } from '../analysis/goals';
import { listingsOf } from '../analysis/summary';
import {
  type Analysis,
  type Generators,
  type Practice,
  type RunSolution,
  type SolvedFamily,
  type SolvedShape,
} from '../analysis/types';
import { amountText } from '../formats/amounts';
import { dialectNamed, dialectOf, isEditable } from '../formats/dialects';
import { inWordsOfRows } from '../formats/ends-in-words';
import { nameOf } from '../formats/entries';
import { reasonOf, uncountedNote } from '../formats/findings';
import { overAllPeriods } from '../formats/rows/fold';
import { isFamily, sizeOf, type Family } from '../formats/types';
import { lowerBound } from '../solver/sort';
import { plural, shorten } from '../text';
import { STANDINGS, type CountedBars, type Figure, type Portion } from './figure';

export function buildFigure(analysis: Analysis): Figure {
  if (analysis.kind === 'practice') return practiceFigure(analysis);
  const { reading } = analysis;
  const summary = summaryOf(analysis);
  if (analysis.kind === 'none' || !summary || sizeOf(reading.problem) === 0)
    return { kind: 'notice', text: whyEmpty(analysis) };
  const captions = {
    headline: listingsOf(summary)
      .map(({ headline }) => headline)
      .join(' · '),
    proof: summary.proof,
    readAs: reading.readAs,
    warning: uncountedNote(reading),
  };
  if (analysis.kind === 'shape') return { ...captions, ...coverParts(analysis) };
  const hasColumns = dialectOf(reading).hasColumns === true;
  const editable = isEditable(reading);
  // The picture of a table is for people who know its rows, and not the paper.
  const noun = dialectOf(reading).leadsWithWitness ? vocabularyOf(analysis.reading.problem).noun : 'row';
  return {
    ...captions,
    ...familyParts(analysis.reading.problem, portionsOf(analysis)),
    noun,
    proof: proofOf(analysis, noun),
    readAs: noun === 'row' ? inWordsOfRows(reading.readAs) : reading.readAs,
    editable,
    hasColumns,
    goal: analysis.goal,
    gain: summary.gain,
    amountTitle: analysis.solution.kind === 'runs' ? analysis.reading.problem.amounts?.title : undefined,
    countedOver: overAllPeriods(analysis.reading.problem),
  };
}

function practiceFigure({ reading, headlines, verdict, hint, drawing }: Practice): Figure {
  if (!drawing || !isFamily(reading) || sizeOf(reading.problem) === 0) return { kind: 'notice', text: verdict };
  const { answer, picked, unmade, bad } = drawing;
  const portions = portionsOf({ reading, solution: answer }).map((portion, track) => {
    const { entry } = portion.family;
    const practice = {
      picked: [...entry.keys()].filter((bar) => picked.includes(entry[bar])),
      unmade: entry.map((each) => unmade[each]),
      bad: bad && (bad.track ?? 0) === track ? bad : undefined,
    };
    return { ...portion, practice };
  });
  const captions = { headline: headlines.join(' · '), proof: verdict, hint, readAs: reading.readAs };
  return {
    ...captions,
    ...familyParts(reading.problem, portions),
    goal: PUBLISHED.name,
    noun: vocabularyOf(reading.problem).noun,
    editable: false,
    hasColumns: false,
  };
}

function familyParts({ axis, tracks, circle }: Family, portions: Portion[]) {
  return { kind: 'family' as const, axis, tracks, circle, portions };
}

function whyEmpty({ kind, reading }: Analysis): string {
  if (kind === 'none') return reasonOf(reading);
  const errors = reading.counts.error;
  if (errors > 0) return `Nothing could be read: the file has ${plural(errors, 'error')}. ${reasonOf(reading)}`;
  return dialectNamed(reading.format).whenEmpty;
}

function portionsOf({ reading, solution }: Pick<SolvedFamily, 'reading' | 'solution'>): Portion[] {
  const { entries, tracks } = reading.problem;
  const { generators } = solution;
  const witnessed = solution.kind === 'runs' ? undefined : solution;
  const weights = weightSteps(reading.problem);
  const named = entries.names !== undefined || entries.nameEnd.some((end) => end > 0);
  const count = tracks?.length ?? 1;
  const own = barsByTrack(generators, count, solution.kind === 'runs' ? solution : {});
  const amounts = solution.kind === 'runs' ? reading.problem.amounts : undefined;
  const published = witnessed?.shortening && barsByTrack(witnessed.shortening.published, count);
  const portions = Array.from({ length: count }, (_, track): Portion => ({
    family: {
      from: [],
      to: [],
      standing: [],
      entry: [],
      line: [],
      start: [],
      end: [],
      names: named ? [] : undefined,
      amounts: amounts && [],
    },
    generators: own[track],
    generatorsBefore: generators.track ? lowerBound(generators.track, track) : 0,
    published: published?.[track],
    chosen: { bar: [], witness: [], weight: witnessed?.witnessWeights && [] },
    weights,
  }));

  const barOf = new Int32Array(entries.count);
  for (let entry = 0; entry < entries.count; entry++) {
    const { family } = portions[entries.track?.[entry] ?? 0];
    barOf[entry] = family.entry.length;
    family.entry.push(entry);
    for (const column of ['from', 'to', 'line', 'start', 'end'] as const) family[column].push(entries[column][entry]);
    // Where generators are added up, every row counts, and all are drawn alike.
    family.standing.push(STANDINGS.indexOf(witnessed ? standingOf(false, witnessed.redundancy[entry]) : 'chosen'));
    family.names?.push(shorten(nameOf(reading, entry) ?? '', 80));
    if (amounts) family.amounts?.push(amountText(amounts, entry));
  }
  witnessed?.members.forEach((entry, i) => {
    const { witnesses, witnessWeights } = witnessed;
    const { family, chosen } = portions[entries.track?.[entry] ?? 0];
    family.standing[barOf[entry]] = STANDINGS.indexOf('chosen');
    chosen.bar.push(barOf[entry]);
    chosen.witness.push(witnesses[i]);
    if (witnessWeights) chosen.weight?.push(witnessWeights[i]);
  });
  return portions;
}

/** Groups the generators by track, each group sorted by right end. */
function barsByTrack(
  { from, to, track, copies }: Generators,
  tracks: number,
  { counts, sums }: Partial<RunSolution> = {},
): CountedBars[] {
  const lists = Array.from({ length: tracks }, (): CountedBars => ({
    from: [],
    to: [],
    copies: copies && [],
    counts: counts && [],
    indexes: counts && [],
    amounts: sums && [],
  }));
  const order = Int32Array.from(from.keys());
  for (const i of counts ? order.sort((a, b) => to[a] - to[b]) : order) {
    // A student's generator can be on a track that the family lacks.
    const bars = lists.at(track?.[i] ?? 0);
    if (!bars) continue;
    bars.from.push(from[i]);
    bars.to.push(to[i]);
    if (copies) bars.copies?.push(copies[i]);
    if (counts) bars.counts?.push(counts[i]);
    bars.indexes?.push(i);
    if (sums) bars.amounts?.push(amountText(sums, i));
  }
  return lists;
}

/** The weights over the family's span, or once round the circle. */
function weightSteps(family: Family): Portion['weights'] {
  const weights = Weights.of(family);
  if (!weights) return undefined;
  const { entries, circle } = family;
  const low = circle ? 0 : entries.from.reduce((least, x) => Math.min(least, x));
  const high = circle ?? entries.to.reduce((most, x) => Math.max(most, x));
  const steps = weights.within(low, high);
  return {
    from: steps.map(({ from }) => from),
    to: steps.map(({ to }) => to),
    value: steps.map(({ weight }) => weights.text(weight)),
  };
}

function coverParts({ reading, cover }: SolvedShape) {
  const cells = 'points' in cover ? { ...cover.points, weight: undefined } : cover.cells;
  const { runs: entries, rows } = reading.problem;
  const { left, right, top, bottom } = cover.rectangles;
  return {
    kind: 'cover' as const,
    width: entries.to.reduce((most, x) => Math.max(most, x)),
    runs: { from: [...entries.from], to: [...entries.to], firstRun: [...rows.firstRun] },
    rows: { start: [...rows.start], offsets: rows.offsets && [...rows.offsets], longestTile: rows.longestTile },
    isPartition: 'points' in cover,
    rectangles: { left: [...left], right: [...right], top: [...top], bottom: [...bottom] },
    cells: { x: [...cells.x], y: [...cells.y], weight: cells.weight && [...cells.weight] },
  };
}

import { accountOf } from '../analysis/describe';
import { standingOf } from '../analysis/family/relations';
import { Weights } from '../analysis/family/weights';
import { partialNote } from '../analysis/print';
import type { Analysis, Cover, Solution } from '../analysis/types';
import { nameOf } from '../formats/entries';
import type { Reading, Rows } from '../formats/types';
import { plural, shorten } from '../text/words';
import { STANDINGS, type Figure, type Sheet } from './figure';

export function buildFigure(analysis: Analysis): Figure {
  const { reading, result } = analysis;
  const account = accountOf(analysis);
  const errors = reading.counts.error;
  if (!result || !account || reading.entries.count === 0) return { kind: 'notice', text: whyEmpty(reading) };
  const captions = {
    headline: `${account.generators.headline} · ${account.irredundant.headline}`,
    proof: account.proof,
    warning: errors > 0 ? partialNote(errors) : undefined,
  };
  if (result.kind === 'cover')
    return reading.rows
      ? { ...captions, ...coverParts(reading, reading.rows, result) }
      : { kind: 'notice', text: whyEmpty(reading) };
  const { points, circle, format } = reading;
  return {
    ...captions,
    kind: 'family',
    points,
    circle,
    sheets: sheetsOf(reading, result),
    editable: format === 'intervals' && !circle,
  };
}

function whyEmpty({ refused, findings, counts, format }: Reading): string {
  const error = findings.find(({ severity }) => severity === 'error');
  if (refused) return (error ?? findings[0]).message;
  if (error) return `Nothing could be read: the file has ${plural(counts.error, 'error')}. ${error.message}`;
  return {
    intervals: 'There are no intervals yet. Type one, such as [1..5).',
    graphbase: 'This graph has no arc to an earlier vertex, and so no intervals.',
    polyomino: 'There is no shape yet. Draw its cells with #.',
  }[format];
}

function sheetsOf(reading: Reading, solution: Solution): Sheet[] {
  const { entries, points } = reading;
  const { generators, members, witnesses, witnessWeights } = solution;
  const named = entries.nameEnd.some((end) => end > 0);
  const sheets = Array.from({ length: points.kind === 'tracks' ? points.names.length : 1 }, (): Sheet => ({
    family: { from: [], to: [], standing: [], entry: [], line: [], start: [], end: [], names: named ? [] : undefined },
    generators: { from: [], to: [], copies: generators.copies && [...generators.copies] },
    chosen: { bar: [], witness: [], weight: witnessWeights && [...witnessWeights] },
    weights: weightSteps(reading),
  }));

  const barOf = new Int32Array(entries.count);
  for (let entry = 0; entry < entries.count; entry++) {
    const { family } = sheets[entries.track?.[entry] ?? 0];
    barOf[entry] = family.entry.length;
    family.entry.push(entry);
    for (const column of ['from', 'to', 'line', 'start', 'end'] as const) family[column].push(entries[column][entry]);
    family.standing.push(STANDINGS.indexOf(standingOf(false, solution.redundancy[entry])));
    family.names?.push(shorten(nameOf(reading, entry) ?? '', 80));
  }
  members.forEach((entry, i) => {
    const { family, chosen } = sheets[entries.track?.[entry] ?? 0];
    family.standing[barOf[entry]] = STANDINGS.indexOf('chosen');
    chosen.bar.push(barOf[entry]);
    chosen.witness.push(witnesses[i]);
  });
  generators.from.forEach((from, i) => {
    const bars = sheets[generators.track?.[i] ?? 0].generators;
    bars.from.push(from);
    bars.to.push(generators.to[i]);
  });
  return sheets;
}

/** The weights over the family's span, or once round the circle. */
function weightSteps(reading: Reading): Sheet['weights'] {
  const weights = Weights.of(reading);
  if (!weights) return undefined;
  const { entries, circle } = reading;
  const low = circle ? 0 : entries.from.reduce((least, x) => Math.min(least, x));
  const high = circle ?? entries.to.reduce((most, x) => Math.max(most, x));
  const steps: NonNullable<Sheet['weights']> = { from: [], to: [], value: [] };
  weights.starts.forEach((start, i) => {
    const [from, to] = [Math.max(low, start), Math.min(high, weights.starts[i + 1] ?? high)];
    if (from >= to) return;
    steps.from.push(from);
    steps.to.push(to);
    steps.value.push(weights.text(weights.units[i]));
  });
  return steps;
}

function coverParts({ entries }: Reading, rows: Rows, { rectangles, cells }: Cover) {
  const { left, right, top, bottom } = rectangles;
  return {
    kind: 'cover' as const,
    width: entries.to.reduce((most, x) => Math.max(most, x)),
    runs: { from: [...entries.from], to: [...entries.to], firstRun: [...rows.firstRun] },
    rows: { start: [...rows.start], line: [...rows.line] },
    rectangles: { left: [...left], right: [...right], top: [...top], bottom: [...bottom] },
    cells: { x: [...cells.x], y: [...cells.y] },
  };
}

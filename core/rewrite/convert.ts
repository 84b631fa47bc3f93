import { axisOf } from '../axis/axes';
import { Notation } from '../axis/notation';
import type { VerticesSpec } from '../axis/vertices';
import { reasonOf } from '../formats/findings';
import { isGraph } from '../formats/graphbase/dialect';
import type { GraphMap } from '../formats/graphbase/graph';
import { graphBaseId, graphBaseString, graphOfIntervals, writeGraph } from '../formats/graphbase/write';
import { read } from '../formats/read';
import { isFamily, type FamilyReading, type Source } from '../formats/types';
import { rank } from '../solver/ranks';
import { numberText, printable } from '../text';
import type { Refusal } from './types';

export interface Conversion {
  readonly format: 'graphbase' | 'intervals';
  readonly text: string;
  /** What the source has and the new text does not. */
  readonly losses: readonly string[];
}

/** Between `.intervals` and `.gb`. */
export function convert(source: Source, title: string): Conversion | Refusal {
  const reading = read(source);
  if (reading.problem.kind === 'none') return { refused: reasonOf(reading) };
  if (!isFamily(reading)) return { refused: 'A shape has no other format.' };
  if (reading.problem.circle) return { refused: 'A GraphBase file cannot hold arcs on a circle.' };
  const converted = isGraph(reading) ? toIntervals(reading) : toGraph(reading, title);
  const { error } = reading.counts;
  return error === 0
    ? converted
    : { ...converted, losses: [...converted.losses, `the text with ${error === 1 ? 'an error' : 'errors'}`] };
}

function toGraph({ problem, text }: FamilyReading, title: string): Conversion {
  const { entries, weights } = problem;
  const axis = axisOf(problem.axis);
  // If that adds few vertices, every integer from 0 gets one, so that a vertex's position is its coordinate.
  const last = entries.to.reduce((most, end) => Math.max(most, end), 0);
  const dense =
    problem.axis.kind === 'integers' &&
    !problem.tracks &&
    entries.from.every((end) => end >= 0) &&
    last <= 1000 + 4 * entries.count;
  const { left, right, coordinates, tracks } = dense
    ? {
        left: new Int32Array(entries.from),
        right: new Int32Array(entries.to),
        coordinates: Array(last + 1).keys(),
        tracks: undefined,
      }
    : rank(entries.from, entries.to, entries.track);
  const names = Array.from(coordinates, (x, end) =>
    graphBaseString((problem.tracks ? `${problem.tracks[tracks?.[end] ?? 0]}:` : '') + axis.point(x)),
  );
  const losses = [
    entries.nameEnd.some((end) => end > 0) && 'the names of the intervals',
    /#|\/\//.test(text) && 'comments',
    weights && 'weights',
    problem.tracks && 'tracks, which are laid end to end',
    !dense && 'the distances between ends, which become vertex names',
  ].filter((loss) => typeof loss === 'string');
  return {
    format: 'graphbase',
    text: writeGraph(graphOfIntervals(graphBaseId(title), names, left, right)),
    losses,
  };
}

function toIntervals(reading: FamilyReading<GraphMap>): Conversion {
  const losses = ['arc lengths', 'loops and rightward arcs'];
  if (/[^Z]/.test(reading.details.utilityTypes)) losses.push('utility fields');
  const vertices = reading.problem.axis as VerticesSpec;
  const names = vertices.names?.slice(0, vertices.count) ?? [];
  // Names that are increasing numbers serve as coordinates.
  const numeric = names.every(
    (name, i) =>
      /^-?[\d.]{1,15}$/.test(name) &&
      numberText(Number(name)) === name &&
      (i === 0 || Number(name) > Number(names[i - 1])),
  );
  if (!numeric) losses.push('vertex names, which are kept only in comments');
  const byName = new Notation(reading.problem);
  const text = listIntervals(reading, (from, to) =>
    numeric ? byName.interval(from, to) : `[${from}..${to})  # ${printable(byName.interval(from, to))}`,
  );
  return { format: 'intervals', text, losses };
}

/** A family as an `.intervals` file, under its title. */
export function listIntervals(
  { problem: { entries }, title }: FamilyReading,
  line = (from: number, to: number) => `[${from}..${to})`,
): string {
  return [`# ${printable(title ?? '')}`, ...Array.from(entries.from, (from, i) => line(from, entries.to[i])), ''].join(
    '\n',
  );
}

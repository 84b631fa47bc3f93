import { Notation } from '../axis/notation';
import { numberText } from '../text/decimal';
import { graphBaseId, graphBaseString, graphOfIntervals, writeGraph } from '../formats/graphbase/write';
import { read } from '../formats/read';
import type { Format, Reading } from '../formats/types';
import { plural, printable } from '../text/words';
import { rank } from '../solver/ranks';
import type { Refusal } from './types';

export interface Conversion {
  readonly format: Format;
  readonly text: string;
  /** What the source has and the new text does not. */
  readonly losses: readonly string[];
}

/** Between `.intervals` and `.gb`. */
export function convert(format: Format, text: string, title: string): Conversion | Refusal {
  const reading = read(format, text);
  if (reading.refused) return { refused: reading.findings[0].message };
  if (format === 'polyomino') return { refused: 'A shape has no other format.' };
  if (reading.circle) return { refused: 'A GraphBase file cannot hold arcs on a circle.' };
  const converted = format === 'graphbase' ? toIntervals(reading) : toGraph(reading, title);
  const { error } = reading.counts;
  return error === 0
    ? converted
    : { ...converted, losses: [...converted.losses, `what has ${plural(error, 'error')}`] };
}

function toGraph({ entries, points, weights, text }: Reading, title: string): Conversion {
  // Where it wastes little, every integer from 0 is a vertex, so that positions and coordinates agree.
  const last = entries.to.reduce((most, end) => Math.max(most, end), 0);
  const dense = points.kind === 'integers' && entries.from.every((end) => end >= 0) && last <= 1000 + 4 * entries.count;
  const { left, right, coordinates, tracks } = dense
    ? {
        left: new Int32Array(entries.from),
        right: new Int32Array(entries.to),
        coordinates: Array(last + 1).keys(),
        tracks: undefined,
      }
    : rank(entries.from, entries.to, entries.track);
  const names = Array.from(coordinates, (x, end) =>
    graphBaseString((points.kind === 'tracks' ? `${points.names[tracks?.[end] ?? 0]}:` : '') + numberText(x)),
  );
  const losses = [
    entries.nameEnd.some((end) => end > 0) && 'the names of the intervals',
    /#|\/\//.test(text) && 'comments',
    weights && 'weights',
    points.kind === 'tracks' && 'tracks, which are laid end to end',
    !dense && 'the distances between ends, which become vertex names',
  ].filter((loss) => typeof loss === 'string');
  return {
    format: 'graphbase',
    text: writeGraph(graphOfIntervals(graphBaseId(title), names, left, right)),
    losses,
  };
}

function toIntervals(reading: Reading): Conversion {
  const losses = ['arc lengths', 'loops and rightward arcs'];
  if (/[^Z]/.test(reading.graph?.utilityTypes ?? '')) losses.push('utility fields');
  const names = reading.points.kind === 'vertices' ? (reading.points.names?.slice(0, reading.points.count) ?? []) : [];
  // Names that are increasing numbers serve as coordinates.
  const numeric = names.every(
    (name, i) =>
      /^-?[\d.]{1,15}$/.test(name) &&
      numberText(Number(name)) === name &&
      (i === 0 || Number(name) > Number(names[i - 1])),
  );
  if (!numeric) losses.push('vertex names, which are kept only in comments');
  const byName = new Notation(reading.points);
  const text = listIntervals(reading, (from, to) =>
    numeric ? byName.interval(from, to) : `[${from}..${to})  # ${printable(byName.interval(from, to))}`,
  );
  return { format: 'intervals', text, losses };
}

/** A family as an `.intervals` file, under its title. */
export function listIntervals(
  { entries, title }: Reading,
  line = (from: number, to: number) => `[${from}..${to})`,
): string {
  return [`# ${printable(title ?? '')}`, ...Array.from(entries.from, (from, i) => line(from, entries.to[i])), ''].join(
    '\n',
  );
}

import type { VerticesSpec } from '../../axis/vertices';
import type { Dialect, Writer } from '../dialect';
import type { FamilyReading, Reading, Source } from '../types';
import type { GraphMap } from './graph';
import { readGraph } from './read';
import { graphBaseId, graphBaseString, graphOfIntervals, writeGraph } from './write';

export const graphBase: Dialect<GraphMap> = {
  format: 'graphbase',
  whenEmpty: 'This graph has no arc to an earlier vertex, and so no intervals.',
  isOwn: true,
  leadsWithWitness: true,
  isWrittenWhole: true,
  read: ({ text }) => readGraph(text).reading,
  writer: graphWriter,
};

export const looksLikeGraph = ({ text, extension }: Source) =>
  extension === 'gb' || /^\ufeff?\* GraphBase graph/m.test(text.slice(0, 4096));

export function isGraph(reading: Reading): reading is FamilyReading<GraphMap> {
  return reading.format === graphBase.format && reading.details !== undefined;
}

/** Either family is an undirected graph on the same vertices. */
function graphWriter(reading: FamilyReading<GraphMap>): Writer {
  const { entries, axis } = reading.problem;
  const edgeOf = (entry: number) => ({ from: entries.from[entry], to: entries.to[entry] });
  const graph = (kind: string, edges: readonly { from: number; to: number }[]) => {
    const { names = [], count } = axis as VerticesSpec;
    const [left, right] = [Int32Array.from(edges, ({ from }) => from), Int32Array.from(edges, ({ to }) => to)];
    const id = graphBaseId(`${kind}(${reading.title ?? ''})`);
    // An arc may lead to a vertex of the padding.
    const used = right.reduce((most, end) => Math.max(most, end + 1), count);
    return [writeGraph(graphOfIntervals(id, names.slice(0, used).map(graphBaseString), left, right))];
  };
  return {
    generators: (rows) => graph('generators', [...rows]),
    lacksCounts: true,
    chosen: (members) => graph('irredundant', Array.from(members, edgeOf)),
  };
}

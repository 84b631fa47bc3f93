import { readGraph } from '../formats/graphbase/read';
import { graphBaseId, graphBaseString, writeGraph } from '../formats/graphbase/write';
import { plural } from '../text';
import type { Outcome } from './types';

/** Writes a graph anew as GraphBase accepts it. What it cannot hold goes after the checksum, where it does not look. */
export function repairGraph(text: string): Outcome {
  const { reading, graph } = readGraph(text);
  if (!graph || reading.counts.error > 0) return { refused: 'Correct the errors in this graph first.' };

  const changed = new Set<string>();
  const noted = (old: string, plain: string) => {
    if (plain !== old) changed.add(`* "${plain}" stands for "${old}"`);
    return plain;
  };
  const string = (old: string) => noted(old, graphBaseString(old));
  const field = (old: string) => (old.startsWith('"') ? `"${string(old.slice(1, -1))}"` : old);
  const plain = {
    id: noted(graph.id, graphBaseId(graph.id)),
    names: graph.names.map(string),
    graphFields: graph.graphFields.map(field),
    vertexFields: graph.vertexFields.map(field),
    arcFields: graph.arcFields.map(field),
  };
  const written = writeGraph({ ...graph, ...plain, comments: [...graph.comments, ...changed] });
  const notice = `${plural(changed.size, 'string')} had to change. The old text is kept after the checksum.`;
  return {
    edits: [{ start: 0, end: text.length, text: written.replace(/\r\n?/g, '\n') }],
    notice: changed.size > 0 ? notice : undefined,
    needsLineFeeds: true,
  };
}

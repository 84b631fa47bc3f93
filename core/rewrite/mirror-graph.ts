import { forEachArc, NONE, utilityCount, type Graph } from '../formats/graphbase/graph';
import { pointer } from '../formats/graphbase/parse';
import { loneArcs, readGraph } from '../formats/graphbase/read';
import { fitsAsId, writeGraph } from '../formats/graphbase/write';
import { lineEndOf } from '../text';
import type { Outcome } from './types';

export function mirrorGraph(text: string): Outcome {
  const { reading, graph } = readGraph(text);
  // The whole file is written anew, which would lose the records that could not be read.
  if (!graph || reading.counts.error > 0) return { refused: 'Correct the errors in this graph before mirroring it.' };
  const mirrored = reverseVertices(isUndirected(graph) ? swapMates(graph) : reverseArcs(graph));
  return { edits: [{ start: 0, end: text.length, text: writeGraph(mirrored, lineEndOf(text)) }] };
}

export function reflectedTitle(title: string): string {
  return /^reflect\((.*)\)$/s.exec(title)?.[1] ?? `reflect(${title})`;
}

/** Whether each pair of vertices has as many arcs one way as the other. */
function isUndirected(graph: Graph): boolean {
  if (loneArcs(graph).length > 0) return false;
  const [forth, back]: number[][] = [[], []];
  forEachArc(graph, (vertex, arc) => {
    forth.push(vertex * graph.n + graph.tip[arc]);
    back.push(graph.tip[arc] * graph.n + vertex);
  });
  const sorted = Float64Array.from(back).sort();
  return Float64Array.from(forth)
    .sort()
    .every((pair, i) => pair === sorted[i]);
}

/**
 * GraphBase finds the mate of an arc from u to v in the next record if u < v, and else in the one before. Reversing the
 * vertices turns that round, so the two records of each edge change places.
 */
function swapMates(graph: Graph): Graph {
  const owner = new Int32Array(graph.tip.length).fill(NONE);
  forEachArc(graph, (vertex, arc) => (owner[arc] = vertex));
  const partner = Int32Array.from(graph.tip.keys());
  for (let arc = 0; arc + 1 < partner.length; arc++) {
    if (owner[arc] === NONE) continue;
    // The two arcs of an edge are not adjacent, so GraphBase's layout is not there to be kept.
    if (graph.tip[arc] !== owner[arc + 1] || graph.tip[arc + 1] !== owner[arc]) return graph;
    // The two arcs of a loop keep their order.
    if (owner[arc] !== owner[arc + 1]) partner.set([arc + 1, arc], arc);
    arc++;
  }

  const image = (arc: number) => (arc === NONE ? arc : partner[arc]);
  const repoint = (field: string) => (field.startsWith('A') ? `A${image(pointer(field))}` : field);
  const perArc = utilityCount('arc', graph.utilityTypes);
  return {
    ...graph,
    firstArc: graph.firstArc.map(image),
    tip: graph.tip.map((_, arc) => graph.tip[partner[arc]]),
    nextArc: graph.nextArc.map((_, arc) => image(graph.nextArc[partner[arc]])),
    length: graph.length.map((_, arc) => graph.length[partner[arc]]),
    arcFields: graph.arcFields.map((_, i) =>
      repoint(graph.arcFields[partner[Math.floor(i / perArc)] * perArc + (i % perArc)]),
    ),
    vertexFields: graph.vertexFields.map(repoint),
    graphFields: graph.graphFields.map(repoint),
  };
}

/**
 * Reversing the vertices turns leftward arcs into rightward ones, so a directed graph's arcs are turned round too.
 * Each keeps its record, with its length and utility fields; an arc that several lists share is copied.
 */
function reverseArcs(graph: Graph): Graph {
  const [tip, nextArc, length, arcFields] = [
    [...graph.tip],
    [...graph.nextArc],
    [...graph.length],
    [...graph.arcFields],
  ];
  const firstArc = graph.firstArc.map((arc, vertex) => (vertex < graph.n ? NONE : arc));
  const perArc = utilityCount('arc', graph.utilityTypes);
  const taken = new Uint8Array(tip.length);
  const turned: { arc: number; from: number }[] = [];
  forEachArc(graph, (vertex, original) => {
    let arc = original;
    if (taken[original]) {
      arc = length.push(length[original]) - 1;
      arcFields.push(...graph.arcFields.slice(original * perArc, (original + 1) * perArc));
    }
    taken[original] = 1;
    // A padding vertex has no list for the arc to join.
    const [from, to] = graph.tip[original] < graph.n ? [graph.tip[original], vertex] : [vertex, graph.tip[original]];
    tip[arc] = to;
    nextArc[arc] = NONE;
    turned.push({ arc, from });
  });
  // GraphBase puts each new arc at the head of its list.
  for (const { arc, from } of turned.sort((a, b) => a.arc - b.arc)) {
    nextArc[arc] = firstArc[from];
    firstArc[from] = arc;
  }
  return { ...graph, firstArc, tip, nextArc, length, arcFields };
}

function reverseVertices(graph: Graph): Graph {
  const image = (vertex: number) => (vertex !== NONE && vertex < graph.n ? graph.n - 1 - vertex : vertex);
  const repoint = (field: string) => (field.startsWith('V') ? `V${image(pointer(field))}` : field);
  const perVertex = utilityCount('vertex', graph.utilityTypes);
  return {
    ...graph,
    id: fitsAsId(reflectedTitle(graph.id)) ? reflectedTitle(graph.id) : graph.id,
    names: graph.names.map((_, vertex) => graph.names[image(vertex)]),
    firstArc: graph.firstArc.map((_, vertex) => graph.firstArc[image(vertex)]),
    vertexFields: graph.vertexFields.map((_, i) =>
      repoint(graph.vertexFields[image(Math.floor(i / perVertex)) * perVertex + (i % perVertex)]),
    ),
    tip: graph.tip.map(image),
    arcFields: graph.arcFields.map(repoint),
    graphFields: graph.graphFields.map(repoint),
  };
}

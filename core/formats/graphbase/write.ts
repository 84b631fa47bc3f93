import { addLine } from './checksum';
import { NONE, utilityCount, type Graph } from './graph';

/** A line holds this much, and then a comma or a backslash. */
const WIDTH = 78;
export const MAX_LINE = WIDTH + 1;
export const MAX_STRING = 4095;
const MAX_ID = 154;

/** The text that GraphBase's `save_graph` writes. Comments go after the checksum, the one place where it takes them. */
export function writeGraph(graph: Graph, lineEnd = '\n'): string {
  const { utilityTypes, names, tip } = graph;
  const lines = [`* GraphBase graph (util_types ${utilityTypes},${names.length}V,${tip.length}A)`];
  let checksum = 0;
  const record = (cells: readonly string[]) => {
    for (const line of wrap(cells.map((cell) => cell.replace(/^\+/, '')))) {
      checksum = addLine(checksum, line);
      lines.push(line);
    }
  };
  const link = (letter: string, index: number) => (index === NONE ? '0' : letter + String(index));
  const [perVertex, perArc] = [utilityCount('vertex', utilityTypes), utilityCount('arc', utilityTypes)];

  record([`"${graph.id}"`, String(graph.n), String(graph.m), ...graph.graphFields]);
  lines.push('* Vertices');
  names.forEach((name, v) => {
    record([
      `"${name}"`,
      link('A', graph.firstArc[v]),
      ...graph.vertexFields.slice(v * perVertex, (v + 1) * perVertex),
    ]);
  });
  lines.push('* Arcs');
  tip.forEach((v, a) => {
    record([
      link('V', v),
      link('A', graph.nextArc[a]),
      graph.length[a],
      ...graph.arcFields.slice(a * perArc, (a + 1) * perArc),
    ]);
  });
  lines.push(`* Checksum ${graph.waivedChecksum ?? checksum}`, ...graph.comments, graph.trailer);
  return lines.join(lineEnd);
}

function wrap(cells: readonly string[]): string[] {
  const lines: string[] = [];
  let line = '';
  cells.forEach((cell, i) => {
    if (i > 0) line += ',';
    const splits = cell.length > WIDTH && cell.startsWith('"');
    if (line !== '' && (splits ? breakIn(line + cell) <= line.length : line.length + cell.length > WIDTH)) {
      lines.push(line);
      line = '';
    }
    line += cell;
    while (splits && line.length > WIDTH) {
      // If the text is all stars, no break avoids a line that starts with one.
      const cut = breakIn(line) || WIDTH;
      lines.push(`${line.slice(0, cut)}\\`);
      line = line.slice(cut);
    }
  });
  return [...lines, line];
}

/** GraphBase takes a line that starts with a star for a comment in its checksum, so a string is broken before that. */
function breakIn(line: string): number {
  let cut = WIDTH;
  while (cut > 0 && line[cut] === '*') cut--;
  return cut;
}

/** Text as a GraphBase string can hold it: accents are dropped, and any other character becomes `?`. */
export function graphBaseString(text: string): string {
  const plain = text.normalize('NFD').replace(/\p{M}/gu, '');
  return plain.replace(/[^ -~]|["\\]/gu, '?').slice(0, MAX_STRING);
}

/** GraphBase reads an id from two lines at most. */
export function fitsAsId(id: string): boolean {
  return id.length <= MAX_ID && wrap([`"${id}"`]).length <= 2;
}

export function graphBaseId(text: string): string {
  let id = graphBaseString(text).slice(0, MAX_ID);
  while (!fitsAsId(id)) id = id.slice(0, -1);
  return id;
}

/** An undirected graph with an edge for each interval, on vertices with these names. */
export function graphOfIntervals(id: string, names: readonly string[], left: Int32Array, right: Int32Array): Graph {
  const firstArc = names.map(() => NONE);
  const [tip, nextArc]: number[][] = [[], []];
  const addArc = (from: number, to: number) => {
    nextArc.push(firstArc[from]);
    firstArc[from] = tip.length;
    tip.push(to);
  };
  // GraphBase finds an arc's mate by this layout: the rightward arc first, and its mate next.
  left.forEach((u, i) => {
    addArc(u, right[i]);
    addArc(right[i], u);
  });
  const empty = { graphFields: [], vertexFields: [], arcFields: [], comments: [], trailer: '' };
  const length = tip.map(() => '1');
  return {
    utilityTypes: 'Z'.repeat(14),
    id,
    n: names.length,
    m: tip.length,
    names,
    firstArc,
    tip,
    nextArc,
    length,
    ...empty,
  };
}

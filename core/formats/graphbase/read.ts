import type { VerticesSpec } from '../../axis/vertices';
import { Fault, grouped, plural, quoted, type Span } from '../../text';
import { EntryList } from '../entries';
import { Findings, refusal } from '../findings';
import { MAX_INTERVALS, MAX_SHARED_ARCS, TOO_MANY_INTERVALS } from '../limits';
import type { Family, Message, Reading } from '../types';
import { objectionTo } from './conformance';
import { forEachArc, NONE, type Graph, type GraphMap, type RecordKind } from './graph';
import { parseGraph, type ParsedGraph } from './parse';

/** The vertices are the points, and an arc from v to an earlier vertex u is the interval `[u..v)`. */
export function readGraph(text: string): { reading: Reading; graph?: Graph } {
  const refuse = (why: Omit<Message, keyof Span>) => ({ reading: refusal('graphbase', text, why) });
  const findings = new Findings();
  const parsed = parseGraph(text, findings);
  if (parsed instanceof Fault) return refuse(parsed);
  const { graph, map } = parsed;
  const listed = cutCycles(parsed, findings);
  if (listed > graph.tip.length + MAX_SHARED_ARCS) {
    const message = `By sharing arcs, the lists hold ${grouped(listed)}. The limit is ${grouped(MAX_SHARED_ARCS)} more than the file's.`;
    return refuse(new Fault(recordSpan(map, 'graph', 0), message));
  }
  if (listed !== graph.m && findings.errors === 0) {
    const code = graph.m > graph.tip.length || graph.m < 0 ? 'unreadable' : 'odd-graph';
    findings.add(
      code,
      recordSpan(map, 'graph', 0),
      `The graph has m = ${graph.m}, and its lists hold ${plural(listed, 'arc')}.`,
    );
  }
  const entries = leftwardArcs(parsed, listed, findings);
  if (entries.count > MAX_INTERVALS) return refuse({ code: 'unreadable', message: TOO_MANY_INTERVALS });
  if (findings.errors === 0) {
    warnOfLoneArcs(parsed, findings);
    warnOfRefusal(text, parsed, findings);
  }
  const axis: VerticesSpec = { kind: 'vertices', count: graph.n, names: graph.names };
  const problem: Family = { kind: 'family', entries: entries.finish(), axis };
  return {
    reading: {
      format: 'graphbase',
      text,
      problem,
      title: graph.id,
      readAs: `GraphBase graph, ${plural(graph.n, 'vertex', 'vertices')} as the points`,
      details: map,
      ...findings.finish(),
    },
    graph,
  };
}

export function recordSpan(map: GraphMap, kind: RecordKind, index: number): Span {
  const section = map.sections.find((candidate) => candidate.kind === kind);
  if (!section || index >= section.recordStart.length) return map.header;
  return { start: section.recordStart[index], end: section.recordEnd[index] };
}

/** Ends each cyclic list where it closes, and returns the total length of the lists, visiting each arc once. */
function cutCycles({ graph, map }: ParsedGraph, findings: Findings): number {
  const ON_PATH = -1;
  const lengthFrom = new Int32Array(graph.tip.length);
  let total = 0;
  for (let vertex = 0; vertex < graph.n; vertex++) {
    const path: number[] = [];
    let arc = graph.firstArc[vertex];
    for (; arc !== NONE && lengthFrom[arc] === 0; arc = graph.nextArc[arc]) {
      lengthFrom[arc] = ON_PATH;
      path.push(arc);
    }
    let length = arc === NONE ? 0 : lengthFrom[arc];
    if (length === ON_PATH) {
      const last = path[path.length - 1];
      findings.error(
        recordSpan(map, 'arc', last),
        `The arc list of V${vertex} is cyclic: A${last} leads back to A${arc}.`,
      );
      graph.nextArc[last] = NONE;
      length = 0;
    }
    for (const step of path.reverse()) lengthFrom[step] = ++length;
    total += length;
  }
  return total;
}

function leftwardArcs(
  { graph, map, arcLines, unreadableTips }: ParsedGraph,
  listed: number,
  findings: Findings,
): EntryList {
  // Entries go in file order, so each arc first collects its owners: it has several if lists share it.
  const lastUse = new Int32Array(graph.tip.length).fill(NONE);
  const [owner, previousUse] = [new Int32Array(listed), new Int32Array(listed)];
  let uses = 0;
  forEachArc(graph, (vertex, arc) => {
    owner[uses] = vertex;
    previousUse[uses] = lastUse[arc];
    lastUse[arc] = uses++;
  });
  const entries = new EntryList();
  graph.tip.forEach((tip, arc) => {
    if (lastUse[arc] === NONE || unreadableTips.has(arc)) return;
    const span = recordSpan(map, 'arc', arc);
    if (tip === NONE) return findings.error(span, `A${arc} is on the list of V${owner[lastUse[arc]]} and has no tip.`);
    for (let use = lastUse[arc]; use !== NONE; use = previousUse[use]) {
      if (tip < owner[use]) entries.add(tip, owner[use], arcLines[arc], span.start, span.end);
    }
  });
  return entries;
}

function warnOfRefusal(text: string, { graph, map }: ParsedGraph, findings: Findings): void {
  const objection = objectionTo(text, graph, map);
  if (!objection) return;
  const message = `This graph is read here, but GraphBase itself would refuse it: ${objection.cause}.`;
  findings.add(objection.excusable ? 'graph-layout' : 'odd-graph', objection, message, {
    title: 'Write it as GraphBase does',
  });
}

function warnOfLoneArcs({ graph, map }: ParsedGraph, findings: Findings): void {
  for (const { vertex, arc } of loneArcs(graph)) {
    const tip = graph.tip[arc];
    if (tip < vertex) continue;
    const ends = `from ${quoted(graph.names[vertex])} to the later vertex ${quoted(graph.names[tip])}`;
    findings.add(
      'odd-graph',
      recordSpan(map, 'arc', arc),
      `This arc ${ends} has no mate going back, so it is not an interval.`,
    );
  }
}

/** The arcs from v to u for which there is no arc from u to v. */
export function loneArcs(graph: Graph): { vertex: number; arc: number }[] {
  // For each vertex, a linked list of the vertices that have an arc to it.
  const lastIn = new Int32Array(graph.names.length).fill(NONE);
  const [source, previousIn]: number[][] = [[], []];
  forEachArc(graph, (vertex, arc) => {
    previousIn.push(lastIn[graph.tip[arc]]);
    lastIn[graph.tip[arc]] = source.length;
    source.push(vertex);
  });
  const pointsAt = new Int32Array(graph.names.length).fill(NONE);
  const lone: { vertex: number; arc: number }[] = [];
  let current = NONE;
  forEachArc(graph, (vertex, arc) => {
    if (vertex !== current) for (let i = lastIn[vertex]; i !== NONE; i = previousIn[i]) pointsAt[source[i]] = vertex;
    current = vertex;
    if (pointsAt[graph.tip[arc]] !== vertex) lone.push({ vertex, arc });
  });
  return lone;
}

import { Notation } from '../../axis/notation';
import type { VerticesSpec } from '../../axis/vertices';
import { spanOf } from '../../formats/entries';
import { fieldsOf, type Field, type GraphMap, type GraphSection, type RecordKind } from '../../formats/graphbase/graph';
import { pointer } from '../../formats/graphbase/parse';
import { recordSpan } from '../../formats/graphbase/read';
import { readRecord } from '../../formats/graphbase/records';
import type { FamilyReading } from '../../formats/types';
import { lowerBound } from '../../solver/sort';
import { grouped, Lines, plural, printable, shorten, type Span } from '../../text';
import type { Explanation, Phrase } from '../explainer';
import { MAX_OUTLINE_ITEMS, type TextMap, type OutlineItem } from './text-map';

const MEANINGS: Readonly<Record<string, string>> = {
  id: 'The graph’s name, usually the call that made it.',
  n: 'The number of vertices. Any further vertex records are padding.',
  m: 'The number of arcs. An undirected edge counts as two.',
  name: 'The name of this vertex. The vertices, in file order, are the points.',
  arcs: 'The first arc on this vertex’s list, or 0 for none.',
  tip: 'The vertex that this arc leads to. An arc from v to an earlier vertex u is the interval [u..v).',
  next: 'The next arc on the same list, or 0 at its end.',
  len: 'The length of this arc. It plays no part in the intervals.',
};
const TYPES: Readonly<Record<string, string>> = { I: 'an integer', S: 'a string', V: 'a vertex', A: 'an arc' };
const HEADER =
  'The 14 letters are the types of the utility fields: six of each vertex, two of each arc and six of the graph. ' +
  'Z is absent, I an integer, S a string, V a vertex and A an arc. The counts are of records, padding included.';
const CHECKSUM = 'The checksum of the data lines. GraphBase does not check a negative one.';

interface FieldAt extends Span {
  readonly kind: RecordKind;
  readonly record: number;
  readonly field: Field;
  /** The record that the field points to. */
  readonly target?: { readonly kind: RecordKind; readonly record: number };
}

function fieldAt(text: string, map: GraphMap, offset: number): FieldAt | undefined {
  const section = map.sections.find(({ start, end }) => start <= offset && offset <= end);
  const record = section ? lowerBound(section.recordEnd, offset) : 0;
  if (!section || !(section.recordStart[record] <= offset)) return undefined;
  const fields = fieldsOf(section.kind, map.utilityTypes);
  const lines = Lines.from(text.slice(0, section.recordEnd[record]), section.recordStart[record]);
  lines.advance();
  const cells = readRecord(lines, fields.length).slice(0, fields.length);
  const at = cells.findIndex(({ start, end }) => start <= offset && offset <= end);
  if (at < 0) return undefined;
  const { start, end, text: written } = cells[at];
  const kind: RecordKind = written[0] === 'V' ? 'vertex' : 'arc';
  const target = /^[VA]\d+$/.test(written) ? { kind, record: pointer(written) } : undefined;
  return { start, end, kind: section.kind, record, field: fields[at], target };
}

type GraphReading = FamilyReading<GraphMap>;

export function graphTextMap(reading: GraphReading): TextMap {
  const { text, details: graph } = reading;
  return {
    outline: () => graph.sections.map((section) => sectionLandmark(reading, section)),
    sections: graph.sections,
    labels: (span) => vertexNumbers(reading, span),
    explain: (offset) => explainField(reading, offset),
    definition(offset) {
      const target = fieldAt(text, graph, offset)?.target;
      const span = target && recordSpan(graph, target.kind, target.record);
      return span === graph.header ? undefined : span;
    },
  };
}

function verticesOf({ problem }: GraphReading): VerticesSpec {
  return problem.axis as VerticesSpec;
}

function sectionLandmark(
  reading: GraphReading,
  { kind, start, end, recordStart, recordEnd }: GraphSection,
): OutlineItem {
  if (kind === 'graph') return { kind: 'record', start, end, name: reading.title?.trim() || 'Graph' };
  const { entries } = reading.problem;
  const notation = new Notation(reading.problem);
  const vertex = (i: number): OutlineItem => ({
    kind: 'point',
    start: recordStart[i],
    end: recordEnd[i],
    name: recordLabel(reading, 'vertex', i),
  });
  const interval = (i: number): OutlineItem => ({
    kind: 'interval',
    ...spanOf(entries, i),
    name: recordLabel(reading, 'arc', lowerBound(recordStart, entries.start[i])),
    detail: notation.interval(entries.from[i], entries.to[i]),
  });
  const isVertices = kind === 'vertex';
  const count = isVertices ? verticesOf(reading).count : entries.count;
  const total = isVertices ? plural(count, 'vertex', 'vertices') : plural(count, 'interval');
  return {
    kind: 'section',
    start,
    end,
    name: isVertices ? 'Vertices' : 'Arcs',
    detail: count > MAX_OUTLINE_ITEMS ? `the first ${grouped(MAX_OUTLINE_ITEMS)} of ${total}` : total,
    children: Array.from({ length: Math.min(count, MAX_OUTLINE_ITEMS) }, (_, i) =>
      isVertices ? vertex(i) : interval(i),
    ),
  };
}

/** Arcs refer to vertices by number, and the file does not show those numbers. */
function vertexNumbers(reading: GraphReading, { start, end }: Span): ReturnType<TextMap['labels']> {
  const ends = reading.details.sections.find(({ kind }) => kind === 'vertex')?.recordEnd ?? [];
  const labels = [];
  for (let vertex = lowerBound(ends, start); vertex < verticesOf(reading).count && ends[vertex] <= end; vertex++) {
    labels.push({ offset: ends[vertex], label: `V${vertex}` });
  }
  return labels;
}

function explainField(reading: GraphReading, offset: number): Explanation | undefined {
  const { details: graph, text } = reading;
  const within = ({ start, end }: Span) => start <= offset && offset <= end;
  if (within(graph.header)) return { ...graph.header, paragraphs: [[HEADER]] };
  if (graph.checksum && within(graph.checksum)) return { ...graph.checksum, paragraphs: [[CHECKSUM]] };
  const at = fieldAt(text, graph, offset);
  if (!at) return undefined;

  const { field, target } = at;
  const meaning = field.isUtility ? `A utility field that holds ${TYPES[field.type]}.` : MEANINGS[field.name];
  const paragraphs: Phrase[][] = [
    [{ strong: field.name }, ` of ${recordLabel(reading, at.kind, at.record)}. ${meaning}`],
  ];
  if (target?.kind === 'vertex') paragraphs.push([`It points to ${recordLabel(reading, 'vertex', target.record)}.`]);
  return { start: at.start, end: at.end, paragraphs };
}

function recordLabel(reading: GraphReading, kind: RecordKind, record: number): string {
  if (kind !== 'vertex') return kind === 'arc' ? `A${record}` : 'the graph';
  const name = verticesOf(reading).names?.[record];
  return name ? `V${record} “${printable(shorten(name, 80))}”` : `V${record}`;
}

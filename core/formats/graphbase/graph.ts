import type { Span } from '../../text';

/** Stands for no vertex, or no arc. The file writes it as 0. */
export const NONE = -1;

/**
 * A Stanford GraphBase graph, in columns, padding included. Utility fields are kept as they are written
 * (`12`, `"text"`, `V3`, `A7`), record after record, without those of type Z.
 */
export interface Graph {
  readonly utilityTypes: string;
  readonly id: string;
  readonly n: number;
  readonly m: number;
  readonly graphFields: readonly string[];

  readonly names: readonly string[];
  readonly firstArc: readonly number[];
  readonly vertexFields: readonly string[];

  readonly tip: readonly number[];
  readonly nextArc: readonly number[];
  /** The lengths of the arcs as they are written, since a C long may not fit a double. */
  readonly length: readonly string[];
  readonly arcFields: readonly string[];

  /** The comment lines, and whatever follows the checksum line. */
  readonly comments: readonly string[];
  readonly trailer: string;
  /** A negative checksum, as written. It tells GraphBase not to check the file, so it is kept. */
  readonly waivedChecksum?: string;
}

export type RecordKind = 'graph' | 'vertex' | 'arc';

export interface Field {
  readonly name: string;
  /** I, S, V or A. */
  readonly type: string;
  /** The field's place in a record that has an empty cell for each Z field. */
  readonly column: number;
  readonly isUtility: boolean;
}

const LAYOUTS = {
  graph: { own: { id: 'S', n: 'I', m: 'I' }, utilities: ['uu', 'vv', 'ww', 'xx', 'yy', 'zz'], firstType: 8 },
  vertex: { own: { name: 'S', arcs: 'A' }, utilities: ['u', 'v', 'w', 'x', 'y', 'z'], firstType: 0 },
  arc: { own: { tip: 'V', next: 'A', len: 'I' }, utilities: ['a', 'b'], firstType: 6 },
};

/** The fields that a record has, under GraphBase's names. */
export function fieldsOf(kind: RecordKind, utilityTypes: string): Field[] {
  const { own, utilities, firstType } = LAYOUTS[kind];
  return [
    ...Object.entries(own).map(([name, type]) => ({ name, type, isUtility: false })),
    ...utilities.map((name, i) => ({ name, type: utilityTypes[firstType + i], isUtility: true })),
  ]
    .map((field, column) => ({ ...field, column }))
    .filter((field) => field.type !== 'Z');
}

export function utilityCount(kind: RecordKind, utilityTypes: string): number {
  return fieldsOf(kind, utilityTypes).filter((field) => field.isUtility).length;
}

/** Visits the arcs on the lists of the graph's n vertices. The lists must have no cycle. */
export function forEachArc(graph: Graph, visit: (vertex: number, arc: number) => void): void {
  for (let vertex = 0; vertex < graph.n; vertex++) {
    for (let arc = graph.firstArc[vertex]; arc !== NONE; arc = graph.nextArc[arc]) visit(vertex, arc);
  }
}

/** Where the parts of a GraphBase file are. */
export interface GraphMap {
  readonly utilityTypes: string;
  readonly header: Span;
  readonly sections: readonly GraphSection[];
  readonly checksum?: Span;
}

export interface GraphSection extends Span {
  readonly kind: RecordKind;
  readonly recordStart: Int32Array;
  readonly recordEnd: Int32Array;
}

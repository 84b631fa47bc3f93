import { Fault, grouped, Lines, plural, quoted, replacement, type Span } from '../../text';
import type { Findings } from '../findings';
import { addLine } from './checksum';
import { fieldsOf, NONE, type Field, type Graph, type GraphMap, type GraphSection, type RecordKind } from './graph';
import { readRecord, type FieldText } from './records';

/** A graph in which every pointer is in range, and where its records are. Its lists may still have cycles. */
export interface ParsedGraph {
  readonly graph: Graph & { readonly nextArc: number[] };
  readonly map: GraphMap;
  readonly arcLines: readonly number[];
  /** Arcs whose tip could not be read. Each has its error already. */
  readonly unreadableTips: ReadonlySet<number>;
}

const HEADER = /^\* GraphBase graph \(util_types ([ZISVA]{14}), ?(\d+)V, ?(\d+)A\)$/d;
const SYNTAX: Readonly<Record<string, readonly [pattern: RegExp, expected: string, fallback: string]>> = {
  I: [/^[-+]?\d+$/, 'an integer', '0'],
  S: [/^"[^"]*"$/, 'a string in quotes', '""'],
  V: [/^(?:V\d+|0|1)$/, 'a vertex such as V3, or 0', '0'],
  A: [/^(?:A\d+|0)$/, 'an arc such as A3, or 0', '0'],
};

/** Gives a fault if there is no header to go by. Any other fault is one of the findings. */
export function parseGraph(text: string, findings: Findings): ParsedGraph | Fault {
  const lines = new Lines(text);
  const comments: string[] = [];
  while (lines.advance()) {
    const line = lines.content.trimEnd();
    const header = HEADER.exec(line);
    if (header) return new Parser(lines, header, comments, findings).parse();
    if (line.startsWith('* GraphBase graph') || (line !== '' && !line.startsWith('*'))) break;
    if (line !== '') comments.push(line);
  }
  const example = '* GraphBase graph (util_types ZZZZZZZZZZZZZZ,7V,102A)';
  return new Fault(lines, `A GraphBase file starts with a header such as “${example}”.`);
}

/** The records of one kind. It starts at -1 until its heading has come. */
class Section {
  readonly recordStart: number[] = [];
  readonly recordEnd: number[] = [];
  readonly utilities: string[] = [];
  start = -1;
  end = -1;

  constructor(
    readonly kind: RecordKind,
    readonly fields: readonly Field[],
  ) {}

  get count(): number {
    return this.recordStart.length;
  }

  /** The places of the section's records, in typed arrays, which leave a worker without being copied. */
  located(): GraphSection {
    const { kind, start, end } = this;
    return {
      kind,
      start,
      end,
      recordStart: Int32Array.from(this.recordStart),
      recordEnd: Int32Array.from(this.recordEnd),
    };
  }
}

/** Nothing is allocated by the header's counts: columns grow with the records that are really there. */
class Parser {
  private readonly headerSpan: Span;
  private readonly claimed: Record<string, number>;
  private readonly sections: Record<RecordKind, Section>;
  private section: Section;
  private checksum = 0;
  private checksumSpan?: Span;
  private waivedChecksum?: string;
  private readonly sumLine = (line: string) => (this.checksum = addLine(this.checksum, line));

  private graphCells: string[] = ['""', '0', '0'];
  private readonly names: string[] = [];
  private readonly firstArc: number[] = [];
  private readonly tip: number[] = [];
  private readonly nextArc: number[] = [];
  private readonly length: string[] = [];
  private readonly arcLines: number[] = [];
  private readonly unreadableTips = new Set<number>();

  constructor(
    private readonly lines: Lines,
    private readonly header: RegExpExecArray,
    private readonly comments: string[],
    private readonly findings: Findings,
  ) {
    this.headerSpan = { start: lines.start, end: lines.start + header[0].length };
    this.claimed = { V: Number(header[2]), A: Number(header[3]) };
    const sectionOf = (kind: RecordKind) => new Section(kind, fieldsOf(kind, header[1]));
    this.sections = { graph: sectionOf('graph'), vertex: sectionOf('vertex'), arc: sectionOf('arc') };
    this.section = Object.assign(this.sections.graph, this.headerSpan);
  }

  parse(): ParsedGraph {
    const { lines } = this;
    let last = this.headerSpan;
    while (!this.checksumSpan && lines.advance()) {
      const line = lines.content.trimEnd();
      if (line === '') continue;
      if (line.startsWith('*')) this.starLine(line);
      else this.record();
      last = { start: lines.start, end: lines.end };
    }
    if (this.checksumSpan) this.checkCounts();
    else this.findings.error(last, `The file is cut short: it ends ${this.progress()}, with no “* Checksum” line.`);
    return this.finish();
  }

  private starLine(line: string): void {
    const { lines } = this;
    const span = { start: lines.start, end: lines.start + line.length };
    const next = line === '* Vertices' ? this.sections.vertex : line === '* Arcs' ? this.sections.arc : undefined;
    if (next && next.start >= 0) this.findings.error(span, `There is a “${line}” line already.`);
    else if (next) this.section = Object.assign(next, span);
    else if (/^\* Checksum\b/.test(line)) this.checkChecksum(line, span);
    else this.comments.push(line);
  }

  private checkChecksum(line: string, span: Span): void {
    this.checksumSpan = span;
    const written = line.slice('* Checksum'.length).trim();
    if (/^-\d+$/.test(written)) this.waivedChecksum = written;
    if (this.waivedChecksum || (/^\d+$/.test(written) && Number(written) === this.checksum)) return;
    const fix = { title: 'Update the checksum', edits: [replacement(span, `* Checksum ${this.checksum}`)] };
    const message = `The checksum should be ${this.checksum}. GraphBase refuses the file as it is.`;
    this.findings.add('odd-graph', span, message, fix);
  }

  private record(): void {
    const { lines, section } = this;
    const [start, line] = [lines.start, lines.number];
    const cells = readRecord(lines, section.fields.length, this.sumLine);
    const span = { start, end: cells.at(-1)?.end ?? lines.end };
    if (section.kind === 'graph' && section.count > 0) {
      // A missing “* Vertices” line is reported once, and not as an error on every vertex.
      this.findings.error(span, 'A “* Vertices” line is missing before this record.');
      this.section = Object.assign(this.sections.vertex, span);
    }
    this.store(cells, span, line);
  }

  private store(cells: readonly FieldText[], span: Span, line: number): void {
    const { section } = this;
    const { fields } = section;
    const inPlace =
      cells.every((cell, i) => cell.column === i) || cells.every((cell, i) => cell.column === fields[i]?.column);
    const complete = cells.length === fields.length && inPlace;
    if (!complete) {
      const names = fields.map((field) => field.name).join(', ');
      this.findings.error(span, `This ${section.kind} record should have ${plural(fields.length, 'field')}: ${names}.`);
    }
    const checked = complete ? fields.map((field, i) => this.checked(cells[i], field)) : [];
    const values = fields.map(({ type }, i) => checked[i] ?? SYNTAX[type][2]);
    fields.forEach((field, i) => field.isUtility && section.utilities.push(values[i]));
    if (section.kind === 'graph') this.graphCells = values;
    else if (section.kind === 'vertex') {
      this.names.push(values[0].slice(1, -1));
      this.firstArc.push(pointer(values[1]));
    } else {
      if (!complete || values[0] !== cells[0].text) this.unreadableTips.add(section.count);
      this.tip.push(pointer(values[0]));
      this.nextArc.push(pointer(values[1]));
      this.length.push(values[2]);
      this.arcLines.push(line);
    }
    section.recordStart.push(span.start);
    section.recordEnd.push(span.end);
    section.end = span.end;
  }

  private checked(cell: FieldText, { type }: Field): string | undefined {
    const [pattern, expected] = SYNTAX[type];
    const isWellFormed = pattern.test(cell.text);
    if (isWellFormed && (cell.text[0] !== type || pointer(cell.text) < this.claimed[type])) return cell.text;
    const records = plural(this.claimed[type], type === 'V' ? 'vertex record' : 'arc record');
    const message = isWellFormed
      ? `${quoted(cell.text)} is out of range: there are ${records}, counted from 0.`
      : `Expected ${expected}, not ${quoted(cell.text)}.`;
    this.findings.error(cell, message);
    return undefined;
  }

  private progress(): string {
    const { kind, count } = this.section;
    if (kind === 'graph') return 'before the vertices';
    return `after ${grouped(count)} of ${plural(this.header[kind === 'vertex' ? 2 : 3].slice(0, 30), `${kind} record`)}`;
  }

  private checkCounts(): void {
    const { graph, vertex, arc } = this.sections;
    if (graph.count === 0)
      this.findings.error(this.headerSpan, 'The graph record, "id",n,m, is missing after the header.');
    [vertex, arc].forEach(({ kind, count }, i) => {
      if (count === Number(this.header[i + 2])) return;
      const [start, end] = (this.header.indices?.[i + 2] ?? [0, 0]).map((offset) => this.headerSpan.start + offset);
      const message = `The header counts ${plural(this.header[i + 2].slice(0, 30), `${kind} record`)}, and the file has ${grouped(count)}.`;
      this.findings.error({ start, end }, message);
    });
    const n = Number(this.graphCells[1]);
    if (n < 0 || n > vertex.count) {
      const at = { start: graph.recordStart[0], end: graph.recordEnd[0] };
      this.findings.error(at, `The graph has n = ${n}, and the file has ${plural(vertex.count, 'vertex record')}.`);
    }
  }

  private finish(): ParsedGraph {
    const { graph, vertex, arc } = this.sections;
    // A pointer to a record that the header counts and the file lacks is not reported: the wrong count already is.
    const within = (count: number) => (index: number) => (index < count ? index : NONE);
    this.tip.forEach((tip, i) => tip >= vertex.count && this.unreadableTips.add(i));
    const sections = [graph, vertex, arc].filter((section) => section.start >= 0).map((section) => section.located());
    return {
      graph: {
        utilityTypes: this.header[1],
        id: this.graphCells[0].slice(1, -1),
        n: Math.max(0, Math.min(Number(this.graphCells[1]), vertex.count)),
        m: Number(this.graphCells[2]),
        graphFields: graph.utilities,
        names: this.names,
        firstArc: this.firstArc.map(within(arc.count)),
        vertexFields: vertex.utilities,
        tip: this.tip.map(within(vertex.count)),
        nextArc: this.nextArc.map(within(arc.count)),
        length: this.length,
        arcFields: arc.utilities,
        comments: this.comments,
        trailer: this.lines.text.slice(this.lines.next),
        ...(this.waivedChecksum && { waivedChecksum: this.waivedChecksum }),
      },
      map: { utilityTypes: this.header[1], header: this.headerSpan, sections, checksum: this.checksumSpan },
      arcLines: this.arcLines,
      unreadableTips: this.unreadableTips,
    };
  }
}

/** The index in `V3` or `A3`. */
export function pointer(text: string): number {
  return text.length > 1 ? Number(text.slice(1)) : NONE;
}

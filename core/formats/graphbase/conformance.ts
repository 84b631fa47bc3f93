import { Lines, type Span } from '../../text';
import type { Graph, GraphMap } from './graph';
import { fitsAsId, MAX_LINE, MAX_STRING } from './write';

// This reader forgives much that GraphBase's own `restore_graph` does not.

/** A reason for which GraphBase would refuse a file. */
export interface Objection extends Span {
  /** Completes the sentence "GraphBase would refuse it: ". */
  readonly cause: string;
  /** Set where the file is written as GraphBase's own manual, or another system, would have it. */
  readonly excusable: boolean;
}

/** The first objection that is not excusable, else the first that is. The graph must have been read without errors. */
export function objectionTo(text: string, graph: Graph, map: GraphMap): Objection | undefined {
  const at = (span: Span, cause: string, excusable = false) => ({ start: span.start, end: span.end, cause, excusable });
  const order = map.sections.toSorted((a, b) => a.start - b.start).map(({ kind }) => kind);
  if (order.join() !== 'graph,vertex,arc') return at(map.header, 'it needs “* Vertices” and then “* Arcs”');
  if (!fitsAsId(graph.id)) return at(map.header, 'its id is longer than two lines, or 154 characters');
  const isTooLong = (string: string) => string.length > MAX_STRING + 2;
  if ([graph.names, graph.graphFields, graph.vertexFields, graph.arcFields].some((list) => list.some(isTooLong))) {
    return at(map.header, 'a string has more than 4,095 characters');
  }

  const recordEnds = map.sections.flatMap((section) => [...section.recordEnd]);
  const ownLines = [map.checksum?.start, ...map.sections.map((section) => section.start)];
  const lines = Lines.from(text, map.header.start);
  const record = new RecordCheck();
  for (let records = 0; lines.advance() && lines.start <= (map.checksum?.start ?? 0);) {
    const isLast = recordEnds[records] <= lines.end;
    const cause = ownLines.includes(lines.start) ? faultInText(lines.content) : record.faultIn(lines.content, isLast);
    if (cause) return at(lines, cause);
    if (records === 0 && record.wraps > 1 && text.indexOf('"', map.sections[0].recordStart[0] + 1) >= lines.start) {
      return at(lines, 'its id takes more than two lines');
    }
    if (isLast) records++;
  }
  if (map.header.start > 0) return at(map.header, 'nothing may come before its header', true);
  if (text.slice(0, map.checksum?.end).includes('\r')) return at(map.header, 'on Unix its lines must end in LF', true);
  return undefined;
}

function faultInText(line: string): string | undefined {
  if (line.length > MAX_LINE) return `a line may have only ${MAX_LINE} characters`;
  return /[^\t -~]/.test(line) ? 'it takes only printable ASCII characters' : undefined;
}

/** Follows the lines of records, in which a string may go on from one line to the next. */
class RecordCheck {
  /** How many lines have gone on with a string. */
  wraps = 0;
  private inString = false;
  private afterComma = true;

  faultIn(line: string, endsRecord: boolean): string | undefined {
    const fault = faultInText(line);
    if (fault) return fault;
    if (this.inString) this.wraps++;
    else if (/^(?:\*|\s*$)/.test(line)) return 'no blank line or comment may stand among its records';
    for (const character of line.replace(/(?<! ) +$/, '')) {
      if (character === '"') this.inString = !this.inString;
      else if (this.inString) continue;
      else if (character === ' ' || character === '\t') return 'no space may stand between the fields of a record';
      else if (character === '+') return 'a number may not have a plus sign';
      else if (character === ',' && this.afterComma) return 'a record may have no empty cell';
      this.afterComma = character === ',';
    }
    if (!endsRecord) return undefined;
    const dangling = this.afterComma;
    this.afterComma = true;
    return dangling ? 'a record may have no empty cell' : undefined;
  }
}

import type { Lines, Span } from '../../text';

export interface FieldText extends Span {
  /** The field as it is written, with a string's quotes and without its line breaks. */
  readonly text: string;
  /** Counting empty cells. */
  readonly column: number;
}

/**
 * Splits the record that starts on the current line into its cells that are not empty. It goes on to the next line
 * after a backslash in a string, and after a comma while it has fewer than `wanted` cells. `onLine` sees each line.
 */
export function readRecord(lines: Lines, wanted: number, onLine?: (line: string) => void): FieldText[] {
  const cells: FieldText[] = [];
  let line = '';
  let at = 0;
  const load = () => {
    line = lines.content.trimEnd();
    at = 0;
    onLine?.(line);
  };
  load();
  // One cell too many is enough to report.
  for (let column = 0; cells.length <= wanted; column++) {
    while (line[at] === ' ' || line[at] === '\t') at++;
    const start = lines.start + at;
    let text = '';
    let from = at;
    if (line[at] === '"') {
      let close = line.indexOf('"', at + 1);
      while (close < 0 && line.endsWith('\\') && lines.next < lines.text.length) {
        text += line.slice(from, -1);
        lines.advance();
        load();
        from = 0;
        close = line.indexOf('"');
      }
      at = close < 0 ? line.length : close + 1;
    }
    const comma = line.indexOf(',', at);
    const rest = line.slice(from, comma < 0 ? line.length : comma).trimEnd();
    text += rest;
    if (text !== '') cells.push({ text, column, start, end: lines.start + from + rest.length });
    if (comma < 0) break;
    at = comma + 1;
    if (at === line.length) {
      if (cells.length >= wanted || lines.text[lines.next] === '*' || !lines.advance()) break;
      load();
    }
  }
  return cells;
}

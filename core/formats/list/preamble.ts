import { Lines, type Span } from '../../text';
import { TITLE_LINES } from '../limits';

const PAIR = /^\s*[-+]?\d+\s+[-+]?\d+\s*$/;
const COUNT = /^\s*\d{1,9}\s*$/;
const isContent = (line: string) => /^\s*[^\s#/]/.test(line);

/** The lines that programming contests put above a list of pairs. */
export interface Preamble {
  /** Where the rows start. */
  readonly rowsStart: number;
  /** The line that counts the rows. */
  readonly count: Span & { readonly stated: number; readonly found: number };
  /** Whether that line is two numbers, and so is read as an interval all the same. */
  readonly isDoubtful: boolean;
}

/** A count of rows, perhaps under a line with the whole span; or a first pair that begins with that count. */
export function findPreamble(text: string): Preamble | undefined {
  const lines = new Lines(text);
  const first: (Span & { text: string; next: number })[] = [];
  while (first.length < 3 && lines.number < TITLE_LINES && lines.advance()) {
    const { content, start, end, next } = lines;
    if (end - start > 200) return undefined;
    if (isContent(content)) first.push({ text: content, start, end, next });
  }
  if (first.length < 2) return undefined;
  const at = [0, 1].find((i) => COUNT.test(first[i].text) && first.slice(0, i).every((line) => PAIR.test(line.text)));
  const line = first[at ?? 0];
  const following = first[(at ?? 0) + 1]?.text ?? '';
  if (!/^\s*[-+]?[\d.]+[\s,;]+[-+]?[\d.]+\s*$/.test(following) || (at === undefined && !PAIR.test(line.text)))
    return undefined;

  const stated = Math.abs(parseInt(line.text));
  // A pair needs four characters, so a larger number cannot be the count.
  if (at === undefined && 4 * stated > text.length) return undefined;
  let found = 0;
  const rest = Lines.from(text, line.next);
  while (!(at === undefined && found > stated) && rest.advance()) found += Number(isContent(rest.content));
  const count = { start: line.start, end: line.end, stated, found };
  if (at === undefined) return found === stated && stated > 1 ? { rowsStart: 0, count, isDoubtful: true } : undefined;
  return { rowsStart: found === stated ? line.next : 0, count, isDoubtful: false };
}

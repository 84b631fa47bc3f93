import { Lines } from '../../text/lines';
import { quoted } from '../../text/words';
import { EntryList } from '../entries';
import { Findings, refusal } from '../findings';
import { MAX_INTERVALS } from '../limits';
import type { Reading } from '../types';

export function isCell(code: number): boolean {
  // '#', 'X', 'x' and the full block.
  return code === 0x23 || code === 0x58 || code === 0x78 || code === 0x2588;
}

function isGap(code: number): boolean {
  // '.', the space, the no-break space and the middle dot.
  return code === 0x2e || code === 0x20 || code === 0xa0 || code === 0xb7;
}

/** A picture, one row a line. A line that holds only a comment is not a row. */
export function readPicture(text: string): Reading {
  const entries = new EntryList();
  const findings = new Findings();
  const [start, width, line, firstRun]: number[][] = [[], [], [], [0]];
  for (const lines = new Lines(text); lines.advance();) {
    const comment = lines.content.indexOf('//');
    const row = (comment < 0 ? lines.content : lines.content.slice(0, comment)).trimEnd();
    if (comment >= 0 && row === '') continue;

    let stray = -1;
    for (let x = 0; x < row.length; x++) {
      const from = x;
      while (x < row.length && isCell(row.charCodeAt(x))) x++;
      if (x > from) entries.add(from, x, lines.number, lines.start + from, lines.start + x);
      if (stray < 0 && x < row.length && !isGap(row.charCodeAt(x))) stray = x;
      if (entries.count > MAX_INTERVALS) break;
    }
    if (entries.count > MAX_INTERVALS || start.length === MAX_INTERVALS) {
      return refusal('picture', text, 'error', 'There are more than 10,000,000 rows or runs, which is the limit.');
    }
    if (stray >= 0) {
      const [character] = row.slice(stray, stray + 2);
      const at = { start: lines.start + stray, end: lines.start + stray + character.length };
      const what = character === '\t' ? 'A tab' : quoted(character);
      findings.add('error', at, `${what} is not part of a picture. Draw a cell as # or X, and a gap as . or a space.`);
    }
    start.push(lines.start);
    width.push(row.length);
    line.push(lines.number);
    firstRun.push(entries.count);
  }
  const rows = {
    start: Int32Array.from(start),
    width: Int32Array.from(width),
    line: Int32Array.from(line),
    firstRun: Int32Array.from(firstRun),
  };
  const problem = { kind: 'shape', runs: entries.finish(), rows } as const;
  return { format: 'picture', text, problem, skeleton: undefined, ...findings.finish() };
}

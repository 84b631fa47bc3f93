import { readPoint } from '../../axis/moments';
import type { Excerpt } from '../../text';
import { pairOf, type Parsed } from '../rows/item';
import { titledEnds } from '../table/ends';
import { Titles } from '../table/titles';

const KEY = /(?<![\p{L}\d_])([\p{L}_]{2,20}) ?[:=] ?/gu;

/** Reads a line whose ends are labelled, as in `Start: 3, End: 8`. Undefined for any other. */
export function readKeyedRow(line: Excerpt): Parsed | undefined {
  if (line.text.length > 2000 || !/[:=].*[:=]/.test(line.text)) return undefined;
  const keys = [...line.text.matchAll(KEY)].slice(0, 20);
  const titles = new Titles(keys.map(([, key]) => key));
  const { best, others } = titledEnds(titles);
  // Nothing here could point out a second pair, or a day.
  if (best.length !== 1 || best[0].isLength || others.length > 0 || titles.with('day').length > 0) return undefined;
  const value = (i: number) => {
    const whole = line.trimmed(
      line.start + keys[i].index + keys[i][0].length,
      line.start + (keys[i + 1]?.index ?? line.text.length),
    );
    return /[,;]$/.test(whole.text) ? whole.trimmed(whole.start, whole.end - 1) : whole;
  };
  const [name] = titles.with('name').map(value);
  const [track] = titles.tracks().map(value);
  const [left, right] = [best[0].start, best[0].end].map(({ column }) => readPoint(value(column)));
  return pairOf('row', left, right, { name, track: track?.text, labelStart: line.start });
}

// What a preset says of a table's lines: which stand around its rows, and what its positions may be.
import { isMoment, type Point } from '../../axis/moments';
import { Excerpt, Fault, quoted, textAt, type Lines, type Span } from '../../text';
import { isFrame } from '../notation/frames';
import { skipTitle } from '../notation/skip-title';
import type { Collector } from '../rows/collector';
import type { Item, Parsed } from '../rows/item';
import { emptyInterval } from '../rows/meaning';
import { isChromosome } from '../rows/tracks';
import { areTitles } from './choose-preset';
import type { Layout } from './layout';
import type { Preset } from './preset';
import type { Scanner } from './scan';

/** Checks a row's positions, and finds its name within its cell. */
export function asPresetRow(item: Item, cells: Scanner, preset: Preset, { roles }: Layout, isClosed: boolean): Parsed {
  const { text } = cells;
  const wrong = isPosition(item.left, text) ? (isPosition(item.right, text) ? undefined : item.right) : item.left;
  if (wrong)
    return new Fault(
      wrong,
      `${quoted(textAt(text, wrong))} is not a position, which is a whole number from 0 on.`,
      'bad-point',
    );
  item.start = Math.min(item.start, cells.start[preset.track]);
  // With both ends included, a last position just before the first is how an empty interval is written.
  if (isClosed && item.right.value + 1 === item.left.value) return emptyInterval(item);
  item.name &&= nameIn(item.name, text, roles.name === preset.name ? preset.namePattern : undefined);
  return item;
}

/** In 1.000 the point may mark thousands. */
function isPosition(point: Point, text: string): boolean {
  return (
    !isMoment(point) &&
    Number.isInteger(point.value) &&
    point.value >= 0 &&
    !(point.hasDecimals && text[point.end - 4] === '.')
  );
}

function nameIn(cell: Span, text: string, pattern?: RegExp): Span | undefined {
  if (!pattern) return cell.end - cell.start === 1 && text[cell.start] === '.' ? undefined : cell;
  const [start, end] = pattern.exec(textAt(text, cell))?.indices?.[1] ?? [];
  return start === undefined || end === undefined ? undefined : { start: cell.start + start, end: cell.start + end };
}

export function isHeadLine({ content }: Lines, cells: Scanner, preset: Preset): boolean {
  return preset.headLine?.test(content) || areTitles(cells.texts(), preset);
}

/** Reports a line that has this fault as a row. Above the first row it may be a title. */
export function reportLine(
  lines: Lines,
  cells: Scanner,
  fault: Fault,
  preset: Preset,
  collector: Collector,
  isAbove: boolean,
): void {
  const line = Excerpt.ofLine(lines);
  const isData = (cell: string) => /^-?[\d.,]+$/.test(cell) || isChromosome(cell);
  if (isFrame(line.text)) return;
  if (
    isAbove &&
    line.text.includes(' ') &&
    !cells
      .texts()
      .slice(0, preset.end + 1)
      .some(isData)
  )
    return skipTitle(line, line, collector.findings);
  if (fault.code !== 'missing-end' || fault.start !== lines.start)
    return collector.fault(fault, fault.code !== 'empty-interval');
  const { track, start, end } = preset;
  const example = Object.assign(preset.newRow('name'), { [track]: 'chr1', [start]: '100', [end]: '200' }).slice(
    0,
    end + 1,
  );
  collector.fault(
    new Fault(
      line,
      `A row ${start === 1 ? 'begins with' : 'needs'} a track, a start and an end, as in “${example.join(' ')}”.`,
      'unfinished',
    ),
  );
}

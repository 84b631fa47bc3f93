import { isMoment, type Point } from '../../axis/moments';
import { Excerpt, Fault, plural, quoted, textAt, type Lines, type Span } from '../../text';
import { RIGHT_ENDS } from '../ends-in-words';
import { isFrame } from '../notation/frames';
import { skipTitle } from '../notation/skip-title';
import type { Collector } from '../rows/collector';
import type { Item, Parsed } from '../rows/item';
import { emptyInterval } from '../rows/meaning';
import { isChromosome } from '../rows/tracks';
import type { Family } from '../types';
import { areTitles, isPresetComment } from './choose-preset';
import type { TableLayout } from './layout';
import type { Preset } from './preset';
import type { Scanner } from './scan';

const COUNTS_FROM_ONE = 'Positions count from 1 in this format. If they count from 0 here, read the file as BED.';

/** Holds a table to what its preset says: which lines may stand around the rows, and what a position may be. */
export class PresetLines {
  /** The lines above the rows that belong to the format. */
  readonly head: Span[] = [];
  /** The lines below the first row that each begin another group of rows. */
  readonly laterGroups: Span[] = [];
  hasEnded = false;
  private firstRow?: number;
  private readonly isClosed: boolean;

  /** `cells` is the table's own scanner, and so holds the row that is being read. */
  constructor(
    private readonly preset: Preset,
    private readonly layout: TableLayout,
    private readonly cells: Scanner,
    private readonly collector: Collector,
  ) {
    const ends = collector.source.options?.ends;
    this.isClosed = ends ? ends === 'closed' : preset.isClosed;
  }

  /** Takes a comment or a directive. Says whether the line was one. */
  takeIfNoRow(lines: Lines): boolean {
    const first = lines.text[lines.start];
    const isComment = (first < '0' || first === '@') && isPresetComment(lines.content);
    if (isComment) this.otherLine(lines);
    return isComment;
  }

  /** Checks a row's positions, and finds its name within its cell. */
  checked(item: Item): Parsed {
    const { preset, cells, isClosed } = this;
    const { text } = cells;
    const wrong = isPosition(item.left, text) ? !isPosition(item.right, text) && item.right : item.left;
    if (wrong) {
      const message = `${quoted(textAt(text, wrong))} is not a position, which is a whole number from 0 on.`;
      return new Fault(wrong, message, 'bad-point');
    }
    item.start = Math.min(item.start, cells.start[preset.track]);
    // With both ends included, a last position just before the first is how an empty interval is written.
    if (isClosed && item.right.value + 1 === item.left.value) return emptyInterval(item);
    if (isClosed && preset.isClosed && item.left.value === 0)
      this.collector.findings.add('out-of-bounds', item.left, COUNTS_FROM_ONE);
    item.name &&= nameIn(item.name, text, this.layout.roles.name === preset.name ? preset.namePattern : undefined);
    this.firstRow ??= item.labelStart;
    return item;
  }

  /** A comment, or a line that has this fault as a row. */
  otherLine(lines: Lines, fault?: Fault): void {
    const { preset, cells } = this;
    const { start, end, content } = lines;
    this.hasEnded = preset.lastLine?.test(content) === true;
    if (this.hasEnded) return;
    const isHead = () =>
      start === this.layout.header?.start || preset.headLine?.test(content) || areTitles(cells.texts(), preset);
    if (fault && !isHead()) this.report(lines, fault);
    else if (this.firstRow === undefined) this.head.push({ start, end });
    else if (fault && preset.groupLine?.test(content)) this.laterGroups.push({ start, end });
  }

  /** Reports what only the format shows, and gives the words on how the file was read. */
  finish(family: Family): string[] {
    const { preset, firstRow, collector } = this;
    if (firstRow !== undefined && (preset.isClosed || !collector.source.options?.format))
      preset.rules?.check?.(family, this.head, this.cells.scan(firstRow), collector.findings);
    if (this.laterGroups.length > 0)
      collector.findings.add('assumed', this.laterGroups[0], 'The rows under all the track lines are solved together.');
    const ends = this.isClosed ? `1-based, ${RIGHT_ENDS.closed}` : `0-based, ${RIGHT_ENDS.open}`;
    return [preset.words, plural(family.tracks?.length ?? 0, 'track'), ends];
  }

  /** Above the first row, the line may be a title. */
  private report(lines: Lines, fault: Fault): void {
    const { preset, collector } = this;
    const line = Excerpt.ofLine(lines);
    if (isFrame(line.text)) return;
    const leading = this.cells.texts().slice(0, preset.end + 1);
    const hasData = leading.some((cell) => /^-?[\d.,]+$/.test(cell) || isChromosome(cell));
    if (this.firstRow === undefined && line.text.includes(' ') && !hasData)
      return skipTitle(line, line, collector.findings);
    if (fault.code !== 'missing-end' || fault.start !== lines.start)
      return collector.fault(fault, fault.code !== 'empty-interval');
    const { track, start, end } = preset;
    const row = Object.assign(preset.newRow('name'), { [track]: 'chr1', [start]: '100', [end]: '200' });
    const example = row.slice(0, end + 1).join(' ');
    const message = `A row ${start === 1 ? 'begins with' : 'needs'} a track, a start and an end, as in “${example}”.`;
    collector.fault(new Fault(line, message, 'unfinished'));
  }
}

/** Whether a point can be a position on a genome. The dot of 1.000 may mark thousands. */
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

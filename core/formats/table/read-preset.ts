import { isMoment, type Point } from '../../axis/moments';
import { normalise } from '../../text/characters';
import { Excerpt, Fault } from '../../text/excerpt';
import { Lines } from '../../text/lines';
import type { Span } from '../../text/span';
import { plural, quoted } from '../../text/words';
import { refusal } from '../findings';
import { isFrame } from '../notation/frames';
import { skipTitle } from '../notation/skip-title';
import { collect, type Collector } from '../rows/collector';
import type { Parsed } from '../rows/item';
import { emptyInterval } from '../rows/meaning';
import { isChromosome } from '../rows/tracks';
import type { Reading, Source } from '../types';
import type { Layout } from './layout';
import type { Preset } from './preset';
import type { TableDetails } from './read';
import { RowReader } from './row';
import { Scanner } from './scan';
import { areTitles, delimiterOfRow, isPresetComment, presetLayout } from './sniff-preset';
import { Titles } from './titles';

export function readPreset(source: Source, preset: Preset): Reading {
  const { text, extension, options } = source;
  const found = presetLayout(source, preset);
  if (typeof found === 'string')
    return refusal(preset.format, text, 'question', `There is no column ${quoted(found)}.`);
  const hasValues = /^(?:bedgraph|bdg)$/.test(extension ?? '') && options?.columns?.name === undefined;
  const layout = hasValues ? { ...found, roles: { ...found.roles, name: -1 } } : found;
  return collect<TableDetails>(source, preset.format, (collector) => {
    const reader = new PresetReader(preset, layout, collector);
    for (const lines = new Lines(text); lines.advance() && !collector.shouldStop && reader.read(lines););
    return (family) => {
      const { head, firstRow, isClosed } = reader;
      if (firstRow !== undefined && (preset.isClosed || !options?.format))
        preset.rules?.check?.(family, head, new Scanner(text, layout.syntax).scan(firstRow), collector.findings);
      const ends = isClosed ? '1-based, right ends included' : '0-based, right ends left out';
      const details = { layout, directives: [], lastRow: family.entries.count - 1, head, extension };
      return { details, words: [preset.words, plural(family.tracks?.length ?? 0, 'track'), ends] };
    };
  });
}

/** The rows go through the same scanner and roles as any table's. The lines around them, and the positions, are the format's. */
class PresetReader {
  readonly head: Span[] = [];
  firstRow?: number;
  readonly isClosed: boolean;
  private readonly scanner: Scanner;
  private readonly rows: RowReader;

  constructor(
    private readonly preset: Preset,
    private readonly layout: Layout,
    private readonly collector: Collector,
  ) {
    const ends = collector.source.options?.ends;
    this.isClosed = ends ? ends === 'closed' : preset.isClosed;
    this.scanner = new Scanner(collector.source.text, layout.syntax);
    this.rows = new RowReader(new Titles(layout.titles), layout.roles, collector);
  }

  /** Returns false once the rows have ended. */
  read(lines: Lines): boolean {
    const { text, start } = lines;
    const startsOddly = text.charCodeAt(start) < 0x30 || text[start] === '@';
    let cells = this.scanner.scan(start);
    let item = startsOddly && isPresetComment(lines.content) ? undefined : this.parse(cells, lines);
    if (item instanceof Fault || item?.track?.includes(' ')) {
      cells = new Scanner(text, { ...this.layout.syntax, delimiter: delimiterOfRow(lines.content) }).scan(start);
      item = this.parse(cells, lines);
    }
    if (!item || item instanceof Fault) return this.otherLine(lines, cells, item);

    const { findings } = this.collector;
    const { width, delimiter } = this.layout.syntax;
    this.firstRow ??= start;
    // With both ends included, a last position just before the first is how an empty interval is written.
    if (this.isClosed && item.right.value + 1 === item.left.value) this.collector.fault(emptyInterval(item), false);
    else this.rows.add(item, cells, lines.number, false);
    if (this.preset.isClosed && this.isClosed && item.left.value === 0)
      findings.add(
        'out-of-bounds',
        item.left,
        'Positions count from 1 in this format. If they count from 0 here, read the file as BED.',
      );
    if (cells.used !== width && delimiter !== ' ' && cells === this.scanner)
      findings.add('odd-row', lines, `This row has ${plural(cells.used, 'cell')} and most have ${width}.`);
    return true;
  }

  private parse(cells: Scanner, lines: Lines): Parsed {
    const item = this.rows.read(cells, lines);
    if (item instanceof Fault) return item;
    const wrong = !isPosition(item.left, cells.text)
      ? item.left
      : !isPosition(item.right, cells.text)
        ? item.right
        : undefined;
    if (wrong)
      return new Fault(
        wrong,
        `${quoted(cells.text.slice(wrong.start, wrong.end))} is not a position, which is a whole number from 0 on.`,
        'bad-point',
      );
    item.start = Math.min(item.start, cells.start[this.preset.track]);
    item.name &&= this.nameIn(item.name);
    return item;
  }

  private nameIn(cell: Span): Span | undefined {
    const { text } = this.scanner;
    const { namePattern, name } = this.preset;
    if (!namePattern || this.layout.roles.name !== name)
      return cell.end - cell.start === 1 && text[cell.start] === '.' ? undefined : cell;
    const [start, end] = namePattern.exec(text.slice(cell.start, cell.end))?.indices?.[1] ?? [];
    return start === undefined || end === undefined ? undefined : { start: cell.start + start, end: cell.start + end };
  }

  private otherLine(lines: Lines, cells: Scanner, fault?: Fault): boolean {
    const { preset, collector } = this;
    const { start, end, content } = lines;
    const line = new Excerpt(normalise(content), start).trimmed();
    const isAbove = this.firstRow === undefined;
    if (preset.lastLine?.test(content)) return false;
    if (
      !fault ||
      preset.headLine?.test(content) ||
      start === this.layout.header?.start ||
      areTitles(cells.texts(), preset)
    ) {
      if (isAbove) this.head.push({ start, end });
    } else if (isFrame(line.text)) return true;
    else if (
      isAbove &&
      / /.test(line.text) &&
      !cells
        .texts()
        .slice(0, preset.end + 1)
        .some((cell) => /^-?[\d.,]+$/.test(cell) || isChromosome(cell))
    )
      skipTitle(line, line, collector.findings);
    else if (fault.code === 'missing-end' && fault.start === start)
      collector.fault(
        new Fault(
          line,
          `A row ${preset.start === 1 ? 'begins with' : 'needs'} a track, a start and an end, as in “${this.example()}”.`,
          'unfinished',
        ),
      );
    else collector.fault(fault, true);
    return true;
  }

  private example(): string {
    const { track, start, end } = this.preset;
    return Object.assign(this.preset.newRow('name'), { [track]: 'chr1', [start]: '100', [end]: '200' })
      .slice(0, end + 1)
      .join(' ');
  }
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

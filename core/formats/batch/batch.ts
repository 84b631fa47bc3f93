// Reads the plain rows of a table many at a time. A row is plain only if it is like one that the row reader has read, and
// would teach that nothing new. So the row reader stays the definition, and gets every other row.
import { textAt } from '../../text';
import { labelledSpanOf, spanOfEnd, Written } from '../entries';
import type { Collector } from '../rows/collector';
import { hasDependentCells } from '../table/edits';
import type { TableLayout } from '../table/layout';
import type { Preset } from '../table/preset';
import type { RowReader } from '../table/row';
import { Cut } from './cut';
import { momentsIn, numbersIn, wordsIn, type Parser } from './parsers';

const POINT = 0x2e;

/** Whether each row's meaning lies in its own two end cells, and those are found by the delimiter alone. */
export function takesBatches({ syntax, isTypeset }: TableLayout, rows: RowReader, preset?: Preset): boolean {
  const { roles } = rows;
  const { start, end, track } = roles;
  const { locus = { start: start.column, end: end.column, track: track[0] } } = syntax;
  const isCutPlainly = !isTypeset && !syntax.isMarkdown && syntax.delimiter !== ' ' && !preset?.namePattern;
  const hasOwnLocus = locus.start === start.column && locus.end === end.column && locus.track === track[0];
  const hasDays = end.day !== undefined || roles.looseDays !== undefined || rows.oneDay !== undefined;
  const hasPlainEnds = start.column !== end.column && !hasDependentCells(roles) && !hasDays && !roles.openLeft;
  return (
    isCutPlainly && hasOwnLocus && hasPlainEnds && track.length <= 1 && (roles.neededTrack ?? track[0]) === track[0]
  );
}

export class Batch {
  readonly cut: Cut;
  private readonly values: Record<'left' | 'right' | 'track' | 'amount' | 'unused', Float64Array>;
  private readonly parsers: (readonly [Parser | undefined, Float64Array])[];
  /** A parser for each column that the row reader is still watching for new values. */
  private readonly watchers: Map<number, Parser>;
  /** What the model's ends show: how they are written, and what an included right end adds. */
  private readonly written: number;
  private readonly closing: number;
  /** Whether the model is itself plain. If not, this batch is of no use. */
  readonly isReady: boolean;

  /** A batch takes as its model the entry that was added last. */
  constructor(
    private readonly layout: TableLayout,
    private readonly rows: RowReader,
    private readonly collector: Collector,
    private readonly preset?: Preset,
  ) {
    const { text } = collector.source;
    const { syntax, titles } = layout;
    const { start, end, track, amount } = rows.roles;
    const entries = collector.entries.finish();
    const model = entries.count - 1;
    const width = (syntax.isGenomic ? syntax.width : undefined) ?? titles.length;
    this.cut = new Cut(text, syntax.delimiter.charCodeAt(0), width, !syntax.locus);
    const [left, right, tracks, amounts, unused] = Array.from({ length: 5 }, () => new Float64Array(this.cut.capacity));
    this.values = { left, right, track: tracks, amount: amounts, unused };
    this.written = entries.written[model];

    const takesDecimals = () => !preset && (this.written & Written.ClosedRight) === 0 && collector.knowsDecimals;
    const endsIn = (column: number, side: number) =>
      collector.points === 'numbers'
        ? numbersIn(column, takesDecimals)
        : momentsIn(column, textAt(text, spanOfEnd(entries, 2 * model + side)));
    const numberOfTrack = (name: string) => (name === '' ? undefined : collector.tracks.known(name));
    this.parsers = [
      [endsIn(start.column, 0), left],
      [endsIn(end.column, 1), right],
      ...track.map((column) => [wordsIn(column, numberOfTrack), tracks] as const),
      ...(amount === undefined ? [] : [[numbersIn(amount, () => false), amounts] as const]),
    ];
    // A preset asks nothing about its other columns.
    const watched = preset ? [] : rows.watched;
    const watcherOf = ({ column, seen }: (typeof watched)[number]) =>
      [column, wordsIn(column, (value) => (value === '' || seen.has(value) ? 0 : undefined))] as const;
    this.watchers = new Map(watched.map(watcherOf));

    const fits =
      Math.max(start.column, end.column, rows.roles.name, amount ?? 0, ...track) < width && width <= titles.length;
    const isUsable = fits && this.parsers.every(([parser]) => parser);
    if (isUsable) this.parse(labelledSpanOf(entries, model).start, 1);
    this.closing = entries.to[model] - right[0];
    this.isReady =
      this.cut.count === 1 && this.cut.isPlain[0] === 1 && left[0] <= right[0] && left[0] === entries.from[model];
  }

  /** Cuts and parses the lines from an offset on. */
  parse(from: number, most?: number): void {
    this.cut.take(from, most);
    for (const [parser, values] of this.parsers) parser?.(this.cut, values);
    for (const { column } of this.rows.watched) this.watchers.get(column)?.(this.cut, this.values.unused);
  }

  /** Adds the rows from `first` on for as long as they are plain, and gives their number. */
  add(first: number, firstLine: number): number {
    const { cut, preset, written, closing, collector } = this;
    const { text, offsets, stride, isPlain, count } = cut;
    const { left, right, track, amount } = this.values;
    const { roles } = this.rows;
    const [start, end, name] = [roles.start.column, roles.end.column, roles.name];
    const [firstColumn, lastColumn] = [Math.min(start, end, preset?.track ?? start), Math.max(start, end)];
    const [hasTracks, countsFromOne] = [roles.track.length > 0, preset?.isClosed === true];
    const needsLastCell = this.layout.syntax.isGenomic === true;
    const columns = collector.entries.roomFor(count - first);
    let [row, entry, hasLabels] = [first, collector.entries.count, false];
    for (; row < count && isPlain[row] === 1; row++, entry++) {
      const at = row * stride;
      const isShort = needsLastCell && offsets[at + stride - 1] - offsets[at + stride - 2] === 1;
      if (isShort || left[row] > right[row] || left[row] >= right[row] + closing || (countsFromOne && left[row] === 0))
        break;
      columns.from[entry] = left[row];
      columns.to[entry] = right[row] + closing;
      columns.line[entry] = firstLine + row - first;
      columns.start[entry] = offsets[at + firstColumn];
      columns.end[entry] = offsets[at + lastColumn + 1] - 1;
      columns.endStart[2 * entry] = offsets[at + start];
      columns.endStart[2 * entry + 1] = offsets[at + end];
      columns.endLength[2 * entry] = offsets[at + start + 1] - 1 - offsets[at + start];
      columns.endLength[2 * entry + 1] = offsets[at + end + 1] - 1 - offsets[at + end];
      columns.written[entry] = written;
      if (hasTracks) columns.track[entry] = track[row];
      if (roles.amount !== undefined) collector.amountCells?.addWhole(entry, amount[row]);
      if (firstColumn > 0) columns.lead[entry] = offsets[at + firstColumn] - offsets[at];
      const length = name < 0 ? 0 : offsets[at + name + 1] - 1 - offsets[at + name];
      // Genomic formats write a dot for no name.
      if (length === 0 || (preset && length === 1 && text.charCodeAt(offsets[at + name]) === POINT)) continue;
      columns.nameStart[entry] = offsets[at + name];
      columns.nameEnd[entry] = offsets[at + name] + length;
      hasLabels = true;
    }
    collector.entries.filled(row - first, hasLabels);
    return row - first;
  }
}

import { SPELLINGS } from '../../axis/axes';
import { CLOCK_TIMES, clockText, DAY, roundedSeconds } from '../../axis/clock';
import { Notation } from '../../axis/notation';
import { looksNumeric } from '../../axis/numerals';
import { normalise } from '../../text/characters';
import { exactSum, numberText } from '../../text/decimal';
import { Excerpt } from '../../text/excerpt';
import { lineEndOf, Lines } from '../../text/lines';
import type { Span } from '../../text/span';
import type { NewRow, Writer } from '../dialect';
import { isWritten, spanOf, spanOfEnd, Written } from '../entries';
import type { LineSkeleton } from '../intervals/read';
import { directivesOf, WITH_COMMENTS } from '../intervals/write';
import type { LengthUnit } from '../rows/item';
import { lineEditor, lineOf } from '../rows/line-editor';
import { copiesComment, editedPart, EndWriter, lineWriter, quotedCell, textCell } from '../rows/writing';
import type { Family, FamilyReading } from '../types';
import type { Header } from './header';
import { cellsOfRow, skipLineBreaksInQuotes } from './row';

/** New rows have the table's own columns, of which only the ends, the name and the track are filled. */
export function tableWriter(reading: FamilyReading<LineSkeleton>, header: Header): Writer {
  const { text, problem } = reading;
  const { entries, tracks } = problem;
  const { delimiter, titles, from, to } = header;
  const ends = new EndWriter(reading);
  const notation = new Notation(problem);
  const rowEnd = (start: number) => {
    const lines = Lines.from(text, start);
    lines.advance();
    skipLineBreaksInQuotes(lines, delimiter);
    return lines.end;
  };
  // A # in a later cell is as likely part of it as a comment.
  const style = {
    rowEnd,
    commentIn: (rest: string) => (/^"?\s*(?:#|\/\/)/.test(rest) ? WITH_COMMENTS.commentIn(rest) : rest.length),
  };
  const cellsOf = (entry: number) => {
    const { start, end } = lineOf(reading, entry, style);
    return cellsOfRow(new Excerpt(normalise(text.slice(start, end)), start), delimiter, titles.length + 1) ?? [];
  };
  // Brackets may follow a table, so the model is the last entry that is one of its rows.
  const model = entries.written.findLastIndex(
    (bits, entry) => entries.start[entry] >= header.end && (from === to || (bits & Written.Row) !== 0),
  );
  const modelCells = model < 0 ? [] : cellsOf(model);
  const pointCell = (spelled: string) => (delimiter === ' ' ? spelled : quotedCell(spelled, delimiter));
  const lengthLike = (old: string, unit: LengthUnit, left: number, right: number) =>
    lengthText(old, unit, problem, left, right);

  const row = (each: NewRow) => {
    if (model < 0) return notation.interval(each.from, each.to, each.track) + copiesComment(each);
    // Where spaces part the cells, none can be empty.
    const cells: string[] = titles.map(() => (delimiter === ' ' ? 'NA' : ''));
    const track = tracks?.[each.track ?? 0] ?? '';
    if (from === to) {
      const isOnTrack = tracks && header.track < 0;
      cells[from] = pointCell(
        isOnTrack
          ? notation.interval(each.from, each.to, each.track)
          : editedPart(text, spanOf(entries, model), ends.like(model, each)),
      );
    } else if (header.length) {
      cells[from] = pointCell(ends.like(model, { from: each.from, to: each.from })[0].text);
      cells[to] = pointCell(lengthLike(modelCells[to].content.text, header.length, each.from, each.to));
    } else [cells[from], cells[to]] = ends.like(model, each).map((edit) => pointCell(edit.text));
    if (header.size) cells[header.size.column] = lengthLike('', header.size, each.from, each.to);
    if (header.hasRowNames) cells[0] = modelCells[0].quoted ? `"${each.name}"` : each.name;
    if (header.name > 0 || (header.name === 0 && !header.hasRowNames)) cells[header.name] = each.name;
    if (header.track >= 0) cells[header.track] = textCell(track, delimiter);
    return cells.join(delimiter) + copiesComment(each);
  };

  const { head, weights } = directivesOf(reading.skeleton);
  if (header.end > 0) head.push({ start: header.start, end: endOfRule(text, header.end) });
  const editor = lineEditor(reading, { ...style, row });
  return {
    ...lineWriter(reading, { ...style, head, weights, row }),
    editor: {
      ...editor,
      lengthEdits(entry, left, right) {
        const stated = header.length ? { ...header.length, column: to } : header.size;
        const cell =
          stated && isWritten(entries, entry, Written.Row) ? cellsOf(entry).at(stated.column)?.content : undefined;
        return stated && cell
          ? [{ start: cell.start, end: cell.end, text: lengthLike(cell.text, stated, left, right) }]
          : [];
      },
    },
    *recipes(recipes) {
      // Spaces could not part cells that list several generators.
      const separator = delimiter === ' ' || delimiter === '|' ? '\t' : delimiter;
      const line = (cells: readonly string[]) => cells.join(separator) + lineEndOf(text);
      const title = (column: number, otherwise: string) =>
        textCell((header.end > 0 && titles[column]) || otherwise, separator);
      const trackTitle = header.track >= 0 ? [title(header.track, 'Track')] : [];
      const endTitles =
        from === to ? [title(from, 'Interval')] : [title(from, 'Start'), title(to, header.length ? 'Length' : 'End')];
      yield line([title(header.name, header.name < 0 ? 'Line' : 'Name'), ...trackTitle, ...endTitles, 'Generators']);
      for (const { entry, name, generators } of recipes) {
        const written = (span: Span) => text.slice(span.start, span.end);
        const track = header.track >= 0 ? [textCell(tracks?.[entries.track?.[entry] ?? 0] ?? '', separator)] : [];
        const isRow = isWritten(entries, entry, Written.Row);
        const pair = isRow
          ? [2 * entry, 2 * entry + 1].map((end) => written(spanOfEnd(entries, end)))
          : [notation.point(entries.from[entry]), notation.rightEnd(entries.to[entry])];
        const cells =
          from === to
            ? [textCell(written(spanOf(entries, entry)), separator)]
            : pair.map((end) => quotedCell(end, separator));
        yield line([textCell(name, separator), ...track, ...cells, generators.join(' ')]);
      }
    },
  };
}

/** Markdown needs the rule under its titles. */
function endOfRule(text: string, headerEnd: number): number {
  const [rule = ''] =
    /^(?:\r\n?|\n)[-:| ]*\|[-:| ]*(?=[\r\n]|$)/.exec(text.slice(headerEnd, headerEnd + 100_000)) ?? [];
  return headerEnd + rule.length;
}

/** The length of an interval, in the unit and the style of a cell that states one. */
function lengthText(old: string, { seconds }: LengthUnit, { axis }: Family, from: number, to: number): string {
  const spelling = SPELLINGS.find(({ kind }) => kind === axis.kind);
  if (!spelling) {
    const plain = numberText(exactSum(to, -from));
    return old.includes(',') ? plain.replace('.', ',') : plain;
  }
  const length = roundedSeconds((to - from) / spelling.perSecond);
  const amount = length / (seconds ?? DAY);
  // A third of an hour has no decimal, and a time of day can stand for any length.
  if (spelling.isClosed || (looksNumeric(old) && Number.isInteger(amount * 100)))
    return numberText(Number(amount.toFixed(6)));
  return clockText(
    length,
    CLOCK_TIMES.specOf(looksNumeric(old) ? [] : [old], { order: 'day-first', unit: 1, closed: false }),
  );
}

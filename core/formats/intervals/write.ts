import { Notation } from '../../axis/notation';
import { normalise } from '../../text/characters';
import type { Span } from '../../text/span';
import type { NewRow, RowEditor, Writer } from '../dialect';
import { isSinglePoint, isWritten, spanOf, Written } from '../entries';
import { lineEditor, lineOf } from '../rows/line-editor';
import { spanOfName } from '../rows/names';
import { copiesComment, editedPart, EndWriter, lineWriter, mapped, recipeTable } from '../rows/writing';
import { tableWriter } from '../table/write';
import type { FamilyReading } from '../types';
import type { LineSkeleton } from './read';
import { commentStart } from './tokens/comment';

export const WITH_COMMENTS = { commentIn: (rest: string) => commentStart(normalise(rest)) };

export function directivesOf({ directives }: LineSkeleton): { head: Span[]; weights: Span[] } {
  return {
    head: directives.filter(({ isWeight }) => !isWeight),
    weights: directives.filter(({ isWeight }) => isWeight),
  };
}

/** For a list, for regions, and for whatever turns out to have a header. */
export function linesWriter(reading: FamilyReading<LineSkeleton>): Writer {
  const { header, count } = reading.skeleton;
  const writer = header ? tableWriter(reading, header) : listWriter(reading);
  const { editor } = writer;
  if (!count || !editor) return writer;
  // The line that counts the rows is kept true, wherever it stands.
  const replaceRows: RowEditor['replaceRows'] = (kept, added, splice) => {
    const total = kept.reduce((sum, stays) => sum + stays, added.length) + reading.skipped;
    const recount = () =>
      splice.replace(count.start, count.end, reading.text.slice(count.start, count.end).replace(/\d+/, String(total)));
    const isAbove = count.start < reading.problem.entries.start[0];
    if (isAbove) recount();
    editor.replaceRows(kept, added, splice);
    if (!isAbove && count.start > (reading.problem.entries.start.at(-1) ?? 0)) recount();
  };
  return { ...writer, editor: { ...editor, replaceRows } };
}

/** A new line is a copy of the last one, with other ends and another name. */
function listWriter(reading: FamilyReading<LineSkeleton>): Writer {
  const { text, problem } = reading;
  const { entries } = problem;
  const last = entries.count - 1;
  const ends = new EndWriter(reading);
  // Vertices that stand in no text go by their positions.
  const notation = new Notation(text === '' ? { axis: { kind: 'integers' } } : problem);
  const isAlone = last >= 0 && text !== '' && entries.line[last - 1] !== entries.line[last];
  const line = isAlone ? lineOf(reading, last, WITH_COMMENTS) : undefined;
  const isModel = line?.clean && !isSinglePoint(entries, last) && !problem.tracks;
  const model = isModel
    ? { start: line.start, end: line.start + text.slice(line.start, line.comment).trimEnd().length }
    : undefined;
  const isNamed = entries.nameEnd[last] > entries.nameStart[last];

  const row = (each: NewRow, mustName: boolean) => {
    // A region, and a bare pair of numbers, have no place for a name.
    const takesName = !problem.tracks && (!model || !isWritten(entries, last, Written.Row));
    const label = takesName && (model ? mustName && !isNamed : mustName || isNamed) ? `${each.name}: ` : '';
    if (!model)
      return label + (problem.tracks ? region(each) : notation.interval(each.from, each.to)) + copiesComment(each);
    const edits = [...ends.like(last, each), ...(isNamed ? [{ ...spanOfName(entries, last), text: each.name }] : [])];
    return (
      (label === '' ? editedPart(text, model, edits) : label + editedPart(text, spanOf(entries, last), edits)) +
      copiesComment(each)
    );
  };
  const region = (each: NewRow) => {
    const isRange = isWritten(entries, last, Written.Region) && !isSinglePoint(entries, last);
    if (isRange)
      return `${problem.tracks?.[each.track ?? 0]}:${ends
        .like(last, each)
        .map((edit) => edit.text)
        .join('-')}`;
    const pasted = isWritten(entries, last, Written.Region) ? '' : 'Minimum generating family: ';
    return pasted + notation.interval(each.from, each.to, each.track);
  };

  const files = lineWriter(reading, {
    ...WITH_COMMENTS,
    ...directivesOf(reading.skeleton),
    row: (each) => row(each, true),
  });
  const unwritten = (members: Iterable<number>) =>
    mapped(members, (entry) => `${notation.interval(entries.from[entry], entries.to[entry])}\n`);
  return {
    ...files,
    ...(text === '' && { chosen: unwritten }),
    recipes: (recipes) => recipeTable(reading, recipes),
    editor: lineEditor(reading, { ...WITH_COMMENTS, row: (each) => row(each, false) }),
  };
}

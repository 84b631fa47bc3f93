import { Notation } from '../../axis/notation';
import { normalise, plural, replacement } from '../../text';
import type { NewRow, Writer } from '../dialect';
import { isSinglePoint, isWritten, spanOf, spanOfName, Written } from '../entries';
import { commentStart } from '../notation/comment';
import { generatorsComment, lineEditor, lineOf, linesOf, lineWriter } from '../rows/line-editor';
import { editedPart, EndWriter, mapped, noFormula } from '../rows/writing';
import type { FamilyReading } from '../types';
import type { ListDetails } from './read';

export const WITH_COMMENTS = { commentIn: (rest: string) => commentStart(normalise(rest)) };

/** A line that has a count shows its name too, in the comment if it has no other place for one. */
function withAmount(line: string, { name, copies, count }: NewRow, isNamed: boolean): string {
  if (count !== undefined) return `${line}  # ${isNamed ? '' : `${name}, `}count ${count}`;
  return copies === undefined ? line : `${line}  # ${plural(copies, 'copy', 'copies')}`;
}

/** A new line is a copy of the last one, with other ends and another name. */
export function listWriter(reading: FamilyReading<ListDetails>): Writer {
  const { text, problem } = reading;
  const { entries } = problem;
  const last = entries.count - 1;
  const ends = new EndWriter(reading);
  // Vertices that stand in no text go by their positions.
  const notation = new Notation(text === '' ? { axis: { kind: 'integers' } } : problem);
  const isAlone = last >= 0 && text !== '' && entries.line[last - 1] !== entries.line[last];
  const line = isAlone ? lineOf(reading, last, WITH_COMMENTS) : undefined;
  const isModel = line?.clean && !isSinglePoint(entries, last) && !problem.tracks && !entries.standIns;
  const model = isModel && {
    start: line.start,
    end: line.start + text.slice(line.start, line.comment).trimEnd().length,
  };
  const isNamed = entries.nameEnd[last] > entries.nameStart[last];

  const row = (each: NewRow, mustName: boolean) => {
    // A region, and a bare pair of numbers, have no place for a name.
    const takesName = !problem.tracks && (!model || !isWritten(entries, last, Written.Row));
    const label = takesName && (model ? mustName && !isNamed : mustName || isNamed) ? `${each.name}: ` : '';
    if (!model)
      return withAmount(
        label + (problem.tracks ? region(each) : notation.interval(each.from, each.to)),
        each,
        label !== '',
      );
    const edits = [...ends.like(last, each), ...(isNamed ? [replacement(spanOfName(entries, last), each.name)] : [])];
    const edited =
      label === '' ? editedPart(text, model, edits) : label + editedPart(text, spanOf(entries, last), edits);
    return withAmount(edited, each, isNamed || label !== '');
  };
  const region = (each: NewRow) => {
    const isRange = isWritten(entries, last, Written.Region) && !isSinglePoint(entries, last);
    if (isRange)
      return `${noFormula(problem.tracks?.[each.track ?? 0] ?? '')}:${ends
        .like(last, each)
        .map((edit) => edit.text)
        .join('-')}`;
    const pasted = isWritten(entries, last, Written.Region) ? '' : 'Minimum generating family: ';
    return pasted + noFormula(notation.interval(each.from, each.to, each.track));
  };

  const fixedRows = () => (model ? ends.printers(last) : undefined);
  const files = lineWriter(reading, { ...WITH_COMMENTS, row: (each) => row(each, true), fixedRows });
  const unwritten = (members: Iterable<number>) =>
    mapped(members, (entry) => `${notation.interval(entries.from[entry], entries.to[entry])}\n`);
  return {
    ...files,
    ...(text === '' && { chosen: unwritten }),
    annotations: (namesOf) => mapped(linesOf(reading, WITH_COMMENTS), (line) => generatorsComment(line, namesOf)),
    editor: lineEditor(reading, { ...WITH_COMMENTS, row: (each) => row(each, false) }, reading.details.count),
  };
}

import type { ReadOptions } from '../../options';
import { Excerpt, Fault, normalise, type Lines } from '../../text';
import { PRINTED_LABEL, readBrackets } from '../notation/brackets';
import { commentStart, SPREADSHEET_ERROR } from '../notation/comment';
import { isDirective } from '../notation/directive';
import { isFrame } from '../notation/frames';
import { readOpenEnded } from '../notation/open-ended';
import { readRangeList } from '../notation/ranges';
import { readRegions } from '../notation/regions';
import { readTimedRow } from '../notation/timed';
import { isClean, partsOf, type Parts } from '../rows/item';
import { NoEnd } from '../rows/no-end';
import { delimiterOf } from './cells';
import { readKeyedRow } from './keyed';
import { readRow } from './row';

/** What one line of a list says. `code` is the line without its comment. */
export type Statement =
  | { readonly kind: 'blank' }
  | { readonly kind: 'directive'; readonly code: Excerpt }
  | { readonly kind: 'intervals'; readonly line: Excerpt; readonly code: Excerpt; readonly parts: Parts };

/** What the file has settled so far. */
export interface Context {
  readonly options?: ReadOptions;
  /** Whether its points are numbers, so that `10:15 11:45` is two regions rather than two times. */
  readonly hasNumbers: boolean;
}

export function readStatement({ content, start }: Lines, context: Context): Statement {
  const line = new Excerpt(normalise(content), start);
  const comment = SPREADSHEET_ERROR.test(line.text) ? line.text.length : commentStart(line.text);
  const code = new Excerpt(line.text.slice(0, comment), start);
  const bare = code.trimmed();
  if (isFrame(bare.text.replace(PRINTED_LABEL, ''))) return { kind: 'blank' };
  if (isDirective(bare.text)) return { kind: 'directive', code: bare };

  const intervals = (parts: Parts, from = bare) => ({ kind: 'intervals', line, code: from, parts }) as const;
  const parts = readParts(code, context);
  if (isClean(parts)) return intervals(parts);
  const control = /[^\P{Cc}\s]/u.exec(code.text);
  if (control) {
    const message = 'There is a control character here, such as a terminal’s colour code leaves. Remove it.';
    return intervals([new Fault(new Excerpt(control[0], start + control.index), message)]);
  }
  if (!/^(?:#|\/\/)\S/.test(line.text.slice(comment, comment + 3)))
    return intervals(withFaultsAfterName(parts, code, context));

  // In `Item #3,0,8` and `S1#2#chr1:5-9` the # is part of a name, and in `0,#N/A` of a cell.
  const row = delimiterOf(line) === ' ' ? undefined : readRow(line);
  if (row && (!(row instanceof Fault) || SPREADSHEET_ERROR.test(line.text.slice(comment))))
    return intervals([row], line.trimmed());
  const later = /\s(?:#(?!\d)|\/\/)/.exec(line.text)?.index ?? line.text.length;
  const longer = line.trimmed(start, start + later);
  const across = later > comment ? readParts(longer, context) : [];
  return isClean(across) ? intervals(across, longer) : intervals(parts);
}

/** A name is never the fault of a line. What follows it gets the message that it would get alone. */
function withFaultsAfterName(parts: Parts, code: Excerpt, context: Context): Parts {
  const name = /^\s*(?:"[^"]{0,200}"|\p{L}[\p{L}\d_ ]{0,200}): +(?=\S)/u.exec(code.text)?.[0];
  const alone =
    name === undefined || parts[0] instanceof NoEnd ? [] : readParts(code.trimmed(code.start + name.length), context);
  const faults = alone.filter((part) => part instanceof Fault);
  return faults.length > 0 ? [...parts.filter((part) => !(part instanceof Fault)), ...faults] : parts;
}

function readParts(code: Excerpt, context: Context): Parts {
  const parts = readWithBothEnds(code, context);
  const [fault] = parts;
  if (parts.length > 1 || !(fault instanceof Fault) || fault instanceof NoEnd || fault.code === 'whole-track')
    return parts;
  const oneInterval = (text: Excerpt) => {
    const [item, other] = readWithBothEnds(text, context);
    return item instanceof Fault || other ? undefined : item;
  };
  return [readOpenEnded(code, oneInterval, context.options) ?? fault];
}

function readWithBothEnds(code: Excerpt, { options = {}, hasNumbers }: Context): Parts {
  const { format } = options;
  const brackets = /[[\](]/.test(code.text) ? partsOf(readBrackets(code, options)) : [];
  if (brackets.length > 0) return brackets;
  const timed = readTimedRow(code);
  if (timed && !hasNumbers && !/\d["']?\s*$/.test(code.text.slice(timed.end - code.start))) return [timed];
  const regions = format === 'intervals' ? [] : readRegions(code, format === 'regions');
  const several = regions.length > 0 ? regions : partsOf(readRangeList(code.trimmed()));
  const plain = several.length > 0 ? several : [readKeyedRow(code) ?? readRow(code)];
  return timed && !isClean(plain) ? [timed] : plain;
}

import { normalise } from '../../../text/characters';
import { Excerpt, Fault } from '../../../text/excerpt';
import type { Lines } from '../../../text/lines';
import { isOptionLine, type ReadOptions } from '../../options';
import type { Parsed } from '../../rows/item';
import type { FixableFault } from '../../rows/meaning';
import { isFurniture, rowCountIn } from '../../table/furniture';
import { readHeader, type Header } from '../../table/header';
import { readTableRow, skipLineBreaksInQuotes } from '../../table/row';
import { delimiterOf } from '../tokens/cells';
import { commentStart } from '../tokens/comment';
import { PRINTED_LABEL, readBrackets } from './brackets';
import { readKeyedRow } from './keyed';
import { readRegions } from './regions';
import { readRow } from './row';
import { readTimedRow } from './timed';

/** What one line says. */
export type Statement =
  | { readonly kind: 'blank'; readonly line: Excerpt }
  | { readonly kind: 'directive'; readonly code: Excerpt }
  | { readonly kind: 'header'; readonly header: Header }
  | { readonly kind: 'question'; readonly question: FixableFault }
  | { readonly kind: 'footer'; readonly code: Excerpt; readonly rows: number }
  | { readonly kind: 'intervals'; readonly line: Excerpt; readonly code: Excerpt; readonly parts: readonly Parsed[] };

/** What the file has settled so far. */
export interface Context {
  readonly options: ReadOptions;
  header?: Header;
  /** Whether no interval has come yet. */
  isFirst: boolean;
  /** Whether its points are numbers, so that `10:15 11:45` is two regions rather than two times. */
  hasNumbers: boolean;
}

const SPREADSHEET_ERROR = /^\s*#(?:N\/A|DIV\/0!|VALUE!|REF!|NAME\?|NUM!)(?:[,;\t]|$)/;
/** How far down any row of words may be a header. */
export const TITLE_LINES = 20;

/** Reads the line that `lines` is on. A quoted cell of a table may take it on through further lines. */
export function readStatement(lines: Lines, context: Context): Statement {
  const { start } = lines;
  const { header } = context;
  if (header) skipLineBreaksInQuotes(lines, header.delimiter);
  const line = new Excerpt(normalise(lines.text.slice(start, lines.end)), start);
  const comment = SPREADSHEET_ERROR.test(line.text) ? line.text.length : commentStart(line.text);
  const code = new Excerpt(line.text.slice(0, comment), start);
  const bare = code.trimmed();
  const headerIn = (part: Excerpt) => {
    const readsAlone = (row: Excerpt) => isClean(readParts(row, { ...context, header: undefined }));
    const isFirst = context.isFirst && !header && lines.number < TITLE_LINES;
    return readHeader(part, lines.text, lines.next, { columns: context.options.columns, isFirst, readsAlone });
  };
  if (isFurniture(bare.text.replace(PRINTED_LABEL, ''))) {
    const hidden =
      context.isFirst && !header && bare.text === '' && lines.number < TITLE_LINES
        ? headerInComment(line, headerIn)
        : undefined;
    return hidden ? { kind: 'header', header: hidden } : { kind: 'blank', line };
  }
  if (bare.text.startsWith('@') && (!/^@[^\s,;]*[,;\t]/.test(bare.text) || isOptionLine(bare.text)))
    return { kind: 'directive', code: bare };
  const rows = header && rowCountIn(bare.text);
  if (rows !== undefined) return { kind: 'footer', code: bare, rows };

  const intervals = (parts: readonly Parsed[], from = bare) =>
    ({ kind: 'intervals', line, code: from, parts }) as const;
  // A track may have # in its name, in any column.
  const whole =
    header && header.track >= 0 && /\S$/.test(code.text) && comment < line.text.length
      ? readTableRow(line, header)
      : undefined;
  if (whole && !(whole instanceof Fault)) return intervals([whole], line.trimmed());
  const parts = readParts(code, context);
  if (isClean(parts)) return intervals(parts);
  const control = /[^\P{Cc}\s]/u.exec(code.text);
  if (control) {
    const message = 'There is a control character here, such as a terminal’s colour code leaves. Remove it.';
    return intervals([new Fault(new Excerpt(control[0], start + control.index), message)]);
  }
  const across = /^(?:#|\/\/)\S/.test(line.text.slice(comment, comment + 3))
    ? readAcrossComment(line, comment, context)
    : undefined;
  if (across) return intervals(across.parts, across.code);

  const found = headerIn(code);
  if (found instanceof Fault) return { kind: 'question', question: found };
  return found ? { kind: 'header', header: found } : intervals(parts);
}

export function isClean(parts: readonly Parsed[]): boolean {
  return parts.length > 0 && parts.every((part) => !(part instanceof Fault));
}

/** `#,Start,End` and `#chrom start end` are headers. With a space after the mark, one is only where it must be. */
function headerInComment(line: Excerpt, headerIn: (part: Excerpt) => Header | Fault | undefined): Header | undefined {
  const mark = /^#+ ?/.exec(line.text)?.[0];
  if (!mark) return undefined;
  const header = headerIn(/^#[,;\t]/.test(line.text) ? line : line.trimmed(line.start + mark.length));
  if (!header || header instanceof Fault || !header.isRegular || header.isInferred || header.hasRowNames)
    return undefined;
  const isNeeded =
    header.track >= 0 || (header.titles.length > 3 && header.delimiter !== ' ') || /^#[,;\t]/.test(line.text);
  return isNeeded || (!mark.endsWith(' ') && header.delimiter !== ' ') ? { ...header, start: line.start } : undefined;
}

/** In `Item #3,0,8` and `S1#2#chr1:5-9` the # is part of a name, and in `0,#N/A` of a cell. */
function readAcrossComment(
  line: Excerpt,
  comment: number,
  context: Context,
): { code: Excerpt; parts: Parsed[] } | undefined {
  if (delimiterOf(line) !== ' ') {
    const row = (context.header && readTableRow(line, context.header)) ?? readRow(line);
    if (!(row instanceof Fault) || SPREADSHEET_ERROR.test(line.text.slice(comment)))
      return { code: line.trimmed(), parts: [row] };
  }
  const later = /\s(?:#(?!\d)|\/\/)/.exec(line.text)?.index ?? line.text.length;
  const code = line.trimmed(line.start, line.start + later);
  const parts = later > comment ? readParts(code, context) : [];
  return isClean(parts) ? { code, parts } : undefined;
}

function readParts(code: Excerpt, context: Context): Parsed[] {
  const { header, options } = context;
  const row = header && readTableRow(code, header);
  if (row && !(row instanceof Fault)) return [row];
  const brackets = /[[\](]/.test(code.text) ? readBrackets(code) : [];
  if (isClean(brackets) || (brackets.length > 0 && !row)) return brackets;
  if (row && !header.isInferred) return [row];

  const timed = readTimedRow(code);
  if (timed && !context.hasNumbers && !/\d["']?\s*$/.test(code.text.slice(timed.end - code.start))) return [timed];
  const regions = options.format === 'intervals' ? [] : readRegions(code, options.format === 'regions');
  const plain = regions.length > 0 ? regions : [readKeyedRow(code) ?? readRow(code)];
  if (isClean(plain)) return plain;
  return timed ? [timed] : row ? [row] : plain;
}

import { SemanticTokensBuilder, type Range, type SemanticTokens } from 'vscode-languageserver';
import { spanOf, spanOfEnd, spanOfName } from '../../core/formats/entries';
import { isFamily } from '../../core/formats/types';
import { lowerBound, upperBound } from '../../core/solver/sort';
import { textAt, type Span } from '../../core/text';
import { LANGUAGES } from '../protocol';
import type { Snapshot } from './open-document';
import { dialectOf } from '../../core/formats/dialects';

export const TOKEN_LEGEND = { tokenTypes: ['type', 'number', 'variable'], tokenModifiers: [] };
const [TRACK, END, NAME] = TOKEN_LEGEND.tokenTypes.keys();
const MAX_ROWS = 2000;

/** Colours the cells that are read, in a file that our grammars do not because its language is another extension's. */
export function semanticTokens({ document, reading }: Snapshot, range: Range): SemanticTokens {
  const builder = new SemanticTokensBuilder();
  if (document.languageId in LANGUAGES || !isFamily(reading) || !dialectOf(reading).isGenomic) return builder.build();
  const { entries } = reading.problem;
  const first = lowerBound(entries.line, range.start.line);
  const end = Math.min(first + MAX_ROWS, upperBound(entries.line, range.end.line));
  const trackLength = (entry: number) => textAt(reading.text, spanOf(entries, entry)).search(/[\s,;]/);
  for (let entry = first; entry < end; entry++) {
    const tokens: [Span, number][] = [
      [{ start: entries.start[entry], end: entries.start[entry] + trackLength(entry) }, TRACK],
      [spanOfEnd(entries, 2 * entry), END],
      [spanOfEnd(entries, 2 * entry + 1), END],
      [spanOfName(entries, entry), NAME],
    ];
    for (const [{ start, end }, type] of tokens.sort(([a], [b]) => a.start - b.start)) {
      const { line, character } = document.positionAt(start);
      if (end > start) builder.push(line, character, end - start, type, 0);
    }
  }
  return builder.build();
}

import { CompletionItemKind, InsertTextFormat, type CompletionItem, type Position } from 'vscode-languageserver';
import { dialectOf } from '../../core/formats/dialects';
import { isWritten, Written } from '../../core/formats/entries';
import { writtenEndOf } from '../../core/formats/written-ends';
import { isFamily, type FamilyReading } from '../../core/formats/types';
import { lowerBound } from '../../core/solver/sort';
import { printable } from '../../core/text';
import { OpenDocument } from './open-document';
import { PARTS } from '../../core/formats/sections';
import { namesIn, OPTIONS } from '../../core/options';

const MAX_OFFERED = 200;

/** Each directive's snippet, and its sentence of help. */
const DIRECTIVES: Readonly<Record<string, readonly [snippet: string, help: string]>> = {
  circle: ['${1:24}', 'Makes the points the integers modulo this number, so that an interval may wrap.'],
  weight: ['[${1:0}..${2:1}) = ${3:2}', 'Says how many generators each point of a range needs. Others need one.'],
  answer: [
    `\${1|${PARTS.join(',')}|}`,
    'Makes this file an exercise. The lines below are your answer, and the result is hidden.',
  ],
  ...Object.fromEntries(
    namesIn('directive').map((name) => [name, [OPTIONS[name].values.snippet ?? '', `Gives ${OPTIONS[name].help}.`]]),
  ),
};

/** Completion goes by the latest text that was read, and so never waits for a solve. */
export function completions(
  { document, known, source }: OpenDocument,
  position: Position,
  takesSnippets: boolean,
): CompletionItem[] {
  const typed = document.getText({
    start: { line: position.line, character: Math.max(0, position.character - 200) },
    end: position,
  });
  const replacing = (pattern: RegExp, newText: string) => {
    const start = { line: position.line, character: position.character - (pattern.exec(typed)?.[0].length ?? 0) };
    return { range: { start, end: position }, newText };
  };

  const takesDirective = source.extension === 'intervals' && /^\s*(?:@\w*|[a-z]*)$/.test(typed);
  const directives = Object.entries(takesDirective ? DIRECTIVES : {}).map(
    ([name, [rest, meaning]]): CompletionItem => ({
      label: `@${name}`,
      kind: CompletionItemKind.Keyword,
      detail: meaning,
      insertTextFormat: takesSnippets ? InsertTextFormat.Snippet : InsertTextFormat.PlainText,
      textEdit: replacing(/(?<!\S)\S*$/, `@${name} ${takesSnippets ? rest : ''}`),
    }),
  );
  if (/@\w*$/.test(typed) || !known || !isFamily(known)) return directives;

  const { tracks = [] } = known.problem;
  const isAfterTrack = !dialectOf(known).hasTrackAnywhere && /[:\t ]\d*$|\d-\d*$/.test(typed);
  const names = (isAfterTrack ? [] : tracks.slice(0, MAX_OFFERED)).map((name): CompletionItem => ({
    label: printable(name),
    kind: CompletionItemKind.Module,
    detail: 'track',
    textEdit: replacing(/(?<![^\s,;|"])[^\s,;|"]*$/, name),
  }));
  const ends = endsNear(known, position.line).map((end, i): CompletionItem => ({
    label: printable(end),
    kind: CompletionItemKind.Value,
    detail: 'an end in use',
    sortText: `~${String(i).padStart(3, '0')}`,
    textEdit: {
      newText: end,
      range: { start: { ...position, character: position.character - begun(typed, end) }, end: position },
    },
  }));
  return [...directives, ...names, ...ends];
}

/** The ends of the rows nearest a line, as they are written and in ascending order. */
function endsNear({ text, problem: { entries } }: FamilyReading, line: number): string[] {
  const first = Math.max(0, lowerBound(entries.line, line) - MAX_OFFERED / 4);
  const values = new Map<string, number>();
  for (let entry = first; entry < Math.min(entries.count, first + MAX_OFFERED / 2); entry++) {
    if (entries.line[entry] === line) continue;
    values.set(writtenEndOf(text, entries, 2 * entry).old, entries.from[entry]);
    if (!isWritten(entries, entry, Written.Length))
      values.set(writtenEndOf(text, entries, 2 * entry + 1).old, entries.to[entry]);
  }
  values.delete('');
  return [...values].sort(([, a], [, b]) => a - b).map(([spelled]) => spelled);
}

/** How much of an end has been typed. A point may hold dashes and colons, so no pattern could find its start. */
function begun(typed: string, end: string): number {
  for (let length = Math.min(typed.length, end.length); length > 0; length--) {
    if (typed.endsWith(end.slice(0, length)) && !/\d$/.test(typed.slice(0, -length))) return length;
  }
  return /(?<!\d)\d*$/.exec(typed)?.[0].length ?? 0;
}

import { MarkupKind, type Hover, type Position } from 'vscode-languageserver';
import type { Phrase } from '../../core/analysis/explainer';
import { printable } from '../../core/text';
import { OPEN_MANUAL } from '../protocol';
import { rangeOf, type Snapshot } from './open-document';
import { uncountedNote } from '../../core/formats/findings';

export function hover(
  { document, reading, explainer, textMap }: Snapshot,
  position: Position,
  markdown: boolean,
  hasManual: boolean,
): Hover | null {
  const offset = document.offsetAt(position);
  const field = textMap.explain(offset);
  const entry = explainer?.explain(offset, position.line);
  const at = field ?? entry;
  if (!at) return null;
  const uncounted = uncountedNote(reading);
  const paragraphs = [
    ...(field?.paragraphs ?? []),
    ...(entry?.paragraphs ?? []),
    ...(entry && uncounted ? [[uncounted]] : []),
  ];
  const write = (phrase: Phrase) => (markdown ? toMarkdown(phrase, document.uri, hasManual) : toPlainText(phrase));
  return {
    range: rangeOf(document, at),
    contents: {
      kind: markdown ? MarkupKind.Markdown : MarkupKind.PlainText,
      value: paragraphs.map((phrases) => phrases.map(write).join('')).join('\n\n'),
    },
  };
}

function textOf(phrase: Phrase): string {
  if (typeof phrase === 'string') return phrase;
  if ('strong' in phrase) return phrase.strong;
  return 'code' in phrase ? phrase.code : phrase.link;
}

function toPlainText(phrase: Phrase): string {
  return typeof phrase !== 'string' && 'url' in phrase ? `${phrase.link}: ${phrase.url}` : printable(textOf(phrase));
}

function toMarkdown(phrase: Phrase, uri: string, hasManual: boolean): string {
  const text = printable(textOf(phrase));
  // A full stop is markup only in a list's number or a web address, where something follows it directly or a digit precedes it.
  const escaped = text.replace(/[\\`*_{}[\]()<>#+!|~&$@=-]|[.:](?=\S)|(?<=^\d{1,9})\./g, '\\$&');
  if (typeof phrase === 'string') return escaped;
  if ('strong' in phrase) return `**${escaped.trim()}**`;
  if ('url' in phrase) return `[${escaped}](${hasManual ? `command:${OPEN_MANUAL}?%22${phrase.page}%22` : phrase.url})`;
  if ('link' in phrase) {
    const target = uri.replace(/[()<> ]/g, (character) => `%${character.charCodeAt(0).toString(16)}`);
    return `[${escaped}](${target}#L${phrase.line + 1})`;
  }
  const fence = '`'.repeat(1 + Math.max(0, ...(text.match(/`+/g) ?? []).map((run) => run.length)));
  return fence.length > 1 ? `${fence} ${text} ${fence}` : fence + text + fence;
}

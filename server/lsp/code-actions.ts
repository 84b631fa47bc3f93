import { CodeActionKind, type CodeAction, type CodeActionParams } from 'vscode-languageserver';
import { isEditable } from '../../core/formats/dialects';
import { printable, shorten, textAt, type Span } from '../../core/text';
import { Command, type Rewrite, type RewriteParams } from '../protocol';
import { rangeOf, type Snapshot } from './open-document';

const MAX_FIXES = 8;
const MAX_REMOVALS = 3;
const MAX_REMARKS_SEARCHED = 20;

/** Each action is a command that names its version, not a ready edit, which a client might apply to newer text. */
export function codeActions(
  { document, options, reading, explainer }: Pick<Snapshot, 'document' | 'options' | 'reading' | 'explainer'>,
  { range, context }: CodeActionParams,
): CodeAction[] {
  if (context.only && !context.only.some((kind) => kind === CodeActionKind.QuickFix || kind === CodeActionKind.Empty))
    return [];
  const action = (title: string, rewrite: Rewrite, at?: Span): CodeAction => {
    const params: RewriteParams = { uri: document.uri, version: document.version, options, rewrite };
    const start = at && rangeOf(document, at).start;
    return {
      title,
      kind: CodeActionKind.QuickFix,
      isPreferred: at !== undefined,
      diagnostics: context.diagnostics.filter(
        ({ range }) => range.start.line === start?.line && range.start.character === start.character,
      ),
      command: { title, command: Command.rewrite, arguments: [params] },
    };
  };
  // A finding's fix is offered anywhere on its line.
  const start = document.offsetAt({ line: range.start.line, character: 0 });
  const end = document.offsetAt({ line: range.end.line, character: 2 ** 31 - 1 });
  const fixes = reading.findings
    .filter((finding) => finding.start <= end && finding.end >= start)
    .flatMap((finding) =>
      (finding.fixes ?? []).map(({ title }) => action(title, { kind: 'fix', start: finding.start, title }, finding)),
    );

  const removable = (span: Span) =>
    (isEditable(reading) ? (explainer?.remarks(span, MAX_REMARKS_SEARCHED) ?? []) : []).filter(
      ({ kind }) => kind !== 'left-out',
    );
  const underCursor = removable({ start: document.offsetAt(range.start), end: document.offsetAt(range.end) });
  const removals = (underCursor.length > 0 ? underCursor : removable({ start, end })).map((remark) =>
    action(
      `Remove the ${remark.kind} ${printable(shorten(textAt(reading.text, remark), 60))}`,
      { kind: 'remove', entry: remark.entry },
      remark,
    ),
  );
  return [
    ...fixes.slice(0, MAX_FIXES),
    ...removals.slice(0, MAX_REMOVALS),
    ...(removals.length > 0 ? [action('Remove all duplicates and unions', { kind: 'removeRedundant' })] : []),
  ];
}

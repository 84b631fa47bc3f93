import * as vscode from 'vscode';
import { sameOptions } from '../../core/options';
import { plainMessage, type Edit } from '../../core/text';
import {
  CHANGED_MEANWHILE,
  Command,
  READ_OTHERWISE,
  type Refusal,
  type Rewrite,
  type RewriteParams,
} from '../../server/protocol';
import { inform, warn } from '../documents';
import { editDocument } from '../edits';
import type { ServerLink } from '../server-link';

/**
 * Applies a rewrite, but only to the version of the text, and under the reading options, that it was asked for. Gives
 * the changes that take it back, if it has edited the text.
 */
export async function applyRewrite(
  link: ServerLink,
  document: vscode.TextDocument,
  rewrite: Rewrite,
  askedFor: Partial<Pick<RewriteParams, 'version' | 'options'>> = {},
): Promise<Edit[] | undefined> {
  const uri = document.uri.toString();
  const { version = document.version, options = link.families.optionsOf(uri) } = askedFor;
  const outcome = await link.request('irredundant/rewrite', { uri, version, options, rewrite });
  if (!outcome) return undefined;
  if ('refused' in outcome) return void explainRefusal(uri, outcome);
  if (document.version !== version) return void warn(CHANGED_MEANWHILE);
  if (!sameOptions(options, link.families.optionsOf(uri))) return void warn(READ_OTHERWISE);
  if (outcome.options) return void link.families.remember(uri, outcome.options);
  if (outcome.edits.length === 0) return void inform('There is nothing to change.');
  const inverse = await editDocument(document, version, outcome.edits, outcome.needsLineFeeds);
  if (inverse && outcome.notice) inform(outcome.notice);
  return inverse;
}

async function explainRefusal(uri: string, { refused, isInDoubt }: Refusal): Promise<void> {
  const offers = isInDoubt ? ['Choose how this file is read'] : [];
  if (await vscode.window.showWarningMessage(plainMessage(refused), ...offers))
    await vscode.commands.executeCommand(Command.readAs, uri);
}

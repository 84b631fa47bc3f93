import * as vscode from 'vscode';
import { MADE_TEXT_SCHEME } from '../server/protocol';
import { baseName } from './documents';
import type { Focus } from './focus';
import type { ServerLink } from './server-link';

/** Keeps the context keys that decide which commands are offered. */
export function trackContext(link: ServerLink, focus: Focus): vscode.Disposable {
  const { families } = link;
  const known = new Map<string, string>();
  const update = () => {
    const { document } = focus;
    const isServed = document !== undefined && families.has(document);
    const status = isServed ? link.status(document) : undefined;
    const isPractising = status?.isExercise === true;
    const keys = {
      isServed,
      isAdopted: isServed && families.isAdopted(document.uri.toString()),
      isPractising,
      isMadeText: document?.uri.scheme === MADE_TEXT_SCHEME,
      // The kind is empty while there is no result to act on.
      kind: (status?.headline !== undefined && !isPractising && status.kind) || '',
      state: status?.state ?? '',
      hasWitnesses: status?.goal.hasWitnesses === true,
      hasSubfamily: status?.goal.hasSubfamily === true,
      servedNames: vscode.workspace.textDocuments.filter((each) => families.has(each)).map(({ uri }) => baseName(uri)),
    };
    for (const [key, value] of Object.entries(keys)) {
      if (known.get(key) !== String(value))
        void vscode.commands.executeCommand('setContext', `irredundant.${key}`, value);
      known.set(key, String(value));
    }
  };
  update();
  return vscode.Disposable.from(focus.onDidChange(update), link.onDidChange(update));
}

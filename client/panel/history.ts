import type * as vscode from 'vscode';
import { baseName, inform } from '../documents';
import { editDocument } from '../edits';
import type { Edit } from '../../core/text';

/** Undo and redo for the edits that a panel has made in one document. They hold until something else edits it. */
export class EditHistory {
  private stacks: Record<'undo' | 'redo', Edit[][]> = { undo: [], redo: [] };
  /** The version to which the top of each stack applies. */
  private version = -1;
  private queue: Promise<unknown> = Promise.resolve();

  constructor(private readonly document: vscode.TextDocument) {}

  /** Makes an edit once those before it are done. `edit` makes it, and gives the changes that take it back. */
  record(edit: () => Promise<Edit[] | undefined>): Promise<void> {
    return this.inTurn(async () => {
      const { version } = this.document;
      const inverse = await edit();
      if (!inverse) return;
      this.stacks = { undo: [...(this.version === version ? this.stacks.undo : []), inverse], redo: [] };
      this.version = version + 1;
    });
  }

  step(direction: 'undo' | 'redo'): Promise<void> {
    return this.inTurn(async () => {
      const { document, stacks, version } = this;
      const changes = document.version === version ? stacks[direction].at(-1) : undefined;
      if (!changes)
        return inform(`The diagram has no move to ${direction}. For other edits, go to ${baseName(document.uri)}.`);
      const inverse = await editDocument(document, version, changes);
      if (!inverse) return;
      stacks[direction].pop();
      stacks[direction === 'undo' ? 'redo' : 'undo'].push(inverse);
      this.version = version + 1;
    });
  }

  /** A key can be pressed while the edit before it is still on its way. */
  private inTurn(work: () => Promise<void>): Promise<void> {
    const done = this.queue.then(work);
    this.queue = done.catch(() => undefined);
    return done;
  }
}

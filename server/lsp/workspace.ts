import { TextDocuments, type Connection } from 'vscode-languageserver';
import { TextDocument } from 'vscode-languageserver-textdocument';
import { RESULT_SCHEME, type FileOptions } from '../protocol';
import type { Jobs } from './jobs';
import { OpenDocument } from './open-document';
import { settingsFrom, type Settings } from './settings';
import { typedAt } from './typing';

export interface WorkspaceListener {
  changed(open: OpenDocument, overdue: boolean): void;
  closed(uri: string): void;
}

/** The open documents, and when each is solved. */
export class Workspace {
  private readonly documents = new Map<string, OpenDocument>();
  private current = settingsFrom({});

  constructor(
    connection: Connection,
    jobs: Jobs,
    listener: WorkspaceListener,
    private readonly options: Map<string, FileOptions>,
    /** Only a client that says when the caret leaves a line can have its errors held back. */
    tellsCaret: boolean,
  ) {
    const texts = new TextDocuments({
      create: TextDocument.create,
      update: (document, changes, version) => {
        if (tellsCaret) this.get(document.uri)?.typeAt(typedAt(changes));
        return TextDocument.update(document, changes, version);
      },
    });
    // This fires on opening too.
    texts.onDidChangeContent(({ document }) => {
      if (document.uri.startsWith(`${RESULT_SCHEME}:`)) return;
      const known = this.documents.get(document.uri);
      if (known?.document === document) return this.edited(known);
      known?.invalidate();
      const open = new OpenDocument(document, options.get(document.uri) ?? {}, jobs, this, (each, overdue) =>
        listener.changed(each, overdue),
      );
      this.documents.set(document.uri, open);
      // The client may have asked for its lenses before it said that the document is open.
      open.start(true);
    });
    texts.onDidSave(({ document }) => this.solve(document.uri));
    texts.onDidClose(({ document }) => {
      const open = this.get(document.uri);
      if (!open) return;
      open.invalidate();
      this.documents.delete(document.uri);
      listener.closed(document.uri);
    });
    texts.listen(connection);
  }

  get(uri: string): OpenDocument | undefined {
    return this.documents.get(uri);
  }

  all(): Iterable<OpenDocument> {
    return this.documents.values();
  }

  get settings(): Settings {
    return this.current;
  }

  set settings(settings: Settings) {
    const hasOtherGenerators = settings.goal !== this.current.goal;
    this.current = settings;
    for (const open of this.documents.values()) {
      const isDue = open.state === 'waiting' && settings.run === 'onType';
      if (isDue || (hasOtherGenerators && !open.options.goal)) open.start(true);
    }
  }

  /** Sets the options with which a document is read and solved from now on, whether or not it is open. */
  choose(uri: string, options: FileOptions): void {
    this.options.set(uri, options);
    const open = this.get(uri);
    if (!open) return;
    open.options = options;
    open.start(true);
  }

  /** Solves a document unless its result is current or on its way. */
  solve(uri: string): void {
    const open = this.get(uri);
    if (open && !open.snapshot && open.state !== 'solving') open.start(true);
  }

  private edited(open: OpenDocument): void {
    // An untitled text has no save to wait for.
    if (this.current.run === 'onType' || open.document.uri.startsWith('untitled:')) return open.start(false);
    open.check();
  }
}

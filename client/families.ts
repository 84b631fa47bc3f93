import * as v from 'valibot';
import * as vscode from 'vscode';
import {
  FOREIGN_EXTENSIONS,
  FileOptions,
  LANGUAGES,
  RESULT_SCHEME,
  withReading,
  type ReadOptions,
} from '../server/protocol';
import { findOpen, renamed } from './documents';

const KEY = 'files';
const Remembered = v.record(
  v.string(),
  v.object({ isAdopted: v.optional(v.boolean()), options: v.optional(FileOptions) }),
);
type Remembered = v.InferOutput<typeof Remembered>;

const FOREIGN_PATTERN = `**/*.{${FOREIGN_EXTENSIONS.join(',')}}`;

/** No scheme is named, so untitled and virtual documents are served too. */
export const ALWAYS_SERVED = [
  ...Object.keys(LANGUAGES).map((language) => ({ language })),
  { pattern: FOREIGN_PATTERN },
];

/** Which documents are solved, and how the user wants each read. That is kept in VS Code, and never in the file. */
export class Families implements vscode.Disposable {
  private files: Remembered;
  private readonly emitter = new vscode.EventEmitter<string>();
  private readonly subscriptions: vscode.Disposable;
  /** Fires with the URI of a file whose choices have changed. */
  readonly onDidChange = this.emitter.event;

  constructor(private readonly memory: vscode.Memento) {
    const stored: unknown = memory.get(KEY);
    this.files = v.is(Remembered, stored) ? stored : {};
    this.subscriptions = vscode.Disposable.from(
      this.emitter,
      vscode.workspace.onDidRenameFiles(({ files }) => {
        for (const { oldUri, newUri } of files) this.move(oldUri.toString(), newUri.toString());
      }),
      // The next untitled text gets the same URI.
      vscode.workspace.onDidCloseTextDocument(({ uri, isClosed }) => {
        if (uri.scheme !== 'untitled' || !isClosed || !(uri.toString() in this.files)) return;
        this.set(uri.toString(), undefined);
        for (const [other, { options }] of Object.entries(this.files))
          if (options?.answerTo === uri.toString()) this.change(other, { answerTo: undefined });
      }),
    );
  }

  has(document: vscode.TextDocument): boolean {
    return isAlwaysServed(document) || this.isAdopted(document.uri.toString());
  }

  /** Whether the user has asked for a file of another kind to be solved. */
  isAdopted(uri: string): boolean {
    return this.files[uri]?.isAdopted === true;
  }

  optionsOf(uri: string): FileOptions {
    return this.files[uri]?.options ?? {};
  }

  get allOptions(): Record<string, FileOptions> {
    return Object.fromEntries(Object.keys(this.files).map((uri) => [uri, this.optionsOf(uri)]));
  }

  adopt(uri: string, isAdopted: boolean): void {
    this.set(uri, isAdopted ? { ...this.files[uri], isAdopted } : undefined);
  }

  remember(uri: string, options: ReadOptions): void {
    this.set(uri, { ...this.files[uri], options: withReading(this.optionsOf(uri), options) });
  }

  change(uri: string, changed: FileOptions): void {
    this.set(uri, { ...this.files[uri], options: { ...this.optionsOf(uri), ...changed } });
  }

  /** The family that a document answers, or else the document itself. */
  familyOf(document: vscode.TextDocument): vscode.TextDocument {
    return findOpen(this.optionsOf(document.uri.toString()).answerTo) ?? document;
  }

  answerTo({ uri }: vscode.TextDocument): vscode.TextDocument | undefined {
    return vscode.workspace.textDocuments.find(
      (each) => this.optionsOf(each.uri.toString()).answerTo === uri.toString(),
    );
  }

  dispose(): void {
    this.subscriptions.dispose();
  }

  private move(from: string, to: string): void {
    for (const [uri, choices] of Object.entries(this.files)) {
      const moved = renamed(uri, from, to);
      const answerTo = renamed(choices.options?.answerTo ?? '', from, to);
      if (answerTo !== undefined) this.change(uri, { answerTo });
      if (moved === undefined) continue;
      this.set(moved, choices);
      this.set(uri, undefined);
    }
  }

  private set(uri: string, choices: Remembered[string] | undefined): void {
    // Another window may have stored choices of its own since.
    const stored: unknown = this.memory.get(KEY);
    const changed = (files: Remembered) => ({
      ...Object.fromEntries(Object.entries(files).filter(([key]) => key !== uri)),
      ...(choices && { [uri]: choices }),
    });
    this.files = changed(this.files);
    void this.memory.update(KEY, changed(v.is(Remembered, stored) ? stored : {}));
    this.emitter.fire(uri);
  }
}

export function isAlwaysServed(document: vscode.TextDocument): boolean {
  return document.uri.scheme !== RESULT_SCHEME && vscode.languages.match(ALWAYS_SERVED, document) > 0;
}

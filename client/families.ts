import * as vscode from 'vscode';
import { withReading, type ReadOptions } from '../core/options';
import { MADE_TEXT_SCHEME, type FileOptions } from '../server/protocol';
import { findOpen } from './documents';
import { movedBy, type Identity, type UriChange } from './identity';
import type { FileChoices, FileMemory } from './memory';
import { hasOurExtension, isAlwaysServed, isWithin } from './ours';

/** Which documents are solved, and how the user wants each read. That is kept in VS Code, and never in the file. */
export class Families implements vscode.Disposable {
  private readonly emitter = new vscode.EventEmitter<string>();
  private readonly subscriptions: vscode.Disposable;
  /** Fires with the URI of a file whose choices have changed. */
  readonly onDidChange = this.emitter.event;

  constructor(
    private readonly memory: FileMemory,
    identity: Identity,
  ) {
    identity.isOurs = (document) => this.has(document);
    this.subscriptions = vscode.Disposable.from(
      this.emitter,
      vscode.workspace.onDidDeleteFiles(({ files }) => files.forEach((file) => this.forget(file.toString()))),
      identity.onDidMove((move) => (move.cause === 'rename' ? this.rename(move) : this.copy(move))),
      // The next untitled text gets the same URI.
      vscode.workspace.onDidCloseTextDocument(({ uri, isUntitled, isClosed }) => {
        if (isUntitled && isClosed && this.choicesOf(uri.toString())) this.set(uri.toString(), undefined);
      }),
    );
  }

  has(document: vscode.TextDocument): boolean {
    return isAlwaysServed(document) || this.isAdopted(document.uri.toString());
  }

  /** Whether the user has asked for a file of another kind to be solved. */
  isAdopted(uri: string): boolean {
    return this.choicesOf(uri)?.isAdopted === true;
  }

  optionsOf(uri: string): FileOptions {
    return this.choicesOf(uri)?.options ?? {};
  }

  get allOptions(): Record<string, FileOptions> {
    return Object.fromEntries(Array.from(this.memory.files.keys(), (uri) => [uri, this.optionsOf(uri)]));
  }

  adopt(uri: string, isAdopted: boolean): void {
    this.set(uri, isAdopted ? { ...this.choicesOf(uri), isAdopted } : undefined);
  }

  remember(uri: string, options: ReadOptions): void {
    this.set(uri, { ...this.choicesOf(uri), options: withReading(this.optionsOf(uri), options) });
  }

  /** Changes some of a file's options. It also forgets that version 0.3 had the file in an exercise. */
  change(uri: string, changed: FileOptions): void {
    this.set(uri, { isAdopted: this.isAdopted(uri), options: { ...this.optionsOf(uri), ...changed } });
  }

  /** The exercise that version 0.3 remembered a text to be part of. */
  oldExerciseOf(uri: string): { family: string; answer?: string } | undefined {
    const family = this.choicesOf(uri)?.oldExercise?.answerTo ?? uri;
    const answer = [...this.memory.files].find(([, { oldExercise }]) => oldExercise?.answerTo === family)?.[0];
    return answer !== undefined || this.choicesOf(family)?.oldExercise?.isPractised ? { family, answer } : undefined;
  }

  dispose(): void {
    this.subscriptions.dispose();
  }

  private choicesOf(uri: string): FileChoices | undefined {
    return this.memory.files.get(uri);
  }

  private rename(move: UriChange): void {
    for (const [uri, choices] of [...this.memory.files]) {
      const moved = movedBy(move, uri);
      if (moved === undefined) continue;
      this.set(moved, choices);
      this.set(uri, undefined);
    }
    if (hasOurExtension(move.from) && !hasOurExtension(move.to) && !move.from.startsWith(MADE_TEXT_SCHEME))
      this.adopt(move.to, true);
  }

  /** A new file of the same name is another file. */
  private forget(deleted: string): void {
    for (const uri of [...this.memory.files.keys()]) if (isWithin(uri, deleted)) this.set(uri, undefined);
  }

  /** What was solved stays solved, under whatever name it is saved. */
  private copy({ from, to }: UriChange): void {
    const [source, target] = [from, to].map(findOpen);
    if (!target || !(source ? this.has(source) : this.isAdopted(from))) return;
    this.set(to, { isAdopted: !hasOurExtension(to), options: this.optionsOf(from) });
  }

  private set(uri: string, choices: FileChoices | undefined): void {
    this.memory.set(uri, choices);
    this.emitter.fire(uri);
  }
}

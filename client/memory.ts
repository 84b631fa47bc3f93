// What is remembered of each file, and where.
import * as v from 'valibot';
import * as vscode from 'vscode';
import { optionsIn } from '../core/options';
import { FileOptions } from '../server/protocol';
import { findOpen } from './documents';
import { hasTab } from './source-editor';
import { currentUri } from './made-text-uri';
import { FILES_KEY } from './ours';

export interface FileChoices {
  readonly isAdopted?: boolean;
  readonly options?: FileOptions;
  /** Version 0.3 kept an exercise as two texts: the family, and an answer that names it. */
  readonly oldExercise?: { readonly isPractised?: boolean; readonly answerTo?: string };
}

const OldExercise = v.object({ isPractised: v.optional(v.boolean()), answerTo: v.optional(v.string()) });

/** Up to version 0.4, the goal was called `generators`, and the two texts of an exercise were noted among the options. */
const Stored = v.object({
  isAdopted: v.optional(v.boolean()),
  oldExercise: v.optional(OldExercise),
  options: v.optional(v.looseObject({ ...OldExercise.entries, generators: v.optional(v.string()) }), {}),
});

function choicesIn(stored: unknown): FileChoices | undefined {
  if (!v.is(Stored, stored)) return undefined;
  const { generators, isPractised, answerTo, ...rest } = stored.options ?? {};
  const options = optionsIn('editor', { goal: generators, ...rest } as FileOptions);
  const oldExercise = stored.oldExercise ?? ((isPractised ?? answerTo) ? { isPractised, answerTo } : undefined);
  return v.is(FileOptions, options) ? { isAdopted: stored.isAdopted, options, oldExercise } : undefined;
}

const isUntitled = (uri: string) => uri.startsWith('untitled:');

/** A file's choices hold in every window. Each window has its own `Untitled-1`, so those of such a text stay in the window. */
export class FileMemory {
  readonly files: Map<string, FileChoices>;

  constructor(private readonly context: Pick<vscode.ExtensionContext, 'globalState' | 'workspaceState'>) {
    const [shared, own] = [context.globalState, context.workspaceState].map(storedIn);
    this.files = new Map([...shared].filter(([uri]) => !isUntitled(uri)));
    // Version 0.3 kept untitled texts with the rest. They belong to the window that has restored them.
    for (const [uri, choices] of [...shared, ...own].filter(([each]) => isUntitled(each))) {
      const isRestored = hasTab({ uri: vscode.Uri.parse(uri) }) && findOpen(uri)?.getText() !== '';
      if (isRestored && shared.has(uri)) store(context.globalState, uri, undefined);
      this.set(uri, isRestored ? choices : undefined);
    }
  }

  set(uri: string, choices: FileChoices | undefined): void {
    if (choices) this.files.set(uri, choices);
    else this.files.delete(uri);
    store(isUntitled(uri) ? this.context.workspaceState : this.context.globalState, uri, choices);
  }
}

/** An entry that cannot be read costs no other. */
function storedIn(memento: vscode.Memento): Map<string, FileChoices> {
  const entries = Object.entries(memento.get<object>(FILES_KEY) ?? {});
  return new Map(
    entries.flatMap(([uri, stored]) => {
      const choices = choicesIn(stored);
      return choices ? [[currentUri(uri), choices]] : [];
    }),
  );
}

/** Another window may have stored choices of its own since, so only one entry is changed. */
function store(memento: vscode.Memento, uri: string, choices: FileChoices | undefined): void {
  const others = Object.entries(memento.get<object>(FILES_KEY) ?? {}).filter(([key]) => currentUri(key) !== uri);
  void memento.update(FILES_KEY, Object.fromEntries(choices ? [...others, [uri, choices]] : others));
}

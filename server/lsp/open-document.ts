import type { CancellationToken, Position, Range } from 'vscode-languageserver';
import type { TextDocument } from 'vscode-languageserver-textdocument';
import { listingsOf, type ResultSummary } from '../../core/analysis/summary';
import type { TextMap } from '../../core/analysis/text-map/text-map';
import { summaryOf, textMapOf, explainerOf, withText, type IndexedAnalysis } from '../../core/analysis/describe';
import type { Explainer } from '../../core/analysis/explainer';
import type { Analysis, Practice } from '../../core/analysis/types';
import { doubtOf, isAboutReading } from '../../core/formats/findings';
import { extensionOf, isOwnFormat } from '../../core/formats/read';
import type { Format, Reading } from '../../core/formats/types';
import type { Span } from '../../core/text';
import { messageOf } from '../../core/text';
import { FOREIGN_EXTENSIONS, LANGUAGES, type FileOptions, type State, type Status } from '../protocol';
import { Cancelled } from '../work/pool';
import type { OutputOf, TitledSource } from '../work/tasks';
import { yieldToMessages, unlessCancelled } from './cancellation';
import type { Jobs } from './jobs';
import type { Settings } from './settings';
import { withoutUnfinished } from './typing';
import { type Goal, goalNamed } from '../../core/analysis/goals';
import { dialectOf } from '../../core/formats/dialects';

/** The analysis of one version. It must be used before the next `await`, since the text may then have moved on. */
export interface Snapshot {
  readonly analysis: Analysis;
  readonly reading: Reading;
  readonly textMap: TextMap;
  readonly document: TextDocument;
  readonly options: FileOptions;
  readonly summary?: ResultSummary;
  readonly explainer?: Explainer;
}

/** What is kept of the latest result, so that the lenses and the status can stay while there is no current one. */
interface Latest extends Pick<Status, 'readAs' | 'kind'> {
  readonly format: Format;
  readonly isDoubtful: boolean;
  readonly headlines?: readonly string[];
  /** What the check says, while one practises. */
  readonly practice?: Pick<Practice, 'headlines' | 'isProved'>;
}

export function rangeOf(document: TextDocument, { start, end }: Span): Range {
  return { start: document.positionAt(start), end: document.positionAt(end) };
}

/** What a document needs to know of the workspace. */
export interface Surroundings {
  readonly settings: Settings;
}

/** A solve under way. `news` settles when it ends or turns out to be slow. */
interface Attempt {
  readonly controller: AbortController;
  readonly finished: Promise<void>;
  readonly news: Promise<void>;
}

/**
 * An open text and what is known about it. Invariant: `snapshot` is of the current version, or absent.
 * `changed` is told of each new state, and whether a request may have been answered without the result.
 */
export class OpenDocument {
  state: State = 'waiting';
  snapshot?: Snapshot;
  latest?: Latest;
  /** While the text waits for a save, what reading it has found. */
  draft?: Reading;
  /** The reading of the latest text, with nothing held back. Its names and ends are offered while the next is typed. */
  known?: Reading;
  failure?: string;
  viewport = { first: 0, last: 60 };
  private solve?: Attempt;
  /** Where the last keystroke was, as long as the caret stays on that line. */
  private typing?: Position;

  constructor(
    readonly document: TextDocument,
    public options: FileOptions,
    private readonly jobs: Jobs,
    private readonly surroundings: Surroundings,
    private readonly changed: (open: OpenDocument, overdue: boolean) => void,
  ) {}

  get source(): TitledSource {
    const { extension, document, options, goal } = this;
    return {
      extension,
      text: document.getText(),
      options: { ...options, goal: goal.name },
      title: fileName(document.uri),
    };
  }

  get goal(): Goal {
    return goalNamed(this.options.goal) ?? this.surroundings.settings.goal;
  }

  /** Whether the file is written for this program, and not kept for another. */
  get isOwnFormat(): boolean {
    return isOwnFormat(this.extension, this.latest?.format);
  }

  private get extension(): string {
    const { uri, languageId } = this.document;
    const own = extensionOf(fileName(uri));
    // The language of BED has several extensions, which differ in their columns.
    return languageId === 'bed' && FOREIGN_EXTENSIONS.some((each) => each.toLowerCase() === own)
      ? own
      : (LANGUAGES[languageId] ?? own);
  }

  /** Whether the document is known to be some other program's file. */
  get isForeign(): boolean {
    return this.state === 'unsolved' && this.snapshot?.reading.counts.error === 0;
  }

  /** Forgets the result, and stops working towards one. */
  invalidate(): void {
    this.solve?.controller.abort();
    this.solve = this.snapshot = this.draft = this.failure = undefined;
    this.state = 'waiting';
  }

  /** Starts solving the current text. `overdue` says that the client is not about to ask for the results by itself. */
  start(overdue: boolean): void {
    this.invalidate();
    this.state = 'solving';
    this.attempt('analyse', overdue, (analysis) => this.accept(withText(analysis, this.source.text)));
  }

  /** Reads the text for its errors, and leaves the solving for later. */
  check(): void {
    this.invalidate();
    this.attempt('read', false, (reading) => this.show({ ...reading, text: this.source.text }));
  }

  /** Notes where the edit that makes the next version was typed. An edit that was not typed has no position. */
  typeAt(position: Position | undefined): void {
    this.typing = position;
  }

  /** Shows what was held back, once the caret is on another line or on none. */
  caretOn(line?: number): void {
    if (!this.typing || this.typing.line === line) return;
    this.typing = undefined;
    const shown = this.snapshot?.reading ?? this.draft;
    if (!shown || !this.known || shown === this.known) return;
    this.show(this.known);
    this.changed(this, true);
  }

  private attempt<N extends 'analyse' | 'read'>(
    task: N,
    overdue: boolean,
    accept: (output: OutputOf<N>) => void,
  ): void {
    const controller = new AbortController();
    let onSlow = () => {};
    const slow = new Promise<void>((resolve) => (onSlow = resolve)).then(() => {
      overdue = true;
    });
    const { source } = this;
    const title = `${task === 'read' ? 'Reading' : 'Solving'} ${source.title}`;
    const finished = this.jobs
      .run(task, source, { title, controller, onSlow })
      .then((output) => () => accept(output))
      .catch((error: unknown) => () => this.fail(error))
      .then((conclude) => {
        if (this.solve?.controller !== controller) return;
        this.solve = undefined;
        conclude();
        this.changed(this, overdue);
      });
    this.solve = { controller, finished, news: Promise.race([finished, slow]) };
    this.changed(this, false);
  }

  get isBusy(): boolean {
    return this.solve !== undefined;
  }

  /** Waits until the newest version is solved, or is known not to be soon. */
  async settled(): Promise<this> {
    let awaited: Attempt | undefined;
    while (this.solve && this.solve !== awaited) {
      awaited = this.solve;
      await awaited.news;
    }
    return this;
  }

  /**
   * Applies a feature to the result for the text as it is now. Gives null if there is none, if an edit comes first, or,
   * unless `waitsIfSlow`, if the solve turns out to be slow.
   */
  async withSnapshot<R>(
    token: CancellationToken,
    feature: (snapshot: Snapshot) => R,
    waitsIfSlow = true,
  ): Promise<R | null> {
    const { version } = this.document;
    await unlessCancelled(token, waitsIfSlow ? this.solve?.finished : this.solve?.news);
    await yieldToMessages(token);
    return this.snapshot && this.document.version === version ? feature(this.snapshot) : null;
  }

  private accept(analysis: IndexedAnalysis): void {
    const summary = summaryOf(analysis);
    const { reading } = analysis;
    this.snapshot = {
      analysis,
      reading,
      textMap: textMapOf(reading),
      document: this.document,
      options: this.options,
      summary,
      explainer: explainerOf(analysis),
    };
    const kind = reading.problem.kind === 'shape' ? 'shape' : dialectOf(reading).isWrittenWhole ? 'graph' : 'list';
    const isDoubtful = reading.findings.some(isAboutReading);
    const practice = analysis.kind === 'practice' ? analysis : undefined;
    const headlines = summary ? listingsOf(summary).map(({ headline }) => headline) : practice?.headlines;
    this.latest = { readAs: reading.readAs, format: reading.format, kind, isDoubtful, headlines, practice };
    this.show(reading);
  }

  private show(whole: Reading): void {
    const reading = (this.typing && withoutUnfinished(this.document, whole, this.typing)) ?? whole;
    this.known = whole;
    if (!this.snapshot) {
      this.draft = reading;
      return;
    }
    this.snapshot = { ...this.snapshot, reading };
    const { summary, analysis } = this.snapshot;
    if (analysis.kind === 'practice') this.state = analysis.isProved ? 'proved' : 'practising';
    else if (reading.findings.some(({ code }) => code === 'unavailable')) this.state = 'unavailable';
    else if (!summary) this.state = 'unsolved';
    else if (reading.counts.error > 0) this.state = 'partial';
    else if (reading !== whole) this.state = 'typing';
    else if (doubtOf(reading)) this.state = 'doubtful';
    else if (reading.leftOut > 0) this.state = 'incomplete';
    else this.state = summary.isOptimal ? 'certified' : 'bounded';
  }

  private fail(error: unknown): void {
    this.state = error instanceof Cancelled ? 'cancelled' : 'failed';
    if (this.state === 'cancelled') return;
    this.latest &&= { ...this.latest, headlines: undefined };
    this.failure = `Internal error, so no result is shown: ${messageOf(error)}.`;
  }
}

function fileName(uri: string): string {
  const name = /(?<![^/:])([^/:]*)$/.exec(uri.replace(/[?#].*/, ''))?.[1] ?? '';
  try {
    return decodeURIComponent(name);
  } catch {
    return name;
  }
}

import {
  barAtCursor,
  clustersOf,
  compose,
  countSteps,
  nextSaving,
  revealing,
  portionOf,
  tabsOf,
  type Camera,
  type ViewChoices,
  type Clusters,
  type Drag,
  type Drawable,
  type Figure,
  type Frame,
  type Picture,
  type Ref,
  type Portion,
  type StepPage,
} from '../../core/diagram';
import { ColumnsState } from './columns-state';
import { cameraForStep, enlargementOf } from './fitting';
import { PanelMemory, type Host } from './memory';
import type { PlainRequest, ToPanel } from './messages';
import { MoveQueue, type EndMove } from './moves';

type Cursor = Extract<ToPanel, { type: 'cursor' }>;

/** All of the panel's state. Each change calls `changed`. */
export class Model {
  title = '';
  notice = 'Loading…';
  stale = '';
  figure?: Drawable;
  picture?: Picture;
  page?: StepPage;
  readonly columns = new ColumnsState((options, version) =>
    this.host.postMessage({
      type: 'rewrite',
      ...this.source,
      version,
      rewrite: { kind: 'readAs', options, all: true },
    }),
  );
  /** Whether the document is closed, or is no longer solved. */
  isGone = false;
  /** The hint of an exercise that was asked for. It shows for as long as it is the next step. */
  askedHint?: string;
  selected?: Ref;
  pointed?: Ref;
  /** The stretch of the chart of counts that the pointer is on. */
  pointedStretch?: number;
  drag?: Drag;
  sketch?: Frame['sketch'];
  /** Whether the only error is on a line that is still being typed. */
  isTyping = false;
  readonly moves = new MoveQueue((rewrite) => this.host.postMessage({ type: 'rewrite', ...this.source, rewrite }));
  private readonly memory: PanelMemory;
  private version = 0;
  /** The step that `page` answers. */
  private answered = '';
  /** A cursor move in text that is newer than the figure. */
  private cursor?: Cursor;
  private previewed?: EndMove;
  private isStepNew = false;

  constructor(
    private readonly host: Host,
    private readonly size: () => { width: number; height: number },
    /** About the size that a picture gets. Unlike `size`, it does not depend on which picture is shown. */
    private readonly expectedSize: () => { width: number; height: number },
    readonly changed: () => void,
  ) {
    this.memory = new PanelMemory(host);
  }

  get choices(): ViewChoices {
    const { choices } = this.memory.saved;
    const { track, step, picks, scope, at } = this.memory.view;
    const tab = this.figure && !tabsOf(this.figure).includes(choices.tab) ? 'overview' : choices.tab;
    return { ...choices, tab, track, step, picks, scope, at };
  }

  /** The track, or the cluster, that is on show. */
  get portion(): Portion | undefined {
    return this.figure?.kind === 'family' ? portionOf(this.figure, this.choices) : undefined;
  }

  get clusters(): Clusters | undefined {
    return this.figure?.kind === 'family' ? clustersOf(this.figure, this.choices.track) : undefined;
  }

  get showsColumns(): boolean {
    return this.memory.saved.showsColumns === true && this.source.uri !== '';
  }

  /** Whether the picture has rows that can be opened to a readable height. */
  get hasRows(): boolean {
    return this.figure?.kind === 'family' && this.picture?.locate !== undefined;
  }

  get isPinned(): boolean {
    return this.memory.saved.isPinned === true;
  }

  /** The number of steps, which is 0 until the server has counted the reductions. */
  get stepCount(): number {
    const { portion, page } = this;
    return page && portion ? countSteps(portion, page) : 0;
  }

  /** Whether the page on show is the chosen one. */
  get hasStep(): boolean {
    return this.answered === this.wantedStep;
  }

  get frame(): Frame {
    const { selected, pointed, sketch, picture, portion, previewed } = this;
    const index = (previewed && portion?.family.entry.indexOf(previewed.entry)) ?? -1;
    const drag = previewed && index >= 0 ? { index, end: previewed.end, value: previewed.value } : this.drag;
    const { width, height } = this.size();
    const enlargement = picture && portion ? enlargementOf(picture, portion, this.choices.tab, { width, height }) : 1;
    return {
      width: width / enlargement,
      height: height / enlargement,
      sketch,
      camera: this.memory.view.cameras[this.choices.tab] ?? {},
      selected,
      pointed,
      drag,
      interactive: true,
    };
  }

  /** The text that the picture is of. */
  get source(): { uri: string; version: number } {
    return { uri: this.memory.saved.uri ?? '', version: this.version };
  }

  receive(message: ToPanel): void {
    this.changed();
    if (message.type === 'figure' || message.type === 'notice') this.turnTo(message.uri);
    if (message.uri !== this.source.uri && message.type !== 'notice') return;
    switch (message.type) {
      case 'figure':
        return this.show(message);
      case 'notice':
        this.isGone = message.isGone;
        if (this.isGone) this.columns.clear();
        return this.showNotice(message.title, message.text);
      case 'start':
        if ('view' in message.start && message.start.view === 'hint') this.showHint();
        this.showColumns('view' in message.start && message.start.view === 'columns');
        return 'order' in message.start ? this.choose({ tab: 'overview', order: message.start.order }) : undefined;
      case 'columns':
        return this.columns.receive(message);
      case 'state':
        this.stale = message.stale;
        this.isTyping = message.isTyping;
        return;
      case 'preview':
        this.previewed = message.move;
        return;
      case 'refused':
        return this.moves.clear();
      case 'cursor':
        return this.followCursor(message);
      case 'step':
        if (message.asked !== this.wantedStep) return;
        this.page = message.page;
        return this.showStep();
      default:
        return message satisfies never;
    }
  }

  choose({ track, step, picks, scope, at, ...shared }: Partial<ViewChoices>): void {
    const { memory } = this;
    memory.save({ choices: { ...memory.saved.choices, ...shared } });
    const before = this.portion;
    if (track !== undefined && track !== this.choices.track) memory.saveView({ track, at: undefined });
    memory.saveView({ ...(scope && { scope }), ...(at !== undefined && { at }) });
    if (this.portion !== before) {
      memory.saveView({ step: 0, picks: [], cameras: {}, selection: undefined });
      this.pointed = this.pointedStretch = undefined;
      this.page = undefined;
    }
    memory.saveView({ ...(step !== undefined && { step }), ...(picks && { picks }) });
    // The last step stays on show until the next has come.
    if (step === undefined && !picks) this.recompose();
    else if (this.hasStep) this.showStep();
    this.announce();
  }

  goToCluster(index: number | undefined): void {
    const at = index === undefined ? undefined : this.clusters?.from[index];
    if (at !== undefined && at !== this.portion?.extent?.from) this.choose({ scope: 'cluster', at });
  }

  /** The next cluster with fewer generators than intervals, on this track or a later one, going round to the first. */
  goToNextSaving(): void {
    const { figure, choices } = this;
    const next = figure?.kind === 'family' && nextSaving(figure, choices);
    if (next) this.choose({ ...next, scope: 'cluster' });
  }

  showColumns(showsColumns: boolean): void {
    this.memory.save({ showsColumns });
    this.host.postMessage({ type: 'columns', isShown: showsColumns });
    this.changed();
  }

  showHint(): void {
    this.askedHint = this.figure?.kind === 'family' ? this.figure.hint : undefined;
    this.changed();
  }

  ask(type: PlainRequest): void {
    // The layout may have changed with the panel's size.
    if (type === 'export') this.announce();
    this.host.postMessage({ type, ...this.source });
  }

  editAnswer(list: 'generators' | 'subfamily', isWanted: boolean, ends: { from: number; to: number }): void {
    const rewrite = { kind: 'answer', list, isWanted, ...ends, track: this.choices.track } as const;
    this.host.postMessage({ type: 'rewrite', ...this.source, rewrite });
  }

  pin(isPinned: boolean): void {
    this.memory.save({ isPinned });
    this.host.postMessage({ type: 'pin', isPinned });
    this.changed();
  }

  look(camera: Camera): void {
    this.memory.saveView({ cameras: { ...this.memory.view.cameras, [this.choices.tab]: camera } });
    this.changed();
  }

  /** Brings a new step's subject into view. That must wait until its sentence is laid out, which decides the canvas's height. */
  aimAtStep(): void {
    if (this.isStepNew && this.picture && this.choices.tab === 'steps')
      this.look(cameraForStep(this.picture, this.frame));
    this.isStepNew = false;
  }

  select(ref: Ref | undefined): void {
    const { picture } = this;
    this.selected = ref;
    this.memory.saveView({ selection: ref && picture?.subjects?.key(ref) });
    this.changed();
    if (ref && picture) this.look(revealing(picture, this.frame, ref));
  }

  reveal(ref: Ref): void {
    const span = this.picture?.subjects?.source(ref);
    if (span) this.host.postMessage({ type: 'reveal', ...this.source, ...span });
  }

  /** Where an end is, or will be once the moves that are under way are made. */
  endOf({ index, end }: Omit<Drag, 'value'>): number {
    const { family } = this.portion ?? {};
    return family ? (this.moves.valueOf(family.entry[index], end) ?? family[end][index]) : NaN;
  }

  moveEnd({ index, end, value }: Drag): void {
    if (this.figure?.kind !== 'family' || !this.portion) return;
    const entry = this.portion.family.entry[index];
    const { circle } = this.figure;
    const now = this.endOf({ index, end });
    if (circle ? (now - value) % circle !== 0 : now !== value) this.moves.add({ kind: 'moveEnd', entry, end, value });
  }

  private turnTo(uri: string): void {
    // A restored panel has no document for a moment, and must not forget its own meanwhile.
    if (uri === this.source.uri || uri === '') return;
    this.memory.save({ uri });
    this.moves.clear();
    this.columns.clear();
    this.cursor = this.previewed = undefined;
  }

  private show({ title, version, json }: Extract<ToPanel, { type: 'figure' }>): void {
    const figure = JSON.parse(json) as Figure;
    const isNewer = version !== this.version;
    if (figure.kind === 'notice') return this.showNotice(title, figure.text);
    Object.assign(this, {
      title,
      version,
      figure,
      notice: '',
      isGone: false,
      stale: '',
      page: undefined,
      pointed: undefined,
      drag: undefined,
    });
    if (figure.kind === 'family' && this.choices.track >= figure.portions.length) this.memory.saveView({ track: 0 });
    this.recompose();
    this.announce();
    if (isNewer) this.moves.next();
    if (this.cursor) this.followCursor(this.cursor);
  }

  private showNotice(title: string, notice: string): void {
    this.moves.clear();
    Object.assign(this, { title, notice, stale: '', figure: undefined, picture: undefined });
  }

  private showStep(): void {
    this.memory.saveView({ step: Math.min(this.choices.step, Math.max(0, this.stepCount - 1)) });
    this.answered = this.wantedStep;
    this.recompose();
    if (this.choices.tab === 'steps') this.look({});
    this.isStepNew = true;
  }

  /** A key for the chosen step. The page of G serves all the witnesses too, which are drawn from the figure. */
  private get wantedStep(): string {
    const { track, step, picks = [] } = this.choices;
    return [
      this.version,
      track,
      this.portion?.extent?.from,
      Math.min(step, (this.page?.reductions ?? Infinity) + 1),
      ...picks,
    ].join();
  }

  private followCursor(cursor: Cursor): void {
    const { figure } = this;
    this.cursor = cursor.version > this.version ? cursor : undefined;
    if (!figure || cursor.version !== this.version) return;
    const portions = figure.kind === 'family' ? figure.portions : [];
    const track = portions.findIndex((portion) => barAtCursor(portion, cursor.line, cursor.offset) >= 0);
    const hasClusters = figure.kind === 'family' && track >= 0 && clustersOf(figure, track) !== undefined;
    // A small track opens with nothing selected, and a large one where it was left.
    if (!cursor.moved && (!hasClusters || this.choices.at !== undefined)) return;
    const at = hasClusters
      ? portions[track].family.from[barAtCursor(portions[track], cursor.line, cursor.offset)]
      : undefined;
    if (track >= 0 && (track !== this.choices.track || hasClusters)) this.choose({ track, at });
    const { subjects } = this.picture ?? {};
    // A click puts the cursor on what was clicked, where another thing may be found first.
    const own = this.selected && subjects?.source(this.selected);
    const ref = own?.start === cursor.offset - 1 ? undefined : subjects?.atCursor(cursor.line, cursor.offset);
    if (ref) this.select(ref);
  }

  recompose(): void {
    this.picture = this.figure && compose(this.figure, this.choices, this.page, this.expectedSize());
    const { selection } = this.memory.view;
    this.selected = selection === undefined ? undefined : this.picture?.subjects?.find(selection);
    if (this.selected) this.memory.saveView({ selection: this.picture?.subjects?.key(this.selected) });
  }

  /** Tells the host what is on show, and asks for the step if that is not here yet. */
  private announce(): void {
    const { choices, source } = this;
    this.changed();
    const arcs = this.picture?.isRing ? 'ring' : 'rows';
    this.host.postMessage({ type: 'choices', ...source, choices: { ...choices, arcs } });
    if (choices.tab === 'steps' && !(this.page && this.hasStep))
      this.host.postMessage({ type: 'step', ...source, choices, within: this.portion?.extent, asked: this.wantedStep });
  }
}

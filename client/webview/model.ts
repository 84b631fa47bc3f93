import {
  barAtCursor,
  compose,
  countSteps,
  revealing,
  tabsOf,
  type Camera,
  type Choices,
  type Drag,
  type Drawable,
  type Figure,
  type Frame,
  type Picture,
  type Ref,
  type StepPage,
} from '../../core/diagram';
import { endOf } from './ends';
import { Memory, type Host } from './memory';
import type { ToPanel } from './messages';
import { MoveQueue } from './moves';

type Cursor = Extract<ToPanel, { type: 'cursor' }>;

/** All of the panel's state. Each change calls `changed`. */
export class Model {
  title = '';
  notice = 'Loading…';
  stale = '';
  figure?: Drawable;
  picture?: Picture;
  page?: StepPage;
  selected?: Ref;
  pointed?: Ref;
  drag?: Drag;
  /** Whether the only error is on a line that is still being typed. */
  isTyping = false;
  /** Whether the shortest generators are switched on, and what they gain. */
  shortest: { isOn: boolean; gain?: string } = { isOn: false };
  readonly moves = new MoveQueue((rewrite) => this.host.postMessage({ type: 'rewrite', ...this.source, rewrite }));
  private readonly memory: Memory;
  private version = 0;
  /** The step that `page` answers. */
  private answered = '';
  /** A cursor move in text that is newer than the figure. */
  private cursor?: Cursor;

  constructor(
    private readonly host: Host,
    private readonly size: () => { width: number; height: number },
    readonly changed: () => void,
  ) {
    this.memory = new Memory(host);
  }

  get choices(): Choices {
    const { choices } = this.memory.saved;
    const { track, step, picks } = this.memory.view;
    const tab = this.figure && !tabsOf(this.figure).includes(choices.tab) ? 'overview' : choices.tab;
    return { ...choices, tab, track, step, picks };
  }

  /** Whether the picture has rows that can be opened to a readable height. */
  get hasRows(): boolean {
    return this.figure?.kind === 'family' && this.picture?.locate !== undefined;
  }

  get isPinned(): boolean {
    return this.memory.saved.isPinned === true;
  }

  /** It is 0 until the server has counted the reductions. */
  get stepCount(): number {
    const { figure, page } = this;
    return page && figure?.kind === 'family' ? countSteps(figure.sheets[this.choices.track], page) : 0;
  }

  /** Whether the page on show is the chosen one. */
  get hasStep(): boolean {
    return this.answered === this.wantedStep;
  }

  get frame(): Frame {
    const { selected, pointed, drag } = this;
    return {
      ...this.size(),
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
    if (message.type === 'figure') return this.show(message);
    if (message.type === 'notice') return this.showNotice(message.title, message.text);
    if (message.uri !== this.source.uri) return;
    switch (message.type) {
      case 'state':
        this.stale = message.stale;
        this.isTyping = message.isTyping;
        this.shortest = { isOn: message.shortest, gain: message.gain };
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

  choose({ track, step, picks, ...shared }: Partial<Choices>): void {
    const { memory } = this;
    memory.save({ choices: { ...memory.saved.choices, ...shared } });
    if (track !== undefined && track !== this.choices.track) {
      memory.saveView({ track, step: 0, picks: [], cameras: {}, selection: undefined });
      this.page = undefined;
    }
    memory.saveView({ ...(step !== undefined && { step }), ...(picks && { picks }) });
    // The last step stays on show until the next has come.
    if (step === undefined && !picks) this.recompose();
    else if (this.hasStep) this.showStep();
    this.announce();
  }

  pin(isPinned: boolean): void {
    this.memory.save({ isPinned });
    this.host.postMessage({ type: 'pin', isPinned });
    this.changed();
  }

  /** Has the text take an edit back, or make it again. */
  history(type: 'undo' | 'redo'): void {
    this.host.postMessage({ type, ...this.source });
  }

  look(camera: Camera): void {
    this.memory.saveView({ cameras: { ...this.memory.view.cameras, [this.choices.tab]: camera } });
    this.changed();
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

  moveEnd({ index, end, value }: Drag): void {
    if (this.figure?.kind !== 'family') return;
    const { family } = this.figure.sheets[this.choices.track];
    const entry = family.entry[index];
    const { circle } = this.figure;
    const now = endOf(this, { index, end });
    if (circle ? (now - value) % circle !== 0 : now !== value) this.moves.add({ kind: 'moveEnd', entry, end, value });
  }

  private show({ uri, title, version, json }: Extract<ToPanel, { type: 'figure' }>): void {
    const figure = JSON.parse(json) as Figure;
    const isNewer = version !== this.version;
    if (uri !== this.source.uri) {
      this.memory.save({ uri });
      this.moves.clear();
      this.cursor = undefined;
    }
    if (figure.kind === 'notice') return this.showNotice(title, figure.text);
    Object.assign(this, {
      title,
      version,
      figure,
      notice: '',
      stale: '',
      page: undefined,
      pointed: undefined,
      drag: undefined,
    });
    if (figure.kind === 'family' && this.choices.track >= figure.sheets.length) this.memory.saveView({ track: 0 });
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
    const { picture } = this;
    if (!picture || this.choices.tab !== 'steps') return;
    if (!picture.interest) return this.look({});
    // The whole axis is kept in view, unless what happens would be too small in it to follow.
    const { horizontal } = picture.layout({ ...this.frame, camera: {} });
    const [x1, x2] = [horizontal.x(picture.interest.from), horizontal.x(picture.interest.to)];
    const margin = (x2 - x1) / 8;
    const small = x2 - x1 < (horizontal.right - horizontal.left) / 20;
    this.look(small ? { window: [horizontal.coordinateAt(x1 - margin), horizontal.coordinateAt(x2 + margin)] } : {});
  }

  /** G's page serves all the witnesses too, which are drawn from the figure. */
  private get wantedStep(): string {
    const { track, step, picks = [] } = this.choices;
    return [this.version, track, Math.min(step, (this.page?.reductions ?? Infinity) + 1), ...picks].join();
  }

  private followCursor(cursor: Cursor): void {
    const { figure } = this;
    this.cursor = cursor.version > this.version ? cursor : undefined;
    if (!figure || cursor.version !== this.version) return;
    const track =
      figure.kind === 'family'
        ? figure.sheets.findIndex((sheet) => barAtCursor(sheet, cursor.line, cursor.offset) >= 0)
        : -1;
    if (track >= 0 && track !== this.choices.track) this.choose({ track });
    const { subjects } = this.picture ?? {};
    // A click puts the cursor on what was clicked, where another thing may be found first.
    const own = this.selected && subjects?.source(this.selected);
    const ref = own?.start === cursor.offset - 1 ? undefined : subjects?.atCursor(cursor.line, cursor.offset);
    if (ref) this.select(ref);
  }

  private recompose(): void {
    this.picture = this.figure && compose(this.figure, this.choices, this.page);
    const { selection } = this.memory.view;
    this.selected = selection === undefined ? undefined : this.picture?.subjects?.find(selection);
    if (this.selected) this.memory.saveView({ selection: this.picture?.subjects?.key(this.selected) });
  }

  /** Tells the host what is on show, and asks for the step if that is not here yet. */
  private announce(): void {
    const { choices, source } = this;
    this.changed();
    this.host.postMessage({ type: 'choices', ...source, choices });
    if (choices.tab === 'steps' && !(this.page && this.hasStep))
      this.host.postMessage({ type: 'step', ...source, choices, asked: this.wantedStep });
  }
}

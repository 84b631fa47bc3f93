import {
  barAtCursor,
  compose,
  DEFAULT_CHOICES,
  isLinear,
  revealing,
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
import type { FromPanel, SavedSource, ToPanel } from './messages';

/** What outlasts the webview being hidden or the window being reloaded. */
export interface Saved extends SavedSource {
  readonly choices: Choices;
  /** One for each view. */
  readonly cameras: Partial<Record<Choices['tab'], Camera>>;
  /** A key from `Subjects`. */
  readonly selection?: string;
}

type Cursor = Extract<ToPanel, { type: 'cursor' }>;

export interface Host {
  postMessage(message: FromPanel): void;
  getState(): Saved | undefined;
  setState(state: Saved): void;
}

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
  private saved: Saved;
  private version = 0;
  /** A cursor move in text that is newer than the figure. */
  private cursor?: Cursor;

  constructor(
    private readonly host: Host,
    private readonly size: () => { width: number; height: number },
    readonly changed: () => void,
  ) {
    this.saved = host.getState() ?? { choices: DEFAULT_CHOICES, cameras: {} };
  }

  get choices(): Choices {
    const { choices } = this.saved;
    return this.figure && !isLinear(this.figure) ? { ...choices, tab: 'overview' } : choices;
  }

  get frame(): Frame {
    const { selected, pointed, drag } = this;
    return {
      ...this.size(),
      camera: this.saved.cameras[this.choices.tab] ?? {},
      selected,
      pointed,
      drag,
      interactive: true,
    };
  }

  /** The text that the picture is of. */
  get source(): { uri: string; version: number } {
    return { uri: this.saved.uri ?? '', version: this.version };
  }

  receive(message: ToPanel): void {
    this.changed();
    if (message.type === 'figure') return this.show(message);
    if (message.type === 'notice') return this.showNotice(message.title, message.text);
    if (message.uri !== this.saved.uri) return;
    switch (message.type) {
      case 'stale':
        this.stale = message.reason;
        return;
      case 'cursor':
        return this.followCursor(message);
      case 'step':
        if (message.version === this.version && message.asked === this.choices.step) this.showStep(message.page);
        return;
      default:
        return message satisfies never;
    }
  }

  choose(choices: Partial<Choices>): void {
    const otherTrack = choices.track !== undefined && choices.track !== this.choices.track;
    this.save({
      choices: { ...this.saved.choices, ...choices },
      ...(otherTrack && { cameras: {}, selection: undefined }),
    });
    // The last step stays on show until the next has come.
    if (choices.step === undefined) this.recompose();
    this.announce();
  }

  look(camera: Camera): void {
    this.save({ cameras: { ...this.saved.cameras, [this.choices.tab]: camera } });
  }

  select(ref: Ref | undefined): void {
    const { picture } = this;
    this.selected = ref;
    this.save({ selection: ref && picture?.subjects?.key(ref) });
    if (ref && picture) this.look(revealing(picture, this.frame, ref));
  }

  reveal(ref: Ref): void {
    const span = this.picture?.subjects?.source(ref);
    if (span) this.host.postMessage({ type: 'reveal', ...this.source, ...span });
  }

  moveEnd({ index, end, value }: Drag): void {
    if (this.figure?.kind !== 'family') return;
    const { family } = this.figure.sheets[this.choices.track];
    if (family[end][index] === value) return;
    this.host.postMessage({
      type: 'rewrite',
      ...this.source,
      rewrite: { kind: 'moveEnd', entry: family.entry[index], end, value },
    });
  }

  private show({ uri, title, version, json }: Extract<ToPanel, { type: 'figure' }>): void {
    const figure = JSON.parse(json) as Figure;
    if (uri !== this.saved.uri) {
      this.save({ uri, cameras: {}, selection: undefined, choices: { ...this.saved.choices, track: 0, step: 0 } });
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
    if (figure.kind === 'family' && this.choices.track >= figure.sheets.length)
      this.save({ choices: { ...this.saved.choices, track: 0 } });
    this.recompose();
    this.announce();
    if (this.cursor) this.followCursor(this.cursor);
  }

  private showNotice(title: string, notice: string): void {
    Object.assign(this, { title, notice, stale: '', figure: undefined, picture: undefined });
  }

  private showStep(page: StepPage): void {
    this.page = page;
    this.save({ choices: { ...this.saved.choices, step: page.index } });
    this.recompose();
    if (!page.step || !this.picture || this.choices.tab !== 'steps') return;
    // The whole axis is kept in view, unless the bad interval would be too small in it to follow.
    const { horizontal } = this.picture.layout({ ...this.frame, camera: {} });
    const [x1, x2] = [horizontal.x(page.step.bad.from), horizontal.x(page.step.bad.to)];
    const margin = (x2 - x1) / 8;
    const small = x2 - x1 < (horizontal.right - horizontal.left) / 5;
    this.look(small ? { window: [horizontal.coordinateAt(x1 - margin), horizontal.coordinateAt(x2 + margin)] } : {});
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
    const { selection } = this.saved;
    this.selected = selection === undefined ? undefined : this.picture?.subjects?.find(selection);
    if (this.selected) this.save({ selection: this.picture?.subjects?.key(this.selected) });
  }

  /** Tells the host what is on show, and asks for the step if that is not here yet. */
  private announce(): void {
    const { choices, source } = this;
    this.host.postMessage({ type: 'choices', ...source, choices });
    if (choices.tab === 'steps' && this.page?.index !== choices.step)
      this.host.postMessage({ type: 'step', ...source, index: choices.step });
  }

  private save(change: Partial<Saved>): void {
    this.saved = { ...this.saved, ...change };
    this.host.setState(this.saved);
    this.changed();
  }
}

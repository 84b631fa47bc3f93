import { ViewChoices, DEFAULT_CHOICES, type Camera, type Tab } from '../../core/diagram';
import { FromPanel, type SavedSource } from './messages';

/** What the panel keeps for each file. */
export interface View {
  readonly track: number;
  readonly step: number;
  readonly picks?: number[];
  readonly scope?: ViewChoices['scope'];
  readonly at?: number;
  /** A camera for each tab. */
  readonly cameras: Partial<Record<Tab, Camera>>;
  /** The selected thing, as a key from `Subjects`. */
  readonly selection?: string;
}

/** What outlasts the webview being hidden or the window being reloaded. */
export interface Saved extends SavedSource {
  readonly choices: ViewChoices;
  readonly showsColumns?: boolean;
  /** The view of each file, with the most recent last. */
  readonly views?: readonly (readonly [uri: string, view: View])[];
}

export interface Host {
  postMessage(message: FromPanel): void;
  getState(): Saved | undefined;
  setState(state: Saved): void;
}

const MOST_FILES = 50;
const FRESH: View = { track: 0, step: 0, cameras: {} };

export class PanelMemory {
  saved: Saved;

  constructor(private readonly host: Host) {
    this.saved = host.getState() ?? { choices: DEFAULT_CHOICES };
  }

  /** The view of the file on show. */
  get view(): View {
    return this.saved.views?.find(([uri]) => uri === this.saved.uri)?.[1] ?? FRESH;
  }

  save(change: Partial<Saved>): void {
    this.saved = { ...this.saved, ...change };
    this.host.setState(this.saved);
  }

  saveView(change: Partial<View>): void {
    const { uri = '', views = [] } = this.saved;
    const others = views.filter(([other]) => other !== uri).slice(1 - MOST_FILES);
    this.save({ views: [...others, [uri, { ...this.view, ...change }]] });
  }
}

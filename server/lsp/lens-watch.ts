const PATIENCE_MS = 600;
const MOST_REMINDERS = 3;

/**
 * VS Code waits a moment before it asks for new lenses, and forgets to if the text loses the focus meanwhile, as on a
 * click in Problems. So when a document changes and no request follows, the client is told again to ask.
 */
export class LensWatch {
  private readonly timers = new Map<string, ReturnType<typeof setTimeout>>();

  constructor(private readonly refresh: () => void) {}

  changed(uri: string, reminders = MOST_REMINDERS): void {
    this.answered(uri);
    if (reminders === 0) return;
    const remind = () => {
      this.refresh();
      this.changed(uri, reminders - 1);
    };
    this.timers.set(uri, setTimeout(remind, PATIENCE_MS));
  }

  answered(uri: string): void {
    clearTimeout(this.timers.get(uri));
    this.timers.delete(uri);
  }
}

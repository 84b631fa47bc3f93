import { Rewrite } from '../../server/protocol';

export type EndMove = Extract<Rewrite, { kind: 'moveEnd' }>;

/** Each edit names the version that it is for, so moves that come faster than new figures wait here for their turn. */
export class MoveQueue {
  private sent?: EndMove;
  private waiting: EndMove[] = [];

  constructor(private readonly send: (move: EndMove) => void) {}

  get isBusy(): boolean {
    return this.sent !== undefined;
  }

  /** Where an end will be, if it is on its way. */
  valueOf(entry: number, end: EndMove['end']): number | undefined {
    return [this.sent, ...this.waiting].findLast((move) => move?.entry === entry && move.end === end)?.value;
  }

  add(move: EndMove): void {
    const last = this.waiting.at(-1);
    if (last?.entry === move.entry && last.end === move.end) this.waiting.pop();
    this.waiting.push(move);
    if (!this.sent) this.next();
  }

  /** Sends the next move. It is called when the figure of the edited text has come. */
  next(): void {
    this.sent = this.waiting.shift();
    if (this.sent) this.send(this.sent);
  }

  clear(): void {
    this.sent = undefined;
    this.waiting = [];
  }
}

import type { ColumnsPage, ReadOptions } from '../../core/diagram';

/** Gives all the options to read the file with, from the page that is current when its turn comes. */
export type Choice = (page: ColumnsPage) => ReadOptions;

/** The page of the Columns view. A choice waits until the page shows the one before it, which it would otherwise undo. */
export class ColumnsState {
  page?: ColumnsPage;
  private version = 0;
  private waiting: Choice[] = [];
  private isBusy = false;

  constructor(private readonly send: (options: ReadOptions, version: number) => void) {}

  choose(choice: Choice): void {
    this.waiting.push(choice);
    this.next();
  }

  receive({ page, version, followsChoice }: { page?: ColumnsPage; version: number; followsChoice: boolean }): void {
    if (page) [this.page, this.version] = [page, version];
    if (followsChoice) this.isBusy = false;
    this.next();
  }

  clear(): void {
    [this.page, this.waiting, this.isBusy] = [undefined, [], false];
  }

  private next(): void {
    const { page } = this;
    const choice = page && !this.isBusy ? this.waiting.shift() : undefined;
    if (!page || !choice) return;
    this.isBusy = true;
    this.send(choice(page), this.version);
  }
}

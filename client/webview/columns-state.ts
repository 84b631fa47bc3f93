import type { ColumnsPage, ReadOptions } from '../../core/diagram';

/** Gives all the options to read the file with, from the page that is current when its turn comes. */
export type Choice = (page: ColumnsPage) => ReadOptions;

/** The page of the Columns view. A choice waits until the page shows the one before it, which it would otherwise undo. */
export class ColumnsState {
  page?: ColumnsPage;
  private version = 0;
  private waiting: ((page: ColumnsPage) => void)[] = [];
  private isBusy = false;

  constructor(private readonly send: (options: ReadOptions, version: number) => void) {}

  choose(choice: Choice): void {
    this.afterChoices((page) => {
      this.isBusy = true;
      this.send(choice(page), this.version);
    });
  }

  /** Acts once the page shows every choice that has been made so far. */
  afterChoices(act: (page: ColumnsPage) => void): void {
    this.waiting.push(act);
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
    while (this.page && !this.isBusy && this.waiting.length > 0) this.waiting.shift()?.(this.page);
  }
}

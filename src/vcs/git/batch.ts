/** Batches concurrent requests, so that one git process serves hundreds of packages. */
export class Batch<T> {
  private readonly waiting = new Set<T>();
  private next?: Promise<void>;
  private last: Promise<unknown> = Promise.resolve();

  /** `work` never runs twice at once, and gets only the items for which it is still `isNeeded`. */
  constructor(
    private readonly work: (items: T[]) => Promise<void>,
    private readonly isNeeded: (item: T) => boolean = () => true,
  ) {}

  async request(items: Iterable<T>): Promise<void> {
    const needed = [...items].filter(this.isNeeded);
    if (!needed.length) return;
    for (const item of needed) this.waiting.add(item);
    if (!this.next) {
      this.next = this.runAfter(this.last);
      this.last = this.next.catch(() => undefined);
    }
    return this.next;
  }

  private async runAfter(previous: Promise<unknown>): Promise<void> {
    await previous;
    await new Promise((resolve) => setImmediate(resolve));
    const items = [...this.waiting].filter(this.isNeeded);
    this.waiting.clear();
    this.next = undefined;
    if (items.length) await this.work(items);
  }
}

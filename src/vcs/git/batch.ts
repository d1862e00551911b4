/** Batches concurrent requests, so that one git process serves hundreds of packages. */
export class Batch<T> {
  private readonly waiting = new Set<T>();
  private next?: Promise<void>;
  private last: Promise<unknown> = Promise.resolve();

  /** `work` never runs twice at once. */
  constructor(private readonly work: (items: T[]) => Promise<void>) {}

  request(items: Iterable<T>): Promise<void> {
    for (const item of items) this.waiting.add(item);
    if (!this.next) {
      this.next = this.runAfter(this.last);
      this.last = this.next.catch(() => undefined);
    }
    return this.next;
  }

  private async runAfter(previous: Promise<unknown>): Promise<void> {
    await previous;
    await new Promise((resolve) => setImmediate(resolve));
    const items = [...this.waiting];
    this.waiting.clear();
    this.next = undefined;
    await this.work(items);
  }
}

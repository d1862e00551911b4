/** Keeps writes within GitHub's limit on creating content. Going past it costs a longer wait than keeping to it. */

export const WRITES_PER_MINUTE = 80;
/** A second more than the limit's window, since GitHub's clock starts when a request arrives. */
const WINDOW_MS = 61_000;

export class Pace {
  private readonly starts: number[] = [];

  /** Books a place for one write, and gives the milliseconds to wait before sending it. */
  book(now: number): number {
    const oldest = this.starts.length < WRITES_PER_MINUTE ? undefined : this.starts.shift();
    const start = oldest === undefined ? now : Math.max(now, oldest + WINDOW_MS);
    this.starts.push(start);
    return start - now;
  }
}

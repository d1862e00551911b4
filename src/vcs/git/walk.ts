import type { Commit, Graph } from './graph.js';
import { asInput } from './objects.js';
import type { Git, Running } from './process.js';

/** Most commits are this near to a tag. */
const FIRST_BATCH = 48;

/** One `git rev-list` that feeds the graph, newest commits first, and is read only as far as questions need. */
export class Walk {
  private readonly running: Running;
  private readonly chunks: AsyncIterator<Buffer, undefined>;
  private pending: Promise<IteratorResult<Buffer, undefined>>;
  private rest = '';
  /** Sees each commit as it is read, until it returns false. */
  observer?: (commit: Commit) => boolean;

  /** Tips that the repository does not have are passed over, and are not fetched by a partial clone either. */
  constructor(
    git: Git,
    tips: readonly string[],
    private readonly graph: Graph,
  ) {
    const args = ['rev-list', '--timestamp', '--parents', '--ignore-missing', '--missing=allow-any'];
    this.running =
      tips.length === 1
        ? git.start([...args, ...tips, '--'])
        : git.start([...args, '--stdin'], { input: asInput(tips) });
    this.chunks = this.running.stdout[Symbol.asyncIterator]() as AsyncIterator<Buffer, undefined>;
    // Node throws away the output of a process that ends before anyone listens.
    this.pending = this.next();
  }

  async until(isEnough: () => boolean): Promise<void> {
    // Asking costs as much as the graph is large, so a long walk asks ever more rarely.
    while (await this.growTo(Math.max(FIRST_BATCH, this.graph.size * 2))) if (isEnough()) return;
    if (!isEnough()) await this.running.done;
  }

  stop(): void {
    this.running.stop();
  }

  private next(): Promise<IteratorResult<Buffer, undefined>> {
    // The stream breaks only if git could not start or was stopped, and `done` tells of that.
    return this.chunks.next().catch(() => ({ done: true, value: undefined }));
  }

  /** False if git's output ended first. */
  private async growTo(size: number): Promise<boolean> {
    while (this.graph.size < size) {
      const end = this.rest.indexOf('\n');
      if (end >= 0) {
        const fields = this.rest.slice(0, end).split(' ');
        const commit = this.graph.add(fields[1] ?? '', Number(fields[0]), fields.slice(2));
        if (this.observer?.(commit) === false) this.observer = undefined;
        this.rest = this.rest.slice(end + 1);
        continue;
      }
      const { value } = await this.pending;
      if (!value) return false;
      this.pending = this.next();
      this.rest += value.toString('latin1');
    }
    return true;
  }
}

import type { Graph } from './graph.js';
import { asInput } from './objects.js';
import type { Git, Running } from './process.js';

/** One `git rev-list` that feeds the graph, newest commits first, and is read only as far as questions need. */
export class Walk {
  private readonly running: Running;
  private readonly chunks: AsyncIterator<Buffer, undefined>;
  private pending: Promise<IteratorResult<Buffer, undefined>>;
  private rest = '';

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
    let askAt = 0;
    for (let { value } = await this.pending; value; { value } = await this.pending) {
      this.pending = this.next();
      this.add(value);
      // Asking costs as much as the graph is large, so a long walk asks ever more rarely.
      if (this.graph.size < askAt) continue;
      if (isEnough()) return;
      askAt = this.graph.size * 2;
    }
    await this.running.done;
  }

  stop(): void {
    this.running.stop();
  }

  private next(): Promise<IteratorResult<Buffer, undefined>> {
    // The stream breaks only if git could not start or was stopped, and `done` tells of that.
    return this.chunks.next().catch(() => ({ done: true, value: undefined }));
  }

  private add(chunk: Buffer): void {
    const rows = (this.rest + chunk.toString('latin1')).split('\n');
    this.rest = rows.pop() ?? '';
    for (const row of rows) {
      const [time, id = '', ...parents] = row.split(' ');
      this.graph.add(id, Number(time), parents);
    }
  }
}

import { setDetails, type Commit, type Graph } from './graph.js';
import { asInput } from './objects.js';
import type { Git, Running } from './process.js';

/** Most commits are this near to a tag. */
const FIRST_BATCH = 48;
const SHA1_LENGTH = 40;
const SHA256_LENGTH = 64;

/** One git process that feeds the graph, newest commits first, and is read only as far as queries need. */
export class Walk {
  private readonly chunks: AsyncIterator<string, undefined>;
  private pending: Promise<IteratorResult<string, undefined>>;
  /** Git's output, which is parsed up to `at`. */
  private text = '';
  private at = 0;
  private previous?: Commit;
  protected hasEnded = false;

  protected constructor(
    protected readonly running: Running,
    private readonly graph: Graph,
    private readonly terminator: string,
  ) {
    this.chunks = running.stdout.setEncoding('utf8')[Symbol.asyncIterator]() as AsyncIterator<string, undefined>;
    // Node throws away the output of a process that ends before anyone listens.
    this.pending = this.next();
  }

  /** Tips that the repository does not have are skipped, and are not fetched by a partial clone either. */
  static from(git: Git, tips: readonly string[], graph: Graph): Walk {
    const args = ['rev-list', '--timestamp', '--parents', '--ignore-missing', '--missing=allow-any'];
    const running =
      tips.length === 1
        ? git.start([...args, ...tips, '--'])
        : git.start([...args, '--stdin'], { input: asInput(tips) });
    return new Walk(running, graph, '\n');
  }

  async until(isEnough: () => boolean): Promise<void> {
    // The test's cost grows with the graph, so a long walk runs it less and less often.
    while (await this.growTo(Math.max(FIRST_BATCH, this.graph.size * 2))) if (isEnough()) return;
    if (!isEnough()) await this.running.done;
  }

  stop(): void {
    this.running.stop();
  }

  /** Takes the text up to the next terminator. */
  protected read(record: string): void {
    this.readCommit(record);
  }

  /** The time, the commit's id and its parents' ids. They are cut out by position, since splitting costs twice as much. */
  protected readCommit(record: string): Commit {
    const { graph } = this;
    const start = record.indexOf(' ') + 1;
    const length = (record[start + SHA1_LENGTH] ?? ' ') === ' ' ? SHA1_LENGTH : SHA256_LENGTH;
    const id = record.slice(start, start + length);
    const rest = record.slice(start + length + 1);
    // Most commits are the first parent of the one before, which saves a search of the graph.
    const likely = this.previous?.parents?.[0];
    const commit = likely?.id === id ? likely : graph.get(id);
    const parents =
      rest.length === length ? [graph.get(rest)] : Array.from(rest.match(/\w+/g) ?? [], (parent) => graph.get(parent));
    setDetails(commit, Number(record.slice(0, start)), parents);
    return (this.previous = commit);
  }

  private next(): Promise<IteratorResult<string, undefined>> {
    // The stream breaks only if git could not start or was stopped, and `done` tells of that.
    return this.chunks.next().catch(() => ({ done: true, value: undefined }));
  }

  /** False if git's output ended first. */
  private async growTo(size: number): Promise<boolean> {
    while (!this.parseTo(size)) {
      const { value } = await this.pending;
      this.hasEnded = !value;
      if (!value) return false;
      this.pending = this.next();
      this.text = this.text.slice(this.at) + value;
      this.at = 0;
    }
    return true;
  }

  /** False if the output so far is used up first. */
  private parseTo(size: number): boolean {
    while (this.graph.size < size) {
      const end = this.text.indexOf(this.terminator, this.at);
      if (end < 0) return false;
      this.read(this.text.slice(this.at, end));
      this.at = end + 1;
    }
    return true;
  }
}

import * as v from 'valibot';
import { once } from '../base/maps.js';
import { ApiError, type Client } from '../github/client.js';
import type { RunEvent } from '../github/event.js';
import { defaultBranch, openPulls, readPull, type Pull } from '../github/pulls.js';
import { READ, Refs } from '../github/refs.js';
import { hasCancelledJob, readRun, type WorkflowRun } from '../github/runs.js';

/** What a command reads from GitHub. Requests are scarce, so each answer is kept until `forget` or a fresh read. */

const Comparison = v.object({ status: v.picklist(['ahead', 'behind', 'identical', 'diverged']) });

/** For a question that is worth asking, but not worth failing for. */
export async function orElse<T>(answer: Promise<T>, fallback: T): Promise<T> {
  try {
    return await answer;
  } catch (error) {
    if (error instanceof ApiError) return fallback;
    throw error;
  }
}

export class Lookups {
  private heads?: Map<string, string>;
  private mainName?: string;
  private allPulls?: Pull[];
  private readonly pulls = new Map<number, Promise<Pull>>();
  private readonly runs = new Map<string, Promise<WorkflowRun>>();
  private readonly cancellations = new Map<string, Promise<boolean>>();
  private readonly comparisons = new Map<string, Promise<v.InferOutput<typeof Comparison> | undefined>>();

  constructor(
    private readonly client: Client,
    private readonly event: RunEvent,
  ) {}

  forget(): void {
    this.forgetBranches();
    this.pulls.clear();
    this.runs.clear();
    this.cancellations.clear();
  }

  forgetBranches(): void {
    this.heads = undefined;
  }

  /** Every branch and its commit. One listing shows all locks in all spellings at one moment. */
  async branches(): Promise<ReadonlyMap<string, string>> {
    if (!this.heads) {
      const refs = await new Refs(this.client).list('heads/');
      this.heads = new Map([...refs].map(([ref, { sha }]) => [ref.slice('heads/'.length), sha]));
    }
    return this.heads;
  }

  async defaultBranch(): Promise<string> {
    return (this.mainName ??= await defaultBranch(this.client, this.event));
  }

  /** The default branch's newest commit. */
  async tip(): Promise<string | undefined> {
    return (await this.branches()).get(await this.defaultBranch());
  }

  pull(number: number): Promise<Pull> {
    return once(this.pulls, number, () => readPull(this.client, number));
  }

  forgetPull(number: number): void {
    this.pulls.delete(number);
  }

  freshPull(number: number): Promise<Pull> {
    this.forgetPull(number);
    return this.pull(number);
  }

  async openPulls(branch?: string): Promise<Pull[]> {
    if (branch === undefined && this.allPulls) return this.allPulls;
    const found = await openPulls(this.client, branch);
    if (branch === undefined) this.allPulls = found;
    for (const pull of found) this.pulls.set(pull.number, Promise.resolve(pull));
    return found;
  }

  run(id: string): Promise<WorkflowRun> {
    return once(this.runs, id, () => readRun(this.client, id));
  }

  hasCancelledJob(id: string): Promise<boolean> {
    return once(this.cancellations, id, () => hasCancelledJob(this.client, id));
  }

  /** Whether the commit is `newer` or one of its ancestors. Undefined if GitHub no longer has one of them. */
  async isWithin(commit: string, newer: string): Promise<boolean | undefined> {
    if (commit === newer) return true;
    const path = `compare/${commit}...${newer}?per_page=1`;
    const found = await once(this.comparisons, path, () =>
      this.client.find({ path, reply: Comparison, doing: 'compare two commits', needs: READ }),
    );
    return found && (found.status === 'ahead' || found.status === 'identical');
  }
}

import { quote } from '../../base/errors.js';
import { ApiError } from '../../github/client.js';
import { dispatch } from '../../github/runs.js';
import type { Literal } from '../locks/describe.js';
import type { LockName } from '../names.js';
import type { Pipeline } from '../record/format.js';
import { dismiss, noteWake, wakeOf } from '../record/pipelines.js';
import { isSameCommit, type Commit } from '../record/slots.js';
import type { Ledger } from '../record/store.js';
import { noteNews, type Session } from '../session.js';
import type { Target } from '../standing.js';
import { whoIsNext, type Cause } from './next.js';

/**
 * Wakes whoever is next, by starting the workflow on their branch. Each wake is first written to the record, which
 * keeps runs from waking the same commit at once, or for ever.
 */

/** How often a commit is woken while nothing gets deployed. Its build may be failing, which only a person can mend. */
export const MOST_WAKES = 3;
/** How long a woken run is waited for before anything but a sweep wakes it again. */
const PATIENCE_MS = 15 * 60_000;

interface Call {
  readonly environment: LockName;
  readonly workflow: string;
  readonly target: Target;
}

interface Refusal extends Call {
  readonly reason: string;
}

export function whatToPress(workflow: string, branch: string, literal: Literal): string {
  return `Open Actions, choose ${literal(workflow)}, and press "Run workflow" on the branch ${literal(branch)}.`;
}

function reasonFor(error: ApiError): string {
  if (error.status !== 422) return error.message;
  const said = error.message.slice(0, error.message.lastIndexOf(').') + 2);
  return `${said} The workflow needs a workflow_dispatch trigger on that branch, with no required input.`;
}

class HandOver {
  private readonly refusals: Refusal[] = [];
  private readonly started: Call[] = [];
  private readonly warnings = new Set<string>();
  /** The time on our wakes. A write can look lost and have gone through, and this tells us that they are our own. */
  private readonly now: number;

  constructor(
    private readonly session: Session,
    private readonly environments: readonly LockName[],
    private readonly cause: Cause,
    private readonly spared?: Commit,
  ) {
    this.now = session.client.clock.now();
  }

  /** Goes round again after a refusal, to note it and to let the default branch stand in for that pull request. */
  async run(): Promise<void> {
    const { session } = this;
    for (let noted = -1; noted < this.refusals.length;) {
      noted = this.refusals.length;
      const calls = new Map<string, Call[]>();
      const isSaved = await session.records.update(this.environments, async (ledger) => {
        const due: Call[] = [];
        for (const pipeline of ledger.record.pipelines) due.push(...(await this.decide(ledger, pipeline)));
        calls.set(ledger.name.key, due);
      });
      // Without the record nothing counts the wakes, so a run that merely passes by must not start another.
      if (!isSaved && this.cause === 'passing') return;
      for (const call of [...calls.values()].flat()) await this.start(call);
    }
  }

  private async decide(ledger: Ledger, pipeline: Pipeline): Promise<Call[]> {
    const { session, cause } = this;
    const { workflow, handOver } = pipeline;
    if (!handOver || workflow === undefined) return [];
    const environment = ledger.name;
    const isAbout = (call: Call, target: Target): boolean =>
      call.workflow === workflow && isSameCommit(call.target, target);
    for (const { target, reason } of this.refusals.filter((refusal) => refusal.workflow === workflow)) {
      const wake = wakeOf(pipeline, target);
      // No run was started, so this wake does not count.
      if (wake?.at !== undefined)
        noteWake(pipeline, { ...wake, times: Math.max(0, wake.times - 1), at: undefined, refusal: reason });
    }
    // A woken run may have been lost, so after a sweep nobody waits for it, even if it is needed only later.
    for (const wake of cause === 'sweep' ? pipeline.wakes : []) {
      if (wake.at !== undefined && wake.at !== this.now) wake.at = Math.min(wake.at, this.now - PATIENCE_MS);
    }
    const isOurs = (target: Target): boolean => wakeOf(pipeline, target)?.at === this.now;
    const isAwaited = (target: Target): boolean =>
      cause !== 'sweep' && !isOurs(target) && this.now - (wakeOf(pipeline, target)?.at ?? -Infinity) < PATIENCE_MS;
    const canWake = (target: Target): boolean =>
      !this.refusals.some((call) => isAbout(call, target)) &&
      (isOurs(target) || isAwaited(target) || (wakeOf(pipeline, target)?.times ?? 0) < MOST_WAKES);

    const { next, gone, troubles } = await whoIsNext(session, { ledger, pipeline, cause, canWake });
    for (const trouble of troubles)
      this.warnOnce(`The default branch is not deployed to ${quote(environment.key)}. ${trouble}`);
    for (const pull of gone) dismiss(pipeline, pull);
    const due = next.filter(
      (target) =>
        !isSameCommit(this.spared, target) &&
        canWake(target) &&
        !isAwaited(target) &&
        !this.started.some((call) => call.environment.key === environment.key && isAbout(call, target)),
    );
    for (const { source, sha } of due.filter((target) => !isOurs(target))) {
      const times = (wakeOf(pipeline, { source, sha })?.times ?? 0) + 1;
      noteWake(pipeline, { source, sha, times, at: this.now });
    }
    for (const target of cause === 'sweep' ? next : []) {
      if (due.includes(target) || (wakeOf(pipeline, target)?.times ?? 0) < MOST_WAKES) continue;
      session.log.warn(
        `${quote(target.branch)} was woken ${MOST_WAKES} times for ${quote(environment.key)} and did not deploy, so it is left alone. ${whatToPress(workflow, target.branch, quote)}`,
      );
    }
    if (cause !== 'passing' || due.length || gone.length) {
      noteNews(session, environment, [...gone, ...pipeline.queue.map(({ pull }) => pull)]);
    }
    return due.map((target) => ({ environment, workflow, target }));
  }

  /** Services share their troubles, and a lost race makes `decide` run again. */
  private warnOnce(text: string): void {
    if (!this.warnings.has(text)) this.session.log.warn(text);
    this.warnings.add(text);
  }

  /** One run serves all environments, so each branch is started once. */
  private async start(call: Call): Promise<void> {
    const { session } = this;
    const { environment, workflow, target } = call;
    const isSame = (other: Call): boolean => other.workflow === workflow && other.target.branch === target.branch;
    if (![...this.started, ...this.refusals].some(isSame)) {
      try {
        await dispatch(session.client, workflow, target.branch);
        session.woken.push(target.branch);
        session.log.info(`Woke ${quote(target.branch)}, which is next for ${quote(environment.key)}.`);
      } catch (error) {
        if (!(error instanceof ApiError)) throw error;
        this.refusals.push({ ...call, reason: reasonFor(error) });
        session.log.warn(
          `${reasonFor(error)} To deploy ${quote(environment.key)} now: ${whatToPress(workflow, target.branch, quote)}`,
        );
      }
    }
    if (!this.refusals.some(isSame)) this.started.push(call);
    else if (typeof target.source === 'number') noteNews(session, environment, [target.source]);
  }
}

/**
 * The caller has written its own change, a lock or the record, and this reads the other afterwards. So of a run that
 * frees an environment and one that begins to wait for it, at least one sees the other. `spared` is not woken.
 */
export async function handOver(
  session: Session,
  environments: readonly LockName[],
  cause: Cause,
  spared?: Commit,
): Promise<void> {
  try {
    await new HandOver(session, environments, cause, spared).run();
  } catch (error) {
    // The caller's own work is done, and a sweep has no other.
    if (!(error instanceof ApiError) || cause === 'sweep') throw error;
    session.log.warn(`${error.message} Whoever is next was not woken; a sweep will do that.`);
  }
}

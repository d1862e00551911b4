import { carries, type Pull } from '../../github/pulls.js';
import { keepComment, refreshComments } from '../comment/keep.js';
import { strayLabels } from '../comment/stray-labels.js';
import { quote, ZervError } from '../../base/errors.js';
import { handOver } from '../hand-over/wake.js';
import { orElse } from '../lookups.js';
import { openSession, type Run, type Session } from '../session.js';
import { isDispatch } from '../trigger.js';
import { planBranch } from './branch.js';
import { planPull } from './pull.js';
import { emptyPlan, environmentsOf, type Plan, type PlanRequest } from './request.js';

/** The command `plan`: finds out whose run this is, and plans for them. */

export interface PlanResult extends Plan {
  readonly woken: readonly string[];
  /** For a pull request, what its comment says. */
  readonly markdown?: string;
}

interface PullRun {
  readonly pull: Pull;
  readonly sha: string;
}

/** `nobody` is a run that asks for no environment, and `lapsed` a woken one whose pull request has closed. */
async function whoseRun(session: Session, request: PlanRequest): Promise<PullRun | 'branch' | 'nobody' | 'lapsed'> {
  const { event, lookups } = session;
  const given = event.payload.pull_request;
  if (given) {
    const pull = await lookups.pull(given.number);
    return { pull, sha: given.head?.sha ?? pull.head };
  }
  const isRollback = request.rollback.length > 0;
  if (isDispatch(session) ? !request.handOver && !isRollback : event.name !== 'push') return 'nobody';
  if (event.branch === (await lookups.defaultBranch())) return 'branch';
  if (!isDispatch(session)) return 'nobody';

  const pulls = event.branch === undefined ? [] : await lookups.openPulls(event.branch);
  const labels = environmentsOf(request).map(({ label }) => label);
  const pull = pulls.find((candidate) => labels.some((label) => carries(candidate, label))) ?? pulls[0];
  if (!pull) return isRollback ? 'branch' : 'lapsed';
  return { pull, sha: event.sha ?? pull.head };
}

/** A name may contain spaces, so a list with the wrong separator is only warned of, and only until it has a record. */
async function warnOfSeparators({ records, log }: Session, request: PlanRequest): Promise<void> {
  const suspects = new Set<string>();
  for (const { name } of environmentsOf(request)) {
    const odd = [name.environment, ...request.services].filter((each) => /[\s;]/.test(each));
    if (odd.length && (await records.read(name)).sha === undefined) for (const each of odd) suspects.add(each);
  }
  records.forget();
  for (const name of suspects)
    log.warn(`${quote(name)} is taken as one name. If you meant several, separate them with commas.`);
}

export async function plan(run: Run, request: PlanRequest & { readonly comment: boolean }): Promise<PlanResult> {
  const environments = environmentsOf(request);
  const session = openSession(run, ({ name }) => request.labelPrefix + name.environment);
  await orElse(warnOfSeparators(session, request), undefined);
  const whose = await whoseRun(session, request);
  let result = emptyPlan();
  let markdown: string | undefined;
  if (whose === 'branch') result = await planBranch(session, request);
  else if (whose === 'lapsed')
    await handOver(
      session,
      environments.map(({ name }) => name),
      'passing',
    );
  else if (whose !== 'nobody') {
    const strays = strayLabels(whose.pull, request);
    for (const words of strays) run.log.warn(words(quote));
    result = await planPull(session, request, whose.pull, whose.sha);
    markdown = await keepComment(session, {
      number: whose.pull.number,
      request,
      plan: result,
      strays,
      isWanted: request.comment,
    });
  }
  await refreshComments(session);
  // This comes last, so that the pull request has given back what it no longer asks for.
  if (typeof whose === 'object' && isDispatch(session) && request.rollback.length) {
    throw new ZervError(
      `Nothing is rolled back, since ${quote(whose.pull.branch)} is the branch of pull request #${whose.pull.number}. Deploy it with its label, or roll back to a tag.`,
    );
  }
  return { ...result, willBeWoken: request.handOver && !request.rollback.length, woken: session.woken, markdown };
}

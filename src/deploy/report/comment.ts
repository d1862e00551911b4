import * as v from 'valibot';
import { code, table } from '../../base/markdown.js';
import { ApiError } from '../../github/client.js';
import { addComment, deleteComment, editComment, findComments, type Comment } from '../../github/comments.js';
import { SHORT_QUEUE } from '../model/affected.js';
import { pullRefusal } from '../model/claims.js';
import { configured, type EnvironmentConfig, type PlanConfig } from '../model/decide/config.js';
import type { PullPlan } from '../model/decide/pull.js';
import { environmentOf, RulesError } from '../model/environment.js';
import type { Facts } from '../model/facts.js';
import type { Message } from '../model/message.js';
import { wantedBy } from '../model/queue.js';
import { folderOf } from '../model/refs.js';
import { isSameName, nameOf, servicesOf, type LockName } from '../names.js';
import type { Session } from '../session.js';
import { cellsFor, waiterCells } from './rows.js';

/**
 * The comment on a pull request. `plan` makes it, and hides in it what the pull request asked for, so that any later
 * command can bring its rows up to date without knowing the plan's inputs.
 */

const MARKER = '<!-- zerv-action plan ';
const HIDDEN = /<!-- zerv-action rows ([\w-]+) -->/;
/** How often a command corrects its own edit, while others keep changing the facts. */
const ROUNDS = 6;

const Row = v.object({
  prefix: v.string(),
  environment: v.string(),
  label: v.string(),
  services: v.array(v.string()),
  refusal: v.optional(v.string()),
  cells: v.optional(v.object({ state: v.string(), details: v.string(), isQueued: v.optional(v.boolean()) })),
});
type Row = v.InferOutput<typeof Row>;

const Content = v.object({ format: v.literal(1), rows: v.array(Row), notes: v.array(v.string()) });
type Content = v.InferOutput<typeof Content>;

function contentOf({ body }: Comment): Content | undefined {
  try {
    return v.parse(Content, JSON.parse(Buffer.from(HIDDEN.exec(body)?.[1] ?? '', 'base64url').toString()));
  } catch {
    return undefined;
  }
}

function markdownOf({ rows, notes }: Content): string {
  const lines = rows.map(({ environment, cells }) => [
    code(environment),
    `**${cells?.state ?? ''}**`,
    cells?.details ?? '',
  ]);
  const body = rows.length ? table(['Environment', 'State', 'Details'], lines) : 'No environment is held or requested.';
  return ['### Deployments', body, ...notes].join('\n\n');
}

function bodyOf(marker: string, content: Content): string {
  const hidden = Buffer.from(JSON.stringify(content)).toString('base64url');
  return `${marker}\n${markdownOf(content)}\n\n<!-- zerv-action rows ${hidden} -->`;
}

function markerOf({ body }: Comment): string {
  return body.slice(0, body.indexOf('-->') + '-->'.length);
}

interface Shown {
  readonly number: number;
  readonly comment: Comment;
  /** Undefined for a comment of an older release, which the next `plan` replaces. */
  readonly content?: Content;
}

function isExpected(error: unknown): error is Error {
  return error instanceof ApiError || error instanceof RulesError;
}

function ignore(error: unknown): void {
  if (!isExpected(error)) throw error;
}

/** Two runs at once can each find no comment and make one, so this deletes all but the first with each marker. */
async function findOurs({ client }: Session, number: number, marker: string): Promise<Shown[]> {
  const first = new Map<string, Shown>();
  for (const comment of await findComments(client, number, marker)) {
    if (first.has(markerOf(comment))) await deleteComment(client, comment).catch(ignore);
    else first.set(markerOf(comment), { number, comment, content: contentOf(comment) });
  }
  return [...first.values()];
}

type IsAffected = (environment: LockName) => boolean;

/** Without `hasNews`, every row is worked out anew and from the pull request itself, since the state may lag. */
function updated(facts: Facts, number: number, content: Content, isAffected?: IsAffected): Content {
  const isOwn = number === facts.caller.event.payload.pull_request?.number;
  const rows = content.rows.map((row) => {
    const environment = nameOf(row.prefix, row.environment);
    if (row.cells && isAffected && !isAffected(environment)) return row;
    const requested = { ...row, environment };
    // A pull request that was in the queue is likely to be there still.
    const waiting = isAffected && row.cells?.isQueued && !isOwn ? waiterCells(facts, number, requested) : undefined;
    return { ...row, cells: waiting ?? cellsFor(facts, facts.pull(number), requested) };
  });
  return { ...content, rows };
}

export interface Report {
  readonly number: number;
  readonly config: PlanConfig;
  readonly plan: PullPlan;
  readonly released: readonly EnvironmentConfig[];
  readonly notes: readonly Message[];
}

function rowOf(facts: Facts, { number, plan }: Report, environment: EnvironmentConfig): Row {
  const { name, label, settings } = environment;
  const pull = facts.pull(number);
  const row = { prefix: name.prefix, environment: name.environment, label, services: settings.services };
  if (!plan.wanted.has(environment)) return row;
  const env = configured(facts, environment);
  const wanted = wantedBy(env, pull) ?? [];
  const obstacle = plan.blocked.find((entry) => entry.environment === environment)?.obstacle;
  // Every other refusal is worked out anew at each edit, and so goes away by itself.
  const stored = environmentOf(facts, name, { label, services: [...env.services] });
  const isOwnRule = obstacle?.kind === 'refused' && !pullRefusal(stored, pull, wanted);
  const refusal = isOwnRule ? pullRefusal(env, pull, wanted) : undefined;
  return { ...row, services: servicesOf(wanted), refusal: refusal?.message(code) };
}

/** An environment that the comment has shown once keeps its row, to say that it is unlocked. */
function contentFor(facts: Facts, report: Report, earlier: Content | undefined): Content {
  const { plan, released, number } = report;
  const all = [...[...plan.requested, ...released].map((each) => rowOf(facts, report, each)), ...(earlier?.rows ?? [])];
  const rows = all.filter((row, at) => all.findIndex((other) => isSameName(other.environment, row.environment)) === at);
  return updated(facts, number, { format: 1, rows, notes: report.notes.map((message) => message(code)) }, () => true);
}

/**
 * Writes a plan's comment, and then refreshes the others. A failure is only a warning. Gives its text and, if it could
 * be kept, the environments that it has shown.
 */
export async function keepComment(session: Session, report: Report): Promise<{ markdown?: string; shown?: string[] }> {
  const { client, observer, log } = session;
  const { number, config, plan, notes } = report;
  // Plans for other locks on the same pull request keep comments of their own.
  const id = Buffer.from([config.prefix, config.labelPrefix, ...config.services].join('\n')).toString('hex');
  const marker = `${MARKER}${id} -->`;
  const warn = (error: unknown): undefined => {
    if (!isExpected(error)) throw error;
    log.warn(error.message);
    return undefined;
  };
  const found = config.comment ? await findOurs(session, number, marker).catch(warn) : undefined;
  const [ours] = found ?? [];
  const content = await observer.ask((facts) => contentFor(facts, report, ours?.content), 'report').catch(warn);
  const write = async (body: string): Promise<Shown[]> => {
    if (ours && ours.comment.body !== body) {
      await editComment(client, ours.comment, body);
      return [{ number, content, comment: { ...ours.comment, body } }];
    }
    if (ours || !found || !(plan.requested.length || notes.length)) return [];
    await addComment(client, number, marker, body);
    return findOurs(session, number, marker);
  };
  const edited = content && (await write(bodyOf(marker, content)).catch(warn));
  await refreshComments(session, {
    number,
    edited: edited ?? [],
    isDeploying: plan.deployments.length > 0 && !plan.blocked.length,
  });
  const isKept = edited !== undefined && found !== undefined && (!ours || ours.content !== undefined);
  return {
    markdown: content && markdownOf(content),
    shown: isKept ? content?.rows.map((row) => row.environment) : undefined,
  };
}

/** Gives those that had to be edited. */
async function rewrite(
  { client, observer }: Session,
  comments: readonly Shown[],
  isAffected?: (number: number) => IsAffected,
): Promise<Shown[]> {
  const fresh = await observer.ask((facts) => {
    return comments.map((shown) => ({
      ...shown,
      content: shown.content && updated(facts, shown.number, shown.content, isAffected?.(shown.number)),
    }));
  }, 'report');
  const edited: Shown[] = [];
  for (const { number, comment, content } of fresh) {
    const body = content ? bodyOf(markerOf(comment), content) : comment.body;
    if (body === comment.body) continue;
    await editComment(client, comment, body);
    edited.push({ number, content, comment: { ...comment, body } });
  }
  return edited;
}

interface Own {
  readonly number: number;
  readonly edited: readonly Shown[];
  /** It deploys, and nothing blocks it. Whatever changes that writes a lock or a deployment state. */
  readonly isDeploying: boolean;
}

/** Whether a second reading gives the same answer as the one that the comments were worked out from. */
async function isAsSeen({ observer }: Session, seen: (facts: Facts) => unknown): Promise<boolean> {
  const before = JSON.stringify(await observer.ask(seen, 'report'));
  observer.outdate();
  return JSON.stringify(await observer.ask(seen)) === before;
}

/**
 * Brings up to date the comments of the pull requests that this command has affected, but for the one that `plan` has just
 * seen to. `deployed` is one whose deployment has just been recorded. A workflow need not grant the permission for this, so a refusal is not even a warning.
 *
 * A comment has no compare-and-swap, so an edit that was made from older facts can replace a newer one. Whoever has
 * edited therefore reads the facts again, and the last to do so leaves the truth.
 */
export async function refreshComments(session: Session, own?: Own, deployed?: number): Promise<void> {
  const { observer, writer, log } = session;
  try {
    const affected = await observer.ask((facts) => writer.affected.concerned(facts), 'report');
    const found: Shown[] = [];
    for (const number of affected.keys())
      if (number !== own?.number) found.push(...(await findOurs(session, number, MARKER)));
    const isAffected = (number: number) => (environment: LockName) =>
      affected.get(number)?.has(folderOf(environment)) === true;
    let unsure = [...(own?.edited ?? []), ...(await rewrite(session, found, isAffected))];
    const rows = unsure.flatMap(({ content }) => content?.rows ?? []);
    const states = (facts: Facts): unknown =>
      rows
        .map((row) => facts.stored(nameOf(row.prefix, row.environment)))
        .map(({ sha, starts }) => [sha, starts.length]);
    // Every deploy job edits one comment and a long queue has many, so those look no further if nothing was written.
    const isOnlyEdit = rows.length === 1 && unsure[0]?.number === deployed;
    if (isOnlyEdit && (await isAsSeen(session, states))) return;
    const isOwnOnly = own?.isDeploying && rows.length === 1 && unsure[0]?.number === own.number;
    if (
      (isOwnOnly || unsure.length > SHORT_QUEUE) &&
      (await isAsSeen(session, (facts) => [states(facts), [...facts.branches()]]))
    )
      return;
    for (let round = 1; unsure.length && round <= ROUNDS; round++) {
      observer.outdate();
      // Reading each pull request of a long queue would cost too much.
      unsure = await rewrite(session, unsure, unsure.length > SHORT_QUEUE ? () => () => true : undefined);
    }
  } catch (error) {
    if (!isExpected(error)) throw error;
    log.info(`A pull request's comment is not up to date. ${error.message}`);
  }
}

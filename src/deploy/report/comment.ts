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
import { folderOf } from '../model/format.js';
import type { Message } from '../model/obstacle.js';
import { wantedBy } from '../model/queue.js';
import { isSameName, nameOf, servicesOf, type LockName } from '../names.js';
import { tolerating, type Session } from '../session.js';
import { cellsFor, Row, waiterCells } from './rows.js';

/**
 * The comment on a pull request. `plan` makes it, and hides in it what the pull request asked for, so that any later
 * command can bring its rows up to date without knowing the plan's inputs.
 */

const MARKER = '<!-- zerv-action plan ';
const HIDDEN = /<!-- zerv-action rows ([\w-]+) -->/;
/** How often a command corrects its own edit, while others keep changing the facts. */
const ROUNDS = 6;

const Content = v.object({ format: v.literal(1), rows: v.array(Row), notes: v.array(v.string()) });
type Content = v.InferOutput<typeof Content>;

interface Shown {
  readonly number: number;
  readonly comment: Comment;
  /** Undefined for a comment of an older release, which the next `plan` replaces. */
  readonly content?: Content;
}

export interface Report {
  readonly number: number;
  readonly config: PlanConfig;
  readonly plan: PullPlan;
  readonly released: readonly EnvironmentConfig[];
  readonly notes: readonly Message[];
}

function contentOf({ body }: Comment): Content | undefined {
  try {
    return v.parse(Content, JSON.parse(Buffer.from(HIDDEN.exec(body)?.[1] ?? '', 'base64url').toString()));
  } catch {
    return undefined;
  }
}

function markdownOf({ rows, notes }: Content): string {
  const lines = rows.map(({ environment, cells }) => [code(environment), `**${cells?.state}**`, cells?.details ?? '']);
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

/** Two runs at once can each find no comment and make one, so this deletes all but the first with each marker. */
async function findOurs({ client }: Session, number: number, marker: string): Promise<Shown[]> {
  const first = new Map<string, Shown>();
  for (const comment of await findComments(client, number, marker)) {
    if (first.has(markerOf(comment))) await deleteComment(client, comment).catch(tolerating([ApiError]));
    else first.set(markerOf(comment), { number, comment, content: contentOf(comment) });
  }
  return [...first.values()];
}

/** Gives those that had to be edited. */
async function edit({ client }: Session, comments: readonly Shown[]): Promise<Shown[]> {
  const edited: Shown[] = [];
  for (const { number, comment, content } of comments) {
    const body = content ? bodyOf(markerOf(comment), content) : comment.body;
    if (body === comment.body) continue;
    await editComment(client, comment, body);
    edited.push({ number, content, comment: { ...comment, body } });
  }
  return edited;
}

type IsAffected = (number: number, environment: LockName) => unknown;

/** Without `isAffected`, every row is worked out anew and from the pull request itself, since the state may lag. */
function updated<T extends Omit<Shown, 'comment'>>(facts: Facts, shown: T, isAffected?: IsAffected): T {
  const { number, content } = shown;
  if (!content) return shown;
  const isOwn = number === facts.caller.event.payload.pull_request?.number;
  const rows = content.rows.map((row) => {
    if (row.cells && isAffected && !isAffected(number, nameOf(row.prefix, row.environment))) return row;
    // A pull request that was in the queue is likely to be there still.
    const waiting = isAffected && row.cells?.isQueued && !isOwn ? waiterCells(facts, number, row) : undefined;
    return { ...row, cells: waiting ?? cellsFor(facts, facts.pull(number), row) };
  });
  return { ...shown, content: { ...content, rows } };
}

function rowOf(facts: Facts, { number, plan }: Report, environment: EnvironmentConfig): Row {
  const { name, label, settings } = environment;
  const pull = facts.pull(number);
  const row = { prefix: name.prefix, environment: name.environment, label, services: settings.services };
  if (!plan.wanted.has(environment)) return row;
  const env = configured(facts, environment);
  const wanted = wantedBy(env, pull) ?? [];
  const isRefused = plan.blocked.some((each) => each.environment === environment && each.obstacle.kind === 'refused');
  // Every other refusal is worked out anew at each edit, and so goes away by itself.
  const stored = environmentOf(facts, name, { label, services: [...env.services] });
  const refusal = isRefused && !pullRefusal(stored, pull, wanted) ? pullRefusal(env, pull, wanted) : undefined;
  return { ...row, services: servicesOf(wanted), refusal: refusal?.message(code) };
}

/** An environment that the comment has shown once keeps its row, to say that it is unlocked. */
function contentFor(facts: Facts, report: Report, earlier: readonly Row[] = []): Content {
  const all = [...[...report.plan.requested, ...report.released].map((each) => rowOf(facts, report, each)), ...earlier];
  const rows = all.filter((row, at) => all.findIndex((other) => isSameName(other.environment, row.environment)) === at);
  const content: Content = { format: 1, rows, notes: report.notes.map((note) => note(code)) };
  return updated(facts, { number: report.number, content }, () => true).content;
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
  const [marker, warn] = [`${MARKER}${id} -->`, tolerating([ApiError, RulesError], log.warn)];
  const found = config.comment ? await findOurs(session, number, marker).catch(warn) : undefined;
  const [ours] = found ?? [];
  const content = await observer.report((facts) => contentFor(facts, report, ours?.content?.rows)).catch(warn);
  const write = async (body: string): Promise<Shown[]> => {
    if (ours) return edit(session, [{ ...ours, content }]);
    if (!found || !(plan.requested.length || notes.length)) return [];
    await addComment(client, number, marker, body);
    return findOurs(session, number, marker);
  };
  const edited = content && (await write(bodyOf(marker, content)).catch(warn));
  await refreshComments(session, { number, edited, isDeploying: plan.deployments.length > 0 && !plan.blocked.length });
  const isKept = edited && found && (!ours || ours.content);
  const shown = isKept && content.rows.map((row) => row.environment);
  return { markdown: content && markdownOf(content), shown };
}

/** The comment that `plan` has just seen to. `isDeploying`: whatever changes that writes a lock or a state. */
type Own = { readonly number: number; readonly edited?: readonly Shown[]; readonly isDeploying: boolean };

async function refresh(session: Session, own?: Own, deployed?: number): Promise<void> {
  const { observer, writer } = session;
  const rewrite = async (comments: readonly Shown[], isAffected?: IsAffected): Promise<Shown[]> => {
    const fresh = (facts: Facts): Shown[] => comments.map((shown) => updated(facts, shown, isAffected));
    return edit(session, await observer.report(fresh));
  };
  const affected = await observer.report((facts) => writer.affected.concerned(facts));
  const found: Shown[] = [];
  for (const number of affected.keys())
    if (number !== own?.number) found.push(...(await findOurs(session, number, MARKER)));
  const isAffected: IsAffected = (number, name) => affected.get(number)?.has(folderOf(name));
  let unsure = [...(own?.edited ?? []), ...(await rewrite(found, isAffected))];

  // Every deploy job edits one comment and a long queue has many, so those look no further if nothing was written.
  const names = unsure.flatMap(({ content }) => content?.rows ?? []).map((row) => nameOf(row.prefix, row.environment));
  const isOnly = (number: number | undefined): boolean => names.length === 1 && unsure[0]?.number === number;
  const states = (facts: Facts): unknown => names.map(facts.stored).map(({ sha, starts }) => [sha, starts.length]);
  const writes = (facts: Facts): string => JSON.stringify([states(facts), isOnly(deployed) || [...facts.branches()]]);
  if (isOnly(deployed) || (own?.isDeploying && isOnly(own.number)) || unsure.length > SHORT_QUEUE) {
    const before = await observer.report(writes);
    observer.outdate();
    if ((await observer.ask(writes)) === before) return;
  }
  for (let round = 1; unsure.length && round <= ROUNDS; round++) {
    observer.outdate();
    // Reading each pull request of a long queue would cost too much.
    unsure = await rewrite(unsure, unsure.length > SHORT_QUEUE ? () => true : undefined);
  }
}

/**
 * Brings up to date the comments of the pull requests that this command has affected. `deployed` is one whose
 * deployment has just been recorded. A workflow need not grant the permission, so a refusal is not even a warning.
 *
 * A comment has no compare-and-swap, so an edit that was made from older facts can replace a newer one. Whoever has
 * edited therefore reads the facts again, and the last to do so leaves the truth.
 */
export async function refreshComments(session: Session, own?: Own, deployed?: number): Promise<void> {
  const say = (why: string): void => session.log.info(`A pull request's comment is not up to date. ${why}`);
  await refresh(session, own, deployed).catch(tolerating([ApiError, RulesError], say));
}

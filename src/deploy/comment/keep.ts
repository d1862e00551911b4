import * as v from 'valibot';
import { code, table } from '../../base/markdown.js';
import { ApiError } from '../../github/client.js';
import { addComment, deleteComment, editComment, findComments, type Comment } from '../../github/comments.js';
import { orElse } from '../lookups.js';
import { isSameName, nameOf, type LockName } from '../names.js';
import type { Words } from '../obstacle.js';
import type { Plan, PlanRequest } from '../plan/request.js';
import { namesOf } from '../queue.js';
import { servicesOf } from '../record/pipelines.js';
import { folderOf } from '../record/refs.js';
import type { Session } from '../session.js';
import { cellsFor } from './rows.js';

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
  cells: v.optional(v.object({ state: v.string(), details: v.string() })),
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

/** Two runs at once can each find no comment and make one, so this deletes all but the first with each marker. */
async function findOurs({ client }: Session, number: number, marker: string): Promise<Shown[]> {
  const first = new Map<string, Shown>();
  for (const comment of await findComments(client, number, marker)) {
    if (first.has(markerOf(comment))) await orElse(deleteComment(client, comment), undefined);
    else first.set(markerOf(comment), { number, comment, content: contentOf(comment) });
  }
  return [...first.values()];
}

type HasNews = (environment: LockName) => boolean;

async function updated(session: Session, number: number, content: Content, hasNews: HasNews): Promise<Content> {
  const rows: Row[] = [];
  for (const row of content.rows) {
    const environment = nameOf(row.prefix, row.environment);
    const interest = { ...row, environment, names: namesOf(environment, row) };
    if (row.cells && !hasNews(environment)) rows.push(row);
    else rows.push({ ...row, cells: await cellsFor(session, await session.lookups.pull(number), interest) });
  }
  return { ...content, rows };
}

export interface Report {
  readonly number: number;
  readonly request: PlanRequest;
  readonly plan: Plan;
  readonly strays: readonly Words[];
  /** If not, only the text is made. */
  readonly isWanted: boolean;
}

/** An environment that the comment has shown once keeps its row, to say that it is unlocked. */
function rowsOf({ plan }: Report, earlier: readonly Row[]): Row[] {
  const rows = [...plan.requested, ...plan.released].map((environment): Row => {
    const { name, label, locks } = environment;
    const obstacle = plan.blocked.find((hindrance) => hindrance.environment === environment)?.obstacle;
    const refusal = obstacle?.kind === 'refused' ? obstacle.words(code) : undefined;
    const services = servicesOf(plan.wanted.get(environment) ?? locks);
    return { prefix: name.prefix, environment: name.environment, label, services, refusal };
  });
  const all = [...rows, ...earlier];
  return all.filter((row, index) => all.findIndex((other) => isSameName(other.environment, row.environment)) === index);
}

/** Writes a plan's comment, and gives its text. A comment that cannot be written is only a warning. */
export async function keepComment(session: Session, report: Report): Promise<string | undefined> {
  const { client, log } = session;
  const { number, request, plan, strays, isWanted } = report;
  // Plans for other locks on the same pull request keep comments of their own.
  const id = Buffer.from([request.prefix, request.labelPrefix, ...request.services].join('\n')).toString('hex');
  const marker = `${MARKER}${id} -->`;
  const warn = (error: unknown): undefined => {
    if (!(error instanceof ApiError)) throw error;
    log.warn(error.message);
    return undefined;
  };
  session.news.delete(number);
  const found = isWanted ? await findOurs(session, number, marker).catch(warn) : undefined;
  const [ours] = found ?? [];
  const rows = rowsOf(report, ours?.content?.rows ?? []);
  const notes = strays.map((words) => words(code));
  const content = await updated(session, number, { format: 1, rows, notes }, () => true).catch(warn);
  if (!content) return undefined;
  const body = bodyOf(marker, content);
  const write = async (): Promise<Shown[]> => {
    if (ours && ours.comment.body !== body) {
      await editComment(client, ours.comment, body);
      return [{ number, content, comment: { ...ours.comment, body } }];
    }
    if (ours || !found || !(plan.requested.length || strays.length)) return [];
    await addComment(client, number, marker, body);
    return findOurs(session, number, marker);
  };
  await refreshAll(session, (await write().catch(warn)) ?? []);
  return markdownOf(content);
}

/**
 * A comment has no compare-and-swap, so an edit that was made from older answers can replace a newer one. Whoever has
 * edited therefore reads the facts again, and the last to do so leaves the truth.
 */
async function confirm(session: Session, edited: readonly Shown[]): Promise<void> {
  let unsure = edited;
  for (let round = 1; unsure.length && round <= ROUNDS; round++) {
    session.lookups.forget();
    session.records.forget();
    unsure = await rewrite(session, unsure, () => true);
  }
}

/** Gives those that had to be edited. */
async function rewrite(session: Session, comments: readonly Shown[], hasNews: HasNews): Promise<Shown[]> {
  const edited: Shown[] = [];
  for (const shown of comments) {
    const { number, comment } = shown;
    const content = shown.content && (await updated(session, number, shown.content, hasNews));
    const body = content ? bodyOf(markerOf(comment), content) : comment.body;
    if (body === comment.body) continue;
    await editComment(session.client, comment, body);
    edited.push({ number, content, comment: { ...comment, body } });
  }
  return edited;
}

/**
 * Brings up to date the comments of the pull requests that there is news for. A workflow need not grant the
 * permission for this, so a refusal is not even a warning.
 *
 * `deployed` is a pull request whose deployment has just been recorded. Every leg comes here, so its edit is confirmed
 * only if the record has changed again, as it does when another leg ends or the environment is handed over.
 */
export function refreshComments(session: Session, deployed?: number): Promise<void> {
  return refreshAll(session, [], deployed);
}

/** All edits are confirmed together, also those in `edited` already, so that the facts are read again only once. */
async function refreshAll(session: Session, edited: Shown[], deployed?: number): Promise<void> {
  const { news, records, log } = session;
  const tolerate = (error: unknown): void => {
    if (!(error instanceof ApiError)) throw error;
    log.info(`A pull request's comment is not up to date. ${error.message}`);
  };
  const refresh = async (number: number, folders: ReadonlySet<string>): Promise<void> => {
    const found = await findOurs(session, number, MARKER);
    edited.push(...(await rewrite(session, found, (environment) => folders.has(folderOf(environment)))));
  };
  const confirmAll = async (): Promise<void> => {
    if (edited.length && edited.every(({ number }) => number === deployed) && !(await records.haveChanged())) return;
    await confirm(session, edited);
  };
  for (const [number, folders] of news) await refresh(number, folders).catch(tolerate);
  await confirmAll().catch(tolerate);
  news.clear();
}

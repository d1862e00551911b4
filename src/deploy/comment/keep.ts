import * as v from 'valibot';
import { messageOf } from '../../base/errors.js';
import { code, table } from '../../base/markdown.js';
import { ApiError } from '../../github/client.js';
import { addComment, deleteComment, editComment, findComments, type Comment } from '../../github/comments.js';
import { isSameName, nameOf } from '../names.js';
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
/** Jobs that finish together each edit the comment, and each looks again for this many of the others' results. */
const ROUNDS = 3;

const Row = v.object({
  prefix: v.string(),
  environment: v.string(),
  label: v.string(),
  services: v.array(v.string()),
  refusal: v.optional(v.string()),
  /** The record that the cells were made from. */
  revision: v.optional(v.string()),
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

/** Makes a row's cells anew if there is news of its environment, or if its record has changed. */
async function updated(session: Session, number: number, content: Content): Promise<Content> {
  const rows: Row[] = [];
  for (const row of content.rows) {
    const environment = nameOf(row.prefix, row.environment);
    const revision = await session.records.revision(environment);
    if (row.cells && revision === row.revision && !session.news.get(number)?.has(folderOf(environment))) rows.push(row);
    else {
      const interest = { ...row, environment, names: namesOf(environment, row) };
      rows.push({ ...row, revision, cells: await cellsFor(session, await session.lookups.pull(number), interest) });
    }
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
  const all = [...rows, ...earlier.map((row) => ({ ...row, cells: undefined }))];
  return all.filter((row, index) => all.findIndex((other) => isSameName(other.environment, row.environment)) === index);
}

/** Writes a plan's comment, and gives its text. A comment that cannot be written is only a warning. */
export async function keepComment(session: Session, report: Report): Promise<string | undefined> {
  const { client, log } = session;
  const { number, request, plan, strays, isWanted } = report;
  // Plans for other locks on the same pull request keep comments of their own.
  const id = Buffer.from([request.prefix, request.labelPrefix, ...request.services].join('\n')).toString('hex');
  const marker = `${MARKER}${id} -->`;
  const warn = (error: unknown): [] => {
    if (!(error instanceof ApiError)) throw error;
    log.warn(error.message);
    return [];
  };
  let markdown: string | undefined;
  try {
    const found = isWanted
      ? await findComments(client, number, marker).catch((error: unknown) => void warn(error))
      : undefined;
    const [ours, ...doubles] = found ?? [];
    const rows = rowsOf(report, (ours && contentOf(ours))?.rows ?? []);
    const content = await updated(session, number, { format: 1, rows, notes: strays.map((words) => words(code)) });
    markdown = markdownOf(content);
    if (ours) await editComment(client, ours, bodyOf(marker, content));
    else if (found && (plan.requested.length || strays.length))
      await addComment(client, number, marker, bodyOf(marker, content));
    // Two runs at once can each find none and make one.
    for (const double of doubles) await deleteComment(client, double);
  } catch (error) {
    warn(error);
  }
  session.news.delete(number);
  return markdown;
}

async function refresh(session: Session, number: number, comment: Comment, isRacing: boolean): Promise<void> {
  const marker = comment.body.slice(0, comment.body.indexOf('-->') + '-->'.length);
  let content = contentOf(comment);
  let shown = comment;
  for (let round = 1; content && round <= ROUNDS; round++) {
    content = await updated(session, number, content);
    const body = bodyOf(marker, content);
    if (body === shown.body) return;
    await editComment(session.client, shown, body);
    shown = { ...shown, body };
    if (!isRacing) return;
    session.records.forget();
  }
}

/**
 * Brings up to date the comments of the pull requests that there is news for. `racing` is one whose other jobs may be
 * doing the same. A workflow need not grant the permission for this, so a refusal is not even a warning.
 */
export async function refreshComments(session: Session, racing?: number): Promise<void> {
  for (const number of session.news.keys()) {
    try {
      for (const comment of await findComments(session.client, number, MARKER)) {
        await refresh(session, number, comment, number === racing);
      }
    } catch (error) {
      if (!(error instanceof ApiError)) throw error;
      session.log.info(`The comment on pull request #${number} is not up to date. ${messageOf(error)}`);
    }
  }
  session.news.clear();
}

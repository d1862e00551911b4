import { quote, ZervError } from '../base/errors.js';
import { ATTEMPTS, type Client } from '../github/client.js';
import { Files } from '../github/files.js';
import { ABSENT, Refs, type RefChange } from '../github/refs.js';
import { attempt, failed, passed, unchecked, type Check, type Finding } from './check.js';
import { deferringSignals, isAbandoned, removeAll, scratchBranch, scratchName, scratchStateRef } from './scratch.js';

/** Tries the writes that locks and the deployment state rely on, through the same code that makes them for a deployment. */

/** Each is a child of the one before, as a lock's commits are. */
type Commits = readonly [first: string, second: string, third: string];

const FILE = 'lock.json';
const NOTE = 'This is no lock. zerv doctor wrote it for a test, and it can be deleted.';
const UNSAFE = 'Two runs could hold one environment, so do not rely on locks here. Please report it.';

/** The commits hold no workflow file, so a push of them starts no workflow, whatever the token. */
async function writeCommits(client: Client): Promise<Commits> {
  const files = { [FILE]: `${JSON.stringify({ note: NOTE, nonce: scratchName(client) })}\n` };
  const commit = (...parents: string[]): Promise<string> =>
    new Files(client).commit({ files, message: 'Lock test by zerv doctor [skip ci]', parents }, 'a scratch commit');
  const first = await commit();
  const second = await commit(first);
  return [first, second, await commit(second)];
}

type Steps = Readonly<Record<string, () => Promise<void>>>;

/**
 * The life of one ref, by the title of each step. A step that goes wrong throws. `other` is written only together with
 * a change that must lose, so it should never exist.
 */
function stepsFor(client: Client, name: string, other: string, [first, second, third]: Commits): Steps {
  const refs = new Refs(client);
  // By a listing, which is how locks and the deployment state are found.
  const shaOf = async (ref: string): Promise<string | undefined> => (await refs.list(ref)).get(ref)?.sha;
  const expectAt = async (sha: string | undefined): Promise<void> => {
    for (let tries = 1; (await shaOf(name)) !== sha; tries++) {
      if (await client.backOff(tries, ATTEMPTS)) continue;
      throw new ZervError(
        `GitHub accepted a write to ${quote(name)}, but ${tries} reads did not show it. Run the doctor again, and look for a cache in front of the API.`,
      );
    }
  };
  const win = async (before: RefChange['before'], after: RefChange['after']): Promise<void> => {
    if (await refs.swapAll([{ name, before, after }])) return;
    throw new ZervError(`Something else changed ${quote(name)}. Keep bots that tidy or update refs away from it.`);
  };
  const staleMove: RefChange = { name, before: first, after: third };
  const createOther: RefChange = { name: other, before: ABSENT, after: third };
  const losers: Record<string, RefChange[]> = {
    'moved a ref that was not at the commit that it was given': [createOther, staleMove],
    'deleted a ref that was not at the commit that it was given': [{ ...staleMove, after: ABSENT }],
    // The services of an environment are locked together, which REST cannot do.
    'created a ref that was there already': [createOther, { ...staleMove, before: ABSENT }],
  };
  return {
    create: async () => {
      await win(ABSENT, first);
      if (await refs.swap(name, undefined, second))
        throw new ZervError(`GitHub created ${quote(name)} a second time. ${UNSAFE}`);
    },
    'read back': async () => {
      await expectAt(first);
      if ((await new Files(client).read(first, FILE, 'the scratch file'))?.includes(NOTE)) return;
      throw new ZervError(`GitHub does not return the file that was written to ${quote(name)}. Please report it.`);
    },
    'win a compare-and-swap': () => win(first, second).then(() => expectAt(second)),
    'lose a compare-and-swap': async () => {
      for (const [wrong, changes] of Object.entries(losers)) {
        if (await refs.swapAll(changes)) throw new ZervError(`updateRefs ${wrong}. ${UNSAFE}`);
        if (await shaOf(other)) throw new ZervError(`updateRefs made only one of two changes. ${UNSAFE}`);
      }
      await expectAt(second);
    },
    delete: () => win(second, ABSENT).then(() => expectAt(undefined)),
  };
}

const [COMMIT, BRANCH, STATE_REF, CLEAN_UP] = ['Write a commit', 'Lock branch', 'Ref under refs/zerv/', 'Clean up'];

/** A write that keeps failing is a failure whatever its status, since GraphQL refuses with the words of an outage. */
function findingOf(error: ZervError): Finding {
  return (error.message.includes('rate limit is used up') ? unchecked : failed)(error.message);
}

function skipped(subject: string, reason: string): Check[] {
  return [{ check: subject, ...unchecked(reason) }];
}

async function runSteps(client: Client, subject: string, steps: Steps, interruption: AbortSignal): Promise<Check[]> {
  const checks: Check[] = [];
  for (const [title, step] of Object.entries(steps)) {
    const check = `${subject}: ${title}`;
    if (interruption.aborted) break;
    if (checks.some(({ result }) => result !== 'passed')) {
      checks.push({ check, ...unchecked('It needs the step before.') });
      continue;
    }
    client.renewDeadline();
    const error = await attempt(step);
    checks.push({ check, ...(error instanceof ZervError ? findingOf(error) : passed()) });
  }
  return checks;
}

async function removeAbandoned(client: Client): Promise<Check[]> {
  const refs = new Refs(client);
  const all = await attempt(async () => [...(await refs.list('heads/')).keys(), ...(await refs.list('zerv/')).keys()]);
  const check = 'Clean up after earlier doctors';
  if (all instanceof ZervError) return skipped(check, all.message);
  const names = all.filter((name) => isAbandoned(name, client.clock.now()));
  if (!names.length) return [];
  return [{ check, ...(await removeAll(client, names, `Removed ${names.map(quote).join(', ')}.`)) }];
}

export function withoutWrites(reason: string): Check[] {
  return [BRANCH, STATE_REF].flatMap((subject) => skipped(subject, reason));
}

/** `noBranch` says why no scratch branch may be made. */
export async function tryWrites(client: Client, lockPrefix: string, noBranch?: string): Promise<Check[]> {
  const commits = await attempt(() => writeCommits(client));
  if (commits instanceof ZervError) {
    return [{ check: COMMIT, ...findingOf(commits) }, ...withoutWrites('It needs a commit.')];
  }
  const checks: Check[] = [{ check: COMMIT, ...passed() }, ...(await removeAbandoned(client))];
  if (checks.some(({ result }) => result === 'failed')) {
    return [...checks, ...withoutWrites('A new scratch ref might have to stay as well.')];
  }
  return deferringSignals(async (interruption) => {
    const used: string[] = [];
    const tryOn = (subject: string, newName: () => string): Promise<Check[]> => {
      const names = [newName(), newName()] as const;
      used.push(...names);
      return runSteps(client, subject, stepsFor(client, ...names, commits), interruption);
    };
    let cleanUp: Finding;
    try {
      const branch = (): string => `heads/${scratchBranch(client, lockPrefix)}`;
      checks.push(...(noBranch ? skipped(BRANCH, noBranch) : await tryOn(BRANCH, branch)));
      checks.push(...(await tryOn(STATE_REF, () => scratchStateRef(client))));
    } finally {
      cleanUp = await removeAll(client, used, 'No scratch ref is left.');
    }
    if (interruption.aborted) throw new ZervError(`The doctor was interrupted. ${cleanUp.detail}`);
    return [...checks, { check: CLEAN_UP, ...cleanUp }];
  });
}

// The entry point that python/zerv_action/stamping.py starts. Both ends ship in one wheel, so what they say is private.
import { statSync, utimesSync, writeSync, type Stats } from 'node:fs';
import { finished } from 'node:stream/promises';
import { messageOf, quote, ZervError } from '../base/errors.js';
import { localHost } from '../engine/host.js';
import { anticipator } from '../release/anticipator.js';
import type { Change } from '../stamp/changes.js';
import { stillStamped, whileWritten } from '../stamp/write/write.js';
import { forPythonUsers } from './advice.js';
import { planBuild, type BuildPlan, type BuildRequest } from './plan.js';

interface Request {
  readonly tool: BuildRequest['tool'];
  readonly projects: readonly Omit<BuildRequest, 'tool'>[];
}

type Answer = { readonly versions: readonly (string | null)[] } | { readonly error: string };

/** Python may have been killed, and the files must be restored all the same. */
function writeLine(descriptor: number, text: string): void {
  try {
    writeSync(descriptor, `${text}\n`);
  } catch {
    // Nobody is left to tell.
  }
}

function answer(message: Answer): void {
  writeLine(1, JSON.stringify(message));
}

/** Otherwise a stamp would count as the newest edit, and move the version of a dirty tree. */
function resetTimes(path: string, stats: Stats | undefined): void {
  try {
    if (stats) utimesSync(path, stats.atimeMs / 1000, stats.mtimeMs / 1000);
  } catch {
    // Only its owner may set a file's times. The content is restored, which is what matters.
  }
}

/** Takes the stamp back after the build, with the files' times. */
async function whileStamped(changes: readonly Change[], work: () => Promise<void>): Promise<void> {
  const temporary = changes.filter(({ isKept }) => !isKept);
  const times = new Map(temporary.map(({ path }) => [path, statSync(path, { throwIfNoEntry: false })]));
  const { merged, unmerged } = await whileWritten(changes, work);
  for (const { path } of [...merged, ...unmerged]) times.delete(path);
  for (const [path, stats] of times) resetTimes(path, stats);
  if (unmerged.length) throw new ZervError(stillStamped(unmerged.map(({ path }) => quote(path))));
}

async function run({ tool, projects }: Request): Promise<void> {
  const local = localHost({
    debug: () => undefined,
    info: (message) => writeLine(2, `zerv: ${message}`),
    warn: (message) => writeLine(2, `zerv: Warning: ${forPythonUsers(message)}`),
  });
  const host = { ...local, anticipate: anticipator, ignoresUntracked: true };
  // Every version is known before any file is written, so that one project's stamp cannot make another dirty.
  const plans: (BuildPlan | undefined)[] = [];
  for (const project of projects) plans.push(await planBuild({ ...project, tool }, host));
  const changes = plans.flatMap((plan) => plan?.changes ?? []);
  await whileStamped(changes, async () => {
    answer({ versions: plans.map((plan) => plan?.version ?? null) });
    await finished(process.stdin.resume(), { writable: false });
  });
}

run(JSON.parse(process.argv[2] ?? '') as Request).catch((error: unknown) => {
  const note = error instanceof ZervError ? '' : ' (This was not foreseen. Please report it.)';
  answer({ error: forPythonUsers(messageOf(error)) + note });
  process.exitCode = 1;
});

import type { Workspace } from '../../engine/read/workspace.js';
import { releaseNotes, subjectOf } from '../notes/notes.js';
import type { Next } from '../numbering/next-release.js';
import type { PolicyOptions } from '../policy.js';
import { assemble } from './assemble.js';
import { warningsOf } from './plan.js';
import { firstOrThrow, type Project } from './project.js';

/** The command `zerv next`. */

export interface NextOutcome {
  readonly next: Next;
  /** Set if they were asked for and there is a release. */
  readonly notes?: string;
}

/** The web address behind a remote's, without any credentials that it holds. */
function webAddress(remote: string): string | undefined {
  const [, scheme, host, port = '', path] =
    /^(?:(https?|ssh|git):\/\/(?:[^/]*@)?|\w+@)([\w.-]+)(:\d+(?=\/))?[:/]([\w./~-]+?)(?:\.git)?\/?$/.exec(remote) ?? [];
  return host && path && `${scheme?.startsWith('http') ? `${scheme}://${host}${port}` : `https://${host}`}/${path}`;
}

export async function repositoryUrl({ checkout }: Workspace): Promise<string | undefined> {
  const remote = await checkout.history.git.text(['ls-remote', '--get-url'], { accept: [128] });
  return webAddress(remote.trim());
}

export async function nextIn(project: Project<PolicyOptions>): Promise<NextOutcome> {
  const plan = await assemble(project, { details: project.options.notes ? 'all' : undefined });
  for (const warning of warningsOf(plan)) project.host.log.warn(warning);
  const { next, release } = firstOrThrow(plan.packages);
  const subject = release && subjectOf(release, project.options, await repositoryUrl(project.workspace));
  return { next, notes: subject && releaseNotes(subject) };
}

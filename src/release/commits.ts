import { ancestry, type Commit } from '../vcs/git/graph.js';

/** Conventional Commits: what each commit asks for, once reverts have cancelled what they revert. */

export const LEVELS = ['major', 'minor', 'patch'] as const;
export type Level = (typeof LEVELS)[number];

export interface Change {
  readonly id: string;
  readonly level: Level;
  readonly scope?: string;
  readonly subject: string;
  /** The text of a breaking-change footer. */
  readonly breaking?: string;
}

const HEADER = /^(\w+)(?:\(([^()\n]*)\))?(!)?: +(\S.*)/;
const FOOTER = /\n\r?BREAKING[ -]CHANGE:\s*(.*)/;
const TYPES: Record<string, Level | undefined> = { feat: 'minor', fix: 'patch', perf: 'patch' };

function headerOf(message: string): string {
  return message.trimStart().split('\n', 1)[0]?.trim() ?? '';
}

function changeOf(id: string, message: string): Change | undefined {
  const header = headerOf(message);
  const [, type = '', scope, bang, subject = header] = HEADER.exec(header) ?? [];
  const breaking = FOOTER.exec(message)?.[1]?.trim();
  const ordinary = Object.hasOwn(TYPES, type.toLowerCase()) ? TYPES[type.toLowerCase()] : undefined;
  const level = bang || breaking !== undefined ? 'major' : ordinary;
  return level && { id, level, scope, subject, breaking };
}

/** GitHub adds the pull request's number when it squashes, and again when that is reverted. */
function withoutNumber(header: string): string {
  return header.replace(/ \(#\d+\)$/, '');
}

function revertedHeader(header: string): string | undefined {
  const [, quoted, plain] = /^revert(?: "(.*)"|(?:\([^()]*\))?!?: +"?(.*?)"?)$/i.exec(withoutNumber(header)) ?? [];
  return quoted ?? plain;
}

/** The commits among `all` that this one reverts: by the hashes that it names, or else by the title that it quotes. */
function targetsOf(commit: Commit, all: readonly Commit[], messages: ReadonlyMap<string, string>): Commit[] {
  const message = messages.get(commit.id) ?? '';
  const title = revertedHeader(headerOf(message));
  const footer = title === undefined ? '' : (/^Refs:(.*)/im.exec(message)?.[1] ?? '');
  const named = [...message.matchAll(/^This reverts commit (\w+)/gim)].map(([, hash]) => hash).join(' ');
  const hashes = `${named} ${footer}`.match(/\b[0-9a-f]{7,64}\b/g) ?? [];
  if (!hashes.length && title === undefined) return [];

  const inRange = new Set(all);
  const behind = (starts: readonly Commit[]): Commit[] =>
    [...ancestry(starts, (other) => !inRange.has(other))].filter((other) => inRange.has(other));
  const earlier = behind(commit.parents ?? []);
  const hasTitle = ({ id }: Commit): boolean =>
    withoutNumber(headerOf(messages.get(id) ?? '')) === withoutNumber(title ?? '');
  const byHash = earlier.filter(({ id }) => hashes.some((hash) => id.startsWith(hash)));
  // A rebase changes the hashes but leaves the messages.
  const direct = byHash.length || title === undefined ? byHash : earlier.filter(hasTitle).slice(0, 1);
  // Reverting a merge undoes everything that it brought in.
  return direct.flatMap((target) => {
    const kept = new Set(behind(target.parents?.slice(0, 1) ?? []));
    return behind([target]).filter((other) => !kept.has(other));
  });
}

/** `all` is every commit since the last release; `counted`, those that touch the package. */
export function changesIn(
  all: readonly Commit[],
  counted: readonly Commit[],
  messages: ReadonlyMap<string, string>,
): Change[] {
  const reverters = new Map<Commit, Commit[]>();
  const spent = new Set<Commit>();
  for (const commit of all) {
    const targets = targetsOf(commit, all, messages);
    for (const target of targets) reverters.set(target, [...(reverters.get(target) ?? []), commit]);
    if (targets.length && revertedHeader(headerOf(messages.get(commit.id) ?? '')) !== undefined) spent.add(commit);
  }
  // A revert that is itself reverted cancels nothing.
  const standing = new Map<Commit, boolean>();
  const stands = (commit: Commit): boolean => {
    if (!standing.has(commit)) standing.set(commit, !reverters.get(commit)?.some(stands));
    return standing.get(commit) === true;
  };
  return counted.flatMap((commit) =>
    stands(commit) && !spent.has(commit) ? (changeOf(commit.id, messages.get(commit.id) ?? '') ?? []) : [],
  );
}

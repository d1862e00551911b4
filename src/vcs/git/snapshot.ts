import { quote, ZervError } from '../../base/errors.js';
import { lines } from '../../base/text.js';
import { fromDistances, type Snapshot } from '../snapshot.js';
import type { Archive } from './archive.js';
import type { Checkout } from './checkout.js';
import { ancestry, commitsAhead, type Commit } from './graph.js';

/** git's adapter for dunamai's scheme, on the same reader as the flow: exact, and safe in a shallow clone. */

/** The order of `git log --topo-order`, up to the first commit that `isLast`. */
function topological(tip: Commit, isLast: (commit: Commit) => boolean): Commit[] {
  const children = new Map<Commit, number>();
  for (const { parents = [] } of ancestry([tip])) {
    for (const parent of parents) children.set(parent, (children.get(parent) ?? 0) + 1);
  }
  const order: Commit[] = [];
  const ready = [tip];
  for (let commit = ready.pop(); commit; commit = ready.pop()) {
    order.push(commit);
    if (isLast(commit)) break;
    for (const parent of commit.parents ?? []) {
      children.set(parent, (children.get(parent) ?? 0) - 1);
      if (!children.get(parent)) ready.push(parent);
    }
  }
  return order;
}

/** Sorts one commit's tags by date, since dunamai prefers the one that was created last. */
async function newestFirst({ history }: Checkout, names: readonly string[], commit: string): Promise<string[]> {
  const refs = names.map((name) => `refs/tags/${name}`);
  const git = await history.withTagObjects(commit, names);
  const rows = lines(await git.text(['for-each-ref', '--format=%(creatordate:unix) %(refname:strip=2)', ...refs]));
  const times = new Map(rows.map((row) => [row.slice(row.indexOf(' ') + 1), parseInt(row)]));
  return names.toSorted().sort((a, b) => (times.get(b) ?? Infinity) - (times.get(a) ?? Infinity));
}

async function resolve(checkout: Checkout, branch: string): Promise<Commit> {
  const args = ['rev-parse', '--quiet', '--verify', '--end-of-options', `${branch}^{commit}`];
  const id = (await checkout.history.git.text(args, { accept: [1] })).trim();
  if (!id) throw new ZervError(`The tag branch ${quote(branch)} is not in this clone. Check the name, or fetch it.`);
  return checkout.commit(id);
}

export async function gitSnapshot(checkout: Checkout, head: Commit, tagBranch: string | undefined): Promise<Snapshot> {
  const { history, tags } = checkout;
  const tip = tagBranch === undefined ? head : await resolve(checkout, tagBranch);
  return {
    commit: head.id,
    shortCommit: (await history.git.text(['rev-parse', '--short', head.id])).trim(),
    time: head.time,
    tags: async (isWanted) => {
      const hasWanted = ({ id }: Commit): boolean => tags.namesOn(id).some(isWanted);
      // The order up to a commit is certain once everything ahead of that commit is.
      const order = await history.settle([tip], () => {
        const known = topological(tip, hasWanted);
        return commitsAhead(tip, known.slice(-1).find(hasWanted)) && known;
      });
      const last = order.slice(-1).find(hasWanted);
      if (!last) checkout.requireAllTags();
      const earlier = order.flatMap((commit) => (commit === last ? [] : tags.namesOn(commit.id)));
      const wanted = last ? tags.namesOn(last.id).filter(isWanted) : [];
      return [...earlier, ...(last && wanted.length > 1 ? await newestFirst(checkout, wanted, last.id) : wanted)];
    },
    distance: async (tag) => {
      const id = tag && tags.list.get(tag);
      const base = id ? history.graph.get(id) : undefined;
      return (await history.settle(base && tip !== head ? [head, base] : [head], () => commitsAhead(head, base)))
        .length;
    },
  };
}

export function archiveSnapshot({ tag, distance, ...archive }: Archive): Snapshot {
  return { ...archive, ...fromDistances(tag === undefined ? [] : [{ name: tag, distance }], distance) };
}

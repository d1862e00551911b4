/** Helpers that Node 20's Map and Set lack. */

export function append<K, T>(groups: Map<K, T[]>, key: K, item: T): void {
  const group = groups.get(key);
  if (group) group.push(item);
  else groups.set(key, [item]);
}

export function groupBy<K, T>(items: Iterable<T>, keyOf: (item: T) => K): Map<K, T[]> {
  const groups = new Map<K, T[]>();
  for (const item of items) append(groups, keyOf(item), item);
  return groups;
}

type Cache<K, T> = Pick<Map<K, T>, 'get' | 'has'> & { set(key: K, answer: T): unknown };

/** Returns the cached value for the key, or computes and caches it, even if it is undefined. */
export function once<K, T>(cache: Cache<K, T>, key: K, compute: () => T): T {
  const known = cache.get(key);
  if (known !== undefined || cache.has(key)) return known as T;
  const answer = compute();
  cache.set(key, answer);
  return answer;
}

/** Returns the start nodes and every node that is reachable from them. */
export function reachable<T>(starts: Iterable<T>, neighboursOf: (from: T) => Iterable<T>): Set<T> {
  const reached = new Set(starts);
  for (const from of reached) for (const next of neighboursOf(from)) reached.add(next);
  return reached;
}

/** Helpers that Node 20's Map lacks. */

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

interface Cache<K, T> {
  get(key: K): T | undefined;
  set(key: K, answer: T): unknown;
}

/** Returns the cached value for the key, or computes and caches it. */
export function once<K, T>(cache: Cache<K, T>, key: K, compute: () => T): T {
  const known = cache.get(key);
  if (known !== undefined) return known;
  const answer = compute();
  cache.set(key, answer);
  return answer;
}

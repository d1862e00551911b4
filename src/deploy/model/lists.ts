/** The bounded lists of the deployment state. */

/** How many of each the state keeps. Its size is limited, and an environment may have hundreds of packages. */
export const KEPT = {
  pending: 4,
  failed: 4,
  ended: 3,
  releases: 4,
  verified: 10,
  evictions: 20,
  dispatches: 20,
  heads: 20,
  tips: 6,
};

export function without<T>(items: readonly T[] | undefined, isDropped: (item: T) => boolean): T[] | undefined {
  const kept = items?.filter((item) => !isDropped(item));
  return kept?.length ? kept : undefined;
}

/** The item goes last, in place of an equal one. */
export function appended<T>(
  items: readonly T[] | undefined,
  item: T,
  most: number,
  isTwin = (other: T) => other === item,
): T[] {
  return [...(without(items, isTwin) ?? []), item].slice(-most);
}

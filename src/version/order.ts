/** Negative if the first of two values is the lower, positive if it is the higher, and 0 for a tie. */
export type Order = number;

export function compareValues<T extends bigint | number | string>(a: T, b: T): Order {
  return a < b ? -1 : Number(a > b);
}

/** Compares item by item. If one list is the start of the other, the longer one is higher. */
export function compareLists<T>(a: readonly T[], b: readonly T[], compare: (a: T, b: T) => Order): Order {
  for (let index = 0; index < Math.min(a.length, b.length); index++) {
    const order = compare(a[index] as T, b[index] as T);
    if (order) return order;
  }
  return compareValues(a.length, b.length);
}

/** Compares release numbers. Missing ones count as zero, so 1.2 equals 1.2.0. */
export function compareNumbers(a: readonly bigint[], b: readonly bigint[]): Order {
  for (let index = 0; index < Math.max(a.length, b.length); index++) {
    const order = compareValues(a[index] ?? 0n, b[index] ?? 0n);
    if (order) return order;
  }
  return 0;
}

export function isNumeric(identifier: string): boolean {
  return /^\d+$/.test(identifier);
}

/** Compares identifiers. SemVer ranks numbers below words; PEP 440 ranks them above. */
export function compareIdentifiers(a: string, b: string, numbers: 'low' | 'high'): Order {
  if (isNumeric(a) && isNumeric(b)) return compareValues(BigInt(a), BigInt(b));
  if (isNumeric(a) === isNumeric(b)) return compareValues(a, b);
  return isNumeric(a) === (numbers === 'low') ? -1 : 1;
}

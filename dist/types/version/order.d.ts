/** Negative if the first of two values is the lower, positive if it is the higher, and 0 for a tie. */
export type Order = number;
export declare function compareValues<T extends bigint | number | string>(a: T, b: T): Order;
/** Compares item by item. If one list is the start of the other, the longer one is higher. */
export declare function compareLists<T>(a: readonly T[], b: readonly T[], compare: (a: T, b: T) => Order): Order;
/** Missing numbers count as zero, so 1.2 equals 1.2.0. */
export declare function compareNumbers(a: readonly bigint[], b: readonly bigint[]): Order;
export declare function isNumeric(identifier: string): boolean;
/** SemVer ranks numbers below words; PEP 440 ranks them above. */
export declare function compareIdentifiers(a: string, b: string, numbers: 'low' | 'high'): Order;

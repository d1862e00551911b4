import type { Package } from './package.js';

/** The graph of dependencies, which may have cycles. */

interface Visit {
  readonly member: Package;
  readonly index: number;
  readonly waiting: string[];
  /** The earliest unplaced package that this one leads back to. */
  lowest: number;
}

/**
 * Each package after those that its `edges` name, and otherwise by name. The members of a cycle come as one group, after
 * all that any of them leads to. This is Tarjan's algorithm, with a stack of its own so that no chain is too long for it.
 */
function inGroups(packages: readonly Package[], edges: (member: Package) => readonly string[]): Package[][] {
  const groups: Package[][] = [];
  const byName = new Map(packages.map((member) => [member.name, member]));
  const visits = new Map<string, Visit>();
  const placed = new Set<Package>();
  const unplaced: Package[] = [];
  const path: Visit[] = [];
  const enter = (name: string): void => {
    const member = byName.get(name);
    if (!member || visits.has(name)) return;
    const visit = { member, index: visits.size, lowest: visits.size, waiting: edges(member).toSorted().reverse() };
    visits.set(name, visit);
    path.push(visit);
    unplaced.push(member);
  };
  for (const name of [...byName.keys()].sort()) {
    enter(name);
    for (let visit = path.at(-1); visit; visit = path.at(-1)) {
      const next = visit.waiting.at(-1);
      if (next === undefined) {
        path.pop();
        if (visit.lowest < visit.index) continue;
        const cycle = unplaced.splice(unplaced.lastIndexOf(visit.member));
        groups.push(cycle.sort((a, b) => (a.name < b.name ? -1 : 1)));
        for (const member of cycle) placed.add(member);
      } else if (visits.has(next) || !byName.has(next)) {
        const other = visits.get(next);
        if (other && !placed.has(other.member)) visit.lowest = Math.min(visit.lowest, other.lowest);
        visit.waiting.pop();
      } else enter(next);
    }
  }
  return groups;
}

/** Dependencies come first. In a cycle, development dependencies are ignored: a test kit follows the library that it tests. */
export function inPublishingOrder(packages: readonly Package[]): Package[] {
  const atRunTime = ({ dependsOn, requires }: Package): string[] => requires.filter((name) => dependsOn.includes(name));
  return inGroups(packages, ({ dependsOn, requires }) => [...dependsOn, ...requires]).flatMap((cycle) =>
    cycle.length > 1 ? inGroups(cycle, atRunTime).flat() : cycle,
  );
}

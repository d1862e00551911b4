/** Returns the start nodes and every node that is reachable from them. */
export function reachable<T>(starts: Iterable<T>, stepsFrom: (from: T) => Iterable<T>): Set<T> {
  const reached = new Set(starts);
  for (const from of reached) for (const next of stepsFrom(from)) reached.add(next);
  return reached;
}

import picomatch from 'picomatch';

/** As in a workflow's `branches:`: `*` stops at a slash, `**` does not, and a later `!pattern` takes a match back. */
export function matchesBranch(patterns: readonly string[], branch: string | undefined): boolean {
  const matches = (pattern: string): boolean =>
    Boolean(branch && pattern) && (pattern === branch || picomatch.isMatch(branch ?? '', pattern, { dot: true }));
  const last = patterns.findLast((pattern) => matches(pattern.replace(/^!/, '')));
  return last !== undefined && !last.startsWith('!');
}

/** Returns advice for an unmatched path that looks like several paths in one value, or else ''. */
export function listAdvice(path: string, flag: string): string {
  const isList = /[,\n]|^\[\s*["']/.test(path.replace(/\\.|\{[^{}]*\}/gs, ''));
  return isList ? ` A value is one path and is not split, so repeat ${flag} for each, or give each its own entry.` : '';
}

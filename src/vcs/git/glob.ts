/** The patterns of a workflow's `paths:`. They are matched without backtracking, so that no pattern can take long. */

/** One character, or a run of them. */
interface GlobToken {
  readonly accepts: (character: string) => boolean;
  readonly isOptional?: boolean;
  readonly repeats?: boolean;
}

/** `**` with a slash on both sides stands for any number of whole folders, or none. */
const FOLDERS: GlobToken = { accepts: () => true, isOptional: true, repeats: true };
const ANYTHING: GlobToken = { ...FOLDERS };
const NAME: GlobToken = { ...FOLDERS, accepts: (character) => character !== '/' };

const TOKEN = /\\.|(?<=^|\/)\*{2,}\/|\*+|\[[!^]?[^\]/]+\]|./gsu;
const PLAIN_TOKEN = /\\.|(?<=^|\/)\*{2,}\/|\*+|./gsu;

export function escapeGlob(text: string): string {
  return text.replace(/[\\*?+[\]!{}]/g, '\\$&');
}

export function unescapeGlob(pattern: string): string {
  return pattern.replace(/\\(.)/gsu, '$1');
}

/** The file or folder that a pattern starts with, up to its first part that is not plain text. */
export function fixedPart(pattern: string): string {
  const parts = pattern.split('/');
  const end = parts.findIndex((part) => /[*?+[]/.test(part.replace(/\\./gsu, '')));
  // A slash before `?` or `+` is itself optional or repeated.
  const isSlashOpen = /^[?+]/.test(parts[end] ?? '');
  return unescapeGlob((end < 0 ? parts : parts.slice(0, Math.max(0, end - Number(isSlashOpen)))).join('/'));
}

function characterClass(token: string): GlobToken {
  const isNegated = /^\[[!^]./.test(token.slice(0, -1));
  const ranges = [...token.slice(isNegated ? 2 : 1, -1).matchAll(/(.)(?:-(.))?/gsu)];
  const holds = (character: string): boolean =>
    ranges.some(([, first = '', last = first]) => first <= character && character <= last);
  return { accepts: (character) => character !== '/' && holds(character) !== isNegated };
}

function tokenOf(token: string): GlobToken {
  if (token.startsWith('*')) return token.endsWith('/') ? FOLDERS : token.length > 1 ? ANYTHING : NAME;
  if (token.startsWith('[') && token.length > 1) return characterClass(token);
  const wanted = unescapeGlob(token);
  return { accepts: (character) => character === wanted };
}

function parse(pattern: string): GlobToken[] {
  const steps: GlobToken[] = [];
  for (const token of pattern.match(TOKEN) ?? []) {
    const previous = token === '?' || token === '+' ? steps.pop() : undefined;
    if (!previous) steps.push(tokenOf(token));
    else if (previous === FOLDERS) steps.push(previous, tokenOf(token));
    else steps.push(token === '?' ? { ...previous, isOptional: true } : { ...previous, repeats: true });
  }
  return steps;
}

/** Matches a path without backtracking, by keeping every position at which the tokens so far can end. */
function matchesTokens(steps: readonly GlobToken[], path: readonly string[]): boolean {
  let ends = [true];
  for (const step of steps) {
    const next = [Boolean(step.isOptional && ends[0])];
    let isRunning = false;
    for (const [index, character] of path.entries()) {
      isRunning = (ends[index] === true || (isRunning && step.repeats === true)) && step.accepts(character);
      const canEnd = isRunning && (step !== FOLDERS || character === '/');
      next.push(canEnd || Boolean(step.isOptional && ends[index + 1]));
    }
    if (!next.includes(true)) return false;
    ends = next;
  }
  return ends[path.length] === true;
}

/**
 * Adds two things to a workflow's rules. A pattern without `*` also matches all that is in a folder of that name. And
 * `?`, `+` and `[` also match themselves, so that `c++/**` and `app/[id]` need no escapes.
 */
export function globMatcher(pattern: string): (path: string) => boolean {
  const fixed = fixedPart(pattern);
  const literal = unescapeGlob(pattern);
  const isWithin = (path: string, folder: string): boolean =>
    path.startsWith(folder) && (path.length === folder.length || path[folder.length] === '/');
  if (fixed === literal) return (path) => isWithin(path, fixed);

  const plainTokens = pattern.match(PLAIN_TOKEN) ?? [];
  const hasStar = plainTokens.some((token) => token.startsWith('*'));
  const readings = /[?+[]/.test(pattern) ? [parse(pattern), plainTokens.map(tokenOf)] : [parse(pattern)];
  return (path) => {
    if (!path.startsWith(fixed)) return false;
    if (!hasStar && isWithin(path, literal)) return true;
    const characters = Array.from(path);
    return readings.some((steps) => matchesTokens(steps, characters));
  };
}

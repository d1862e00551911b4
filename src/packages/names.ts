import { nearest } from '../base/choices.js';
import { quote, ZervError } from '../base/errors.js';
import { groupBy } from './groups.js';
import { lastPart } from './package.js';

const MOST_NAMED = 20;

/** Quoted names for a message, which stays short although a repository has hundreds of packages. */
export function listNames(names: readonly string[]): string {
  const more = names.length - MOST_NAMED;
  return names.slice(0, MOST_NAMED).map(quote).join(', ') + (more > 0 ? ` and ${more} more` : '');
}

/** Finds the package that a user means. A scope may be left out where only one package has the rest of the name. */
export class Names {
  private readonly all: ReadonlySet<string>;
  private readonly byLastPart: ReadonlyMap<string, readonly string[]>;

  constructor(names: readonly string[]) {
    this.all = new Set(names);
    this.byLastPart = groupBy(names, lastPart);
  }

  matching(given: string): readonly string[] {
    return this.all.has(given) ? [given] : (this.byLastPart.get(given) ?? []);
  }

  /** `place` says where the name stands, if not among the options. */
  resolve(given: string, place = ''): string {
    const matches = this.matching(given);
    if (matches[0] !== undefined && matches.length === 1) return matches[0];
    if (matches.length) {
      throw new ZervError(
        `The package ${quote(given)}${place} could be any of ${listNames(matches)}. Give the whole name.`,
      );
    }
    const names = [...this.all];
    const guess = nearest(given, [...names, ...this.byLastPart.keys()]);
    const hint = guess === undefined ? '' : `Did you mean ${listNames(this.matching(guess))}? `;
    throw new ZervError(`Unknown package ${quote(given)}${place}. ${hint}Use one of: ${listNames(names)}.`);
  }
}

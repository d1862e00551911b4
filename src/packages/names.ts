import { nearest } from '../base/choices.js';
import { listNames, quote, ZervError } from '../base/errors.js';
import { groupBy } from '../base/maps.js';
import { matchesWildcards } from '../base/wildcards.js';
import { lastPart } from './package.js';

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

  /** A name, or a pattern for whole names in which `*` stands for any text. */
  expand(given: string, place = ''): string[] {
    if (!given.includes('*')) return [this.resolve(given, place)];
    const matches = [...this.all].filter((name) => matchesWildcards(given, name));
    if (matches.length) return matches;
    throw new ZervError(
      `The pattern ${quote(given)}${place} matches no package. They are: ${listNames([...this.all])}.`,
    );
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

import { basename } from 'node:path';
import { pathFrom } from '../../base/paths.js';
import { spanAt, spansOf } from '../../base/syntax.js';
import { VERSION_FILES } from '../../workspaces/manifests.js';
import { placesOf, type Chosen, type Context, type Place } from '../format.js';
import { placesIfAny } from '../formats/index.js';

/** Files outside a manifest that hold a project's version by convention. They count only if `isOwn` knows the value. */

/** A frozen `bundle install` fails unless Gemfile.lock has the gem's own version, as RubyGems spells it. */
function inGemLock(folder: string, { sources }: Context): Place[] {
  const lock = sources.get(folder, 'Gemfile.lock');
  const [, name = '', value] = /^ {2}remote: \.\s+specs:\s+([\w.-]+) \(([\w.]+)/m.exec(lock?.text ?? '') ?? [];
  if (!lock || !value) return [];
  // A platform may follow the version, and the list of checksums repeats it.
  const lines = new RegExp(`^( {2}| {4})${`${name} (${value}`.replace(/[.(]/g, '\\$&')}(?=[)-])`, 'gm');
  const spans = spansOf(lines, lock.text).map(({ end }) => spanAt(end - value.length, value));
  return placesOf(lock, spans, ({ semver }) => semver.replaceAll('-', '.pre.'));
}

export function conventionalFiles(folder: string, isOwn: (version: string) => boolean, context: Context): Chosen[] {
  const { sources } = context;
  const withOwnVersion = (paths: readonly string[]): Chosen[] =>
    paths.flatMap((path) => {
      const places = sources.reach(path) ? placesIfAny(sources.ifReadable(path), context) : [];
      return places[0] && isOwn(places[0].value) ? [{ file: places[0].file, places }] : [];
    });
  const glob = (...patterns: string[]): string[] => sources.glob(patterns, folder);

  const [gemspec, otherGemspec] = sources.matching(['*.gemspec'], folder);
  const isRequired = (path: string): boolean =>
    !!gemspec?.text.includes(pathFrom(folder, path).slice('lib/'.length, -3));
  const constants = gemspec && !otherGemspec ? withOwnVersion(glob('lib/**/version.rb').filter(isRequired)) : [];

  const words = new Set(sources.get(folder, 'setup.py')?.text.match(/\w+/g));
  const isRead = (path: string): boolean =>
    basename(path) !== 'setup.py' &&
    pathFrom(folder, path.slice(0, -3))
      .split('/')
      .every((name) => words.has(name) || /^(src|__init__)$/.test(name));
  const modules = words.size ? glob('{,src/}*.py', '{,src/}*/*.py').filter(isRead) : [];

  return [
    ...withOwnVersion([...glob(...VERSION_FILES), ...modules]),
    ...constants.map(({ file, places }) => ({ file, places: [...places, ...inGemLock(folder, context)] })),
  ];
}

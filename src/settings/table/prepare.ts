import { quote, ZervError } from '../../base/errors.js';
import { asList, asRecord, asText, isRecord, optional } from '../../base/values.js';
import { parseJsonPath } from '../json-path.js';
import { settingsWith, type OutputGroup } from '../setting.js';
import { boolean, configOnly } from '../types.js';

function readSections(what: string, value: unknown): Readonly<Record<string, string>> {
  const entries = Object.entries(asRecord(what, value)).map(([type, given]): [string, string] => {
    // With an underscore it is a setting that was added at the end of the file.
    if (!/^[a-z\d]+$/i.test(type)) {
      throw new ZervError(
        `${quote(type)} in ${what} is no commit type. Give each type, such as docs, a line of its own, and put settings above this table.`,
      );
    }
    const heading = asText(`The heading of ${type} in ${what}`, given);
    if (/^[^\s#].{0,200}$/.test(heading.trim())) return [type, heading];
    throw new ZervError(`${quote(heading)} in ${what} is no heading. Give one short line, without the leading #.`);
  });
  return Object.fromEntries(entries);
}

export function readChangelog(what: string, value: unknown): string | boolean {
  if (typeof value === 'boolean' || (typeof value === 'string' && !/^(true|false|\s*)$|[/\\]$/i.test(value)))
    return value;
  throw new ZervError(`${what} is ${quote(value)}. Give a file's name in quotes, or false without quotes.`);
}

/** An entry of `extra_files`. `path` is a pattern. */
export interface ExtraFile {
  readonly path: string;
  readonly jsonpath?: string;
}

export function readExtraFiles(what: string, value: unknown): readonly ExtraFile[] {
  return asList(what, value).map((entry) => {
    if (!isRecord(entry)) return { path: asText(`Each entry of ${what}`, entry) };
    const fields = asRecord(`an entry of ${what}`, entry, ['path', 'jsonpath']);
    const jsonpath = optional(asText, `jsonpath in ${what}`, fields.jsonpath);
    if (jsonpath !== undefined) parseJsonPath(`jsonpath in ${what}`, jsonpath);
    return { path: asText(`path in ${what}`, fields.path), jsonpath };
  });
}

const inRelease = { config: ['release'] } as const;

/** Notes, `zerv prepare` and the release pull request. */
export const PREPARE_SETTINGS = settingsWith(inRelease, {
  sections: {
    type: configOnly(readSections),
    description: "A map from a commit's type to its heading in the notes. The headings come in this order.",
  },
  pullRequest: {
    type: boolean,
    description: 'Keep the next release in a pull request, and tag it when that is merged.',
  },
  changelog: {
    type: configOnly(readChangelog),
    description: "The changelog, from each package's folder, or `false`. The default is `CHANGELOG.md`.",
  },
  extraFiles: {
    type: configOnly(readExtraFiles),
    description:
      "More files to update in the release commit, from each package's folder: patterns or `{ path, jsonpath }`.",
  },
});

export const PREPARE_OUTPUTS: readonly OutputGroup[] = [
  {
    action: ['release'],
    workflow: true,
    outputs: {
      'release-pull-request':
        'With `pull_request`: the number of the open release pull request; empty if there is none.',
      'earlier-tags':
        'With `pull_request`: a JSON list of the tags that this run released on an earlier commit, in place of a run that was lost.',
    },
  },
];

import { ZervError } from '../base/errors.js';
import { isRecord, type Fields } from '../base/values.js';
import type { Pyproject } from '../stamp/poetry/pyproject.js';
import { hatchBuildHooks, normalName, tableAt } from '../workspaces/manifests.js';

/** Settings of the tool that gave the version before. To ignore a tag pattern among them would build an old version. */

/** Tables that only such a tool reads. */
const TABLES = [
  'uv-dynamic-versioning',
  'hatch.metadata.hooks.uv-dynamic-versioning',
  'setuptools_scm',
  'vcs-versioning',
  'setuptools-git-versioning',
  'versioneer',
  'versioningit',
];

/** By a key's name, in which `-` stands for `_` too. The first that matches holds. */
const REPLACEMENTS: readonly (readonly [key: RegExp, instead: string])[] = [
  [/^fallback-version$|^default-version$/, 'fallback-version under [tool.zerv]'],
  [
    /pattern|regex|describe|^(tag-)?prefix$|^tag-filter$|^match$/,
    'tag_prefix in zerv.toml, if tags have more than a v before the version',
  ],
  [/^local-scheme$|^metadata$/, 'public = true under [tool.zerv], to leave out the + part'],
  [
    /scheme|format|style|bump|commit|dirty|^escape-with$|^tagged-metadata$/,
    'schema and branch_rules under [flow] in zerv.toml',
  ],
  [/template$/, 'a committed file with the placeholder 0.0.0, or with Hatch [tool.hatch.build.hooks.version]'],
  [/write|version-?file/, 'version-file under [tool.zerv], or with Hatch under [tool.hatch.build.hooks.zerv]'],
  [/^strict$/, 'strict under [tool.zerv]'],
  [/^ignore-untracked$/, 'ignore_untracked in zerv.toml'],
  [/^from-file$/, 'the variable ZERV_BYPASS'],
  [/dependencies$/, 'plain requirements under [project]'],
];

const KEEP_FILE_FINDER =
  ' Keep setuptools-scm in requires, since it also adds the files that git tracks to the wheel and the sdist.';

function keysIn(table: Fields): string[] {
  return Object.entries(table).flatMap(([key, value]) =>
    isRecord(value) && !/^(from-file|bump|optional-dependencies)$/.test(key) ? keysIn(value) : [key],
  );
}

function refusal(what: string, settings: Fields, note = ''): ZervError {
  const advice = keysIn(settings).map((key) => {
    const instead = REPLACEMENTS.find(([name]) => name.test(key.replaceAll('_', '-')))?.[1];
    return instead ? ` In place of ${key}, use ${instead}.` : ` Nothing has to replace ${key}.`;
  });
  return new ZervError(`zerv gives the version, and does not read ${what}. Remove that.${advice.join('')}${note}`);
}

/** Hatchling would end in a traceback. With hatch-vcs still installed, its hook works with any version source. */
function refuseVcsHook(pyproject: Pyproject): void {
  const { requires } = tableAt(pyproject, 'build-system') ?? {};
  const hooks = hatchBuildHooks(pyproject, 'vcs');
  const required = [requires, ...hooks.map(({ dependencies }) => dependencies)].flat();
  if (required.some((each) => typeof each === 'string' && /^hatch-vcs\b/.test(normalName(each.trim())))) return;
  if (hooks[0]) throw refusal("hatch-vcs's build hook, hooks.vcs", hooks[0]);
}

export function refuseLeftovers(pyproject: Pyproject): void {
  const tool = (name: string): Fields | undefined => tableAt(pyproject, 'tool', ...name.split('.'));
  const { source, ...hatch } = tool('hatch.version') ?? {};
  const ofVcs = Object.entries(hatch).filter(([key]) => /^(tag.pattern|fallback.version|raw.options)$/.test(key));
  if (ofVcs.length) {
    const keys = ofVcs.map(([key]) => key).join(' and ');
    throw refusal(`hatch-vcs's ${keys} in [tool.hatch.version]`, Object.fromEntries(ofVcs));
  }
  for (const name of TABLES) {
    const table = tool(name);
    if (table) throw refusal(`[tool.${name}]`, table, name === 'setuptools_scm' ? KEEP_FILE_FINDER : '');
  }
  const { source: ofPdm, ...pdm } = tool('pdm.version') ?? {};
  if (ofPdm === 'scm') throw refusal('[tool.pdm.version]', pdm);
  if (source === 'vcs' || source === 'uv-dynamic-versioning') throw refusal('[tool.hatch.version]', {});
  refuseVcsHook(pyproject);
}

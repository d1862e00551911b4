// The JSON schema of zerv.toml. It never refuses what the product reads, and catches wrong keys, types and choices.
import { configKey, product, SETTINGS } from './table.js';

const { types, LABELS, POST_MODES, PRESETS } = product;

const TEXT = { type: 'string' };
const BOOLEAN = { type: 'boolean' };
const NUMBER = { type: ['integer', 'string'], minimum: 0, pattern: String.raw`^\s*\d+\s*$` };
const listOf = (items) => ({ type: 'array', items });
const mapOf = (values) => ({ type: 'object', additionalProperties: values });
const tableOf = (properties) => ({ type: 'object', properties, additionalProperties: false });
const described = (description, shape) => ({ description, ...shape });

const RELEASE_RULE = {
  ...tableOf({
    type: described("A glob for the commit's type.", TEXT),
    scope: described("A glob for the commit's scope.", TEXT),
    subject: described("A glob for the commit's subject.", TEXT),
    breaking: described('Whether the commit is a breaking change.', BOOLEAN),
    revert: described('Whether the commit is a revert.', BOOLEAN),
    release: described('What a matching commit releases.', { enum: ['major', 'minor', 'patch', false] }),
  }),
  required: ['release'],
};

const BRANCH_RULE_KEYS = {
  pattern: described('A branch name, `prefix/*` or `*`.', TEXT),
  pre_release_label: described("The label of the branch's versions.", { enum: LABELS }),
  pre_release_num: described('The number after the label, for a rule that names one branch.', NUMBER),
  post_mode: described('What the post number counts.', { enum: POST_MODES }),
};
const BRANCH_RULE = {
  ...tableOf(BRANCH_RULE_KEYS),
  // The product takes hyphens too. As patterns, editors accept them without offering them.
  patternProperties: Object.fromEntries(
    Object.entries(BRANCH_RULE_KEYS).map(([key, shape]) => [`^${key.replaceAll('_', '[-_]')}$`, shape]),
  ),
  required: ['pattern'],
};

const EXTRA_FILE = {
  ...tableOf({
    path: described('A pattern of files.', TEXT),
    jsonpath: described('Where the version stands in JSON, YAML or TOML, such as `$.info.version`.', TEXT),
  }),
  type: ['string', 'object'],
  required: ['path'],
};

/** The shapes of the common types, by the function that reads them. */
const BY_READER = new Map([
  [types.text.fromConfig, TEXT],
  [types.boolean.fromConfig, BOOLEAN],
  [types.list.fromConfig, listOf(TEXT)],
  [types.amount.fromConfig, NUMBER],
  [types.wholeNumber.fromConfig, NUMBER],
  [types.duration.fromConfig, { ...TEXT, pattern: String.raw`^\s*\d{1,6} ?[smhd]\s*$` }],
]);

const BRANCH_PATTERNS = listOf({ ...TEXT, pattern: String.raw`^\S*$` });

/** The shapes of the settings that have a reader of their own. */
const BY_NAME = {
  schema: { enum: PRESETS },
  branchRules: { ...listOf(BRANCH_RULE), type: ['array', 'string'] },
  discoverPackages: { ...listOf(TEXT), type: ['boolean', 'array'] },
  packageTables: mapOf({ $ref: '#/definitions/package' }),
  rules: listOf({ $ref: '#/definitions/releaseRule' }),
  channels: mapOf({ ...TEXT, pattern: '^[A-Za-z]+(-[A-Za-z]+)*$' }),
  sections: { ...mapOf(TEXT), propertyNames: { pattern: String.raw`^\w+$` } },
  after: { ...listOf(TEXT), type: ['string', 'array'] },
  changelog: { type: ['string', 'boolean'] },
  requiredChecks: listOf({ ...TEXT, pattern: String.raw`\S` }),
  extraFiles: listOf(EXTRA_FILE),
  releaseBranches: BRANCH_PATTERNS,
  preReleaseBranches: BRANCH_PATTERNS,
};

function shapeOf({ name, type }) {
  if (type.choices) return type.placeholder === 'list' ? listOf({ enum: type.choices }) : { enum: type.choices };
  const shape = BY_NAME[name] ?? BY_READER.get(type.fromConfig);
  if (shape) return shape;
  throw new Error(`The setting ${name} has a type of its own. Add its shape to scripts/generate/schema.js.`);
}

function keysOf(table) {
  const keyOf = (setting) => described(setting.description, { ...shapeOf(setting), default: setting.default });
  const settings = SETTINGS.filter(({ config }) => config?.includes(table));
  return Object.fromEntries(settings.map((setting) => [configKey(setting), keyOf(setting)]));
}

const RELEASE_KEYS = keysOf('release');
const ownOf = (key, more = '') => ({
  ...RELEASE_KEYS[key],
  description: `As in \`[release]\`, for this package${more}.`,
});

/** src/packages/tables.ts reads these, and a test compares the two lists. */
const PACKAGE_KEYS = {
  include_paths: described("The package's files, from the repository's root. Required unless it is discovered.", {
    ...listOf(TEXT),
    minItems: 1,
  }),
  tag_prefix: described('What its tags start with. Without this, it keeps the format that its tags have.', TEXT),
  depends_on: described('The packages that it needs at run time, instead of the discovered ones.', listOf(TEXT)),
  release: described('With `false`, it has versions and can be deployed, but is never tagged.', BOOLEAN),
  shared_paths: described('Files outside its folder that count for it too, such as a lock file.', listOf(TEXT)),
  dev_dependencies: described('Whether its development dependencies count as dependencies.', BOOLEAN),
  rules: ownOf('rules'),
  first_version: ownOf('first_version'),
  feat_below_1: ownOf('feat_below_1'),
  changelog: ownOf('changelog', " and from the repository's root. Packages may share one"),
  extra_files: ownOf('extra_files', " and from the repository's root"),
};

/** The tables of zerv.toml by their headings, each with its keys. */
export const TABLES = {
  '': described('These keys come before the first table.', tableOf(keysOf('top'))),
  '[flow]': described('For `zerv flow`, `zerv stamp` and the action.', tableOf(keysOf('flow'))),
  '[version]': described('For `zerv version`.', tableOf(keysOf('version'))),
  '[release]': described('For `release`, `zerv next` and `zerv prepare`.', tableOf(RELEASE_KEYS)),
  '[packages.NAME]': described(
    'One package of a monorepo. A `*` in the name stands for any text.',
    tableOf(PACKAGE_KEYS),
  ),
  '[deploy]': described("For all environments. The default branch's file counts.", tableOf(keysOf('deploy'))),
  '[environments.NAME]': described(
    "One environment. The default branch's file counts.",
    tableOf(keysOf('environment')),
  ),
};

export const SCHEMA = {
  $schema: 'http://json-schema.org/draft-07/schema#',
  $comment: 'Written by `npm run generate` from src/settings/.',
  title: 'zerv.toml',
  ...tableOf({
    ...TABLES[''].properties,
    flow: TABLES['[flow]'],
    version: TABLES['[version]'],
    release: TABLES['[release]'],
    deploy: TABLES['[deploy]'],
    environments: described('A table for each environment.', mapOf(TABLES['[environments.NAME]'])),
  }),
  definitions: { package: TABLES['[packages.NAME]'], releaseRule: RELEASE_RULE },
};

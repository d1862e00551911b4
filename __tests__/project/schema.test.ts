import { expect, test } from '@jest/globals';
import { Ajv } from 'ajv';
import { readFileSync } from 'node:fs';
import { parse } from 'smol-toml';
import { ZervError } from '../../src/base/errors.js';
import { readTable } from '../../src/packages/declare.js';
import { policyOf } from '../../src/release/policy.js';
import { readConfigText } from '../../src/settings/config-file.js';
import { blocksOf, PAGES } from '../support/pages.js';

const read = (path) => readFileSync(path, 'utf8');
const validate = new Ajv({ strict: true, verbose: true, allowUnionTypes: true, allowMatchingProperties: true }).compile(
  JSON.parse(read('zerv.schema.json')),
);
const problemsIn = (text) => (validate(parse(text)) ? [] : validate.errors);

/** Some values are checked only by the command that uses them. */
function readAsProduct(text) {
  const { top, release } = readConfigText('zerv.toml', text);
  policyOf(release);
  for (const [name, table] of Object.entries(top.packageTables ?? {})) {
    policyOf({ rules: readTable(name, table).settings.rules });
  }
}

const isManifest = (text) =>
  ['project', 'tool', 'build-system', 'package', 'workspace'].some((key) => key in parse(text));
const DOCUMENTED = PAGES.flatMap((page) => blocksOf(page, 'toml').map((text, index) => [`${page} ${index + 1}`, text]));

test.each([
  ...DOCUMENTED.filter(([, text]) => !isManifest(text)),
  ...['zerv.toml', '__tests__/released/56500fa/zerv.toml'].map((path) => [path, read(path)]),
  ['an empty file', ''],
  ['a number in quotes', 'flow.hash_branch_len = "5"'],
  ['branch rules as text', 'flow.branch_rules = "[]"'],
  [
    'a branch rule with hyphens',
    'flow.branch_rules = [{ pattern = "*", pre-release-label = "rc", post-mode = "tag" }]',
  ],
  ['folders of workspaces', 'discover_packages = ["web"]'],
  ['no changelog', 'release.changelog = false'],
  ['rules of a package', 'packages."@a/*".rules = [{ release = false }]'],
])('the schema and the product accept %s', (_, text) => {
  readAsProduct(text);
  expect(problemsIn(text)).toEqual([]);
});

test.each([
  'tag-prefix = "a"',
  'tag_prefix = 1',
  'include_paths = "a"',
  'schema = "standart"',
  'ignore_untracked = "true"',
  'discover_packages = "all"',
  'flow = 1',
  'flow.hash_branch_len = -1',
  'flow.hash_branch_len = "five"',
  'flow.branch_rules = [{ pre_release_label = "rc" }]',
  'flow.branch_rules = [{ pattern = "*", pre_release_label = "gamma" }]',
  'flow.branch_rules = [{ pattern = "*", pre-release-label = "gamma" }]',
  'version.post_mode = "tag"',
  'release.bump = "huge"',
  'release.release_branches = ["main 1.x"]',
  'release.rules = [{ type = "docs" }]',
  'release.rules = [{ release = "false" }]',
  'release.rules = [{ release = true }]',
  'release.channels.next = "beta.1"',
  'release.sections.feat = true',
  'release.sections."feat, fix" = "Changes"',
  'release.changelog = 1',
  'packages.api = "apps/api"',
  'packages.api.include_paths = []',
  'packages.api.feat_below_1 = "major"',
  'packages.api.rules = [{ release = "all" }]',
  'deploy.after = "n"',
  'environments = ["n", "p"]',
  'environments.p.deploy = "tags"',
  'environments.p.hold_for = "3 days"',
  'environments.p.hold_for = 3',
  'environments.p.require = ["green"]',
])('the schema and the product refuse %s', (text) => {
  expect(() => readAsProduct(text)).toThrow(ZervError);
  expect(problemsIn(text)).not.toEqual([]);
});

test.each([
  'unknown = 1',
  'flow.unknown = 1',
  'flow.branch_rules = [{ pattern = "*", unknown = 1 }]',
  'version.unknown = 1',
  'release.unknown = 1',
  'release.rules = [{ release = false, unknown = 1 }]',
  'packages.api.unknown = 1',
  'deploy.unknown = 1',
  'environments.p.unknown = 1',
])('for %s, the schema offers the keys that the product names', (text) => {
  const offered = Object.keys(problemsIn(text)[0].parentSchema.properties);
  const named = () => {
    try {
      readAsProduct(text);
    } catch ({ message }) {
      return /Use one of: (.*)\.$/.exec(message)[1].split(', ');
    }
  };
  expect(offered.sort()).toEqual(named().sort());
});

import { expect, test } from '@jest/globals';
import { readDeclared } from '../../src/settings/config-file.js';

const read = (text) => readDeclared('zerv.toml', text);

test('environments come after those that they wait for, with every key read', () => {
  const text = `
    [environments.production]
    after = "staging"
    deploy = "releases"
    require = ["approved"]
    allowed_branches = ["release/**"]
    services = ["api"]
    [environments.staging]
    hold_for = "3d"
    branch = "develop"
    [deploy]
    github_deployments = true
    lock_prefix = "shop-"`;
  expect(read(text)).toEqual({
    ...{ lockPrefix: 'shop-', githubDeployments: true, commentOnFailure: false, requiredChecks: [] },
    environments: [
      { name: 'staging', branch: 'develop', deploy: 'commits', holdFor: 3 * 86_400_000, after: [], require: [] },
      {
        ...{ name: 'production', after: ['staging'], deploy: 'releases', require: ['approved'] },
        ...{ allowedBranches: ['release/**'], services: ['api'] },
      },
    ],
  });
});

test('a file that says nothing of deployments has no rules, whatever else is wrong with it', () => {
  expect([read(''), read('tag_prefix = 1\n[flwo]')]).toEqual([undefined, undefined]);
});

test.each([
  ['[environments.a]\nafter = "b"\n[environments.b]\nafter = "a"', "circle: 'a' after 'b' after 'a'"],
  ['[environments.a]\n[environments.b]\nafter = ["a", "b"]', "circle: 'b' after 'b'"],
  ['[environments.a]\nafter = "a"', "circle: 'a' after 'a'"],
  ['[environments.staging]\n[environments.p]\nafter = "stagin"', "after of 'p': 'stagin'. Did you mean 'staging'?"],
  ['[environments.a]\n[environments.p]\nafetr = "a"', "line 3, column 1: Unknown key in [environments.p] 'afetr'"],
  ['[environment.p]', "Unknown key 'environment'. Did you mean 'environments'?"],
  ['[envs.p]', "Unknown key 'envs'"],
  ['environments = ["p"]', 'environments must be a map'],
  ['[environments]\np = "main"', 'environments.p must be a map'],
  [
    '[environments.p]\nhold_for = 3',
    'hold_for is \'3\'. Give a whole number and s, m, h or d in quotes, such as "3d".',
  ],
  ['[environments.p]\ndeploy = "release"', "Did you mean 'releases'?"],
  ['[environments.p]\nrequire = ["aproved"]', "Did you mean 'approved'?"],
  ['[environments.p]\n[release]\nafter = "a"', "Unknown key in [release] 'after'"],
  ['[environments.p', 'not valid TOML'],
])('%j is refused', (text, message) => {
  expect(() => read(text)).toThrow(message);
});

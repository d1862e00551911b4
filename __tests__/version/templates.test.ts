import { expect, test } from '@jest/globals';
import { withinTimeLimit } from '../../src/base/time-limit.js';
import { version } from '../../src/index.js';

const COMMIT = {
  ...{ source: 'none', tagVersion: '1.2.3-rc.4', distance: 5, custom: { team: 'web', ids: [3, 1, 2] } },
  ...{ bumpedBranch: 'Feature/007-Über', bumpedCommitHash: 'gabcdef0123', bumpedTimestamp: 1_700_000_000 },
};
const render = async (outputTemplate) => (await version({ ...COMMIT, outputTemplate })).output;

test.each([
  ['{{ major }}.{{ minor + 1 }}.{{ patch * 2 - 1 }}', '1.3.5'],
  ['{{ pre_release.label }}{{ pre_release.number }}/{{ post }}/{{ post | default(value="no") }}', 'rc4//no'],
  ['{{ semver_obj.base_part }} {{ pep440_obj.pre_release_part }} {{ bumped_commit_hash_short }}', '1.2.3 rc4 gabcdef0'],
  ['{{ sanitize(value=bumped_branch, preset="pep440") }}', 'feature.7.uber'],
  ['{{ sanitize(value=bumped_branch, separator="-", keep_zeros=true, max_length=12) }}', 'Feature-007'],
  ['{{ prefix(value=bumped_branch, length=4) }}{{ prefix_if(value=dev, prefix=".") }}', 'Feat'],
  ['{{ format_timestamp(value=bumped_timestamp, format="compact_date") }}', '20231114'],
  ['{{ bumped_timestamp | date(format="%G-W%V %H:%M") }}', '2023-W46 22:13'],
  ['{{ bumped_branch | split(pat="/") | last | replace(from="-", to="_") | lower }}', '007_über'],
  ['{{ bumped_branch | truncate(length=4, end="") | upper }} {{ bumped_branch | slugify }}', 'FEAT feature-007-uber'],
  ['{{ "a" ~ custom.team | upper }}', 'AWEB'],
  ['{{ custom.ids | sort | join(sep=".") }} {{ custom.ids.0 }} {{ custom["ids"] | length }}', '1.2.3 3 3'],
  ['{% if dirty %}a{% elif distance > 4 and bumped_branch is starting_with("F") %}b{% else %}c{% endif %}', 'b'],
  ['{% if nope is not defined and 2 in custom.ids and major is odd %}yes{% endif %}', 'yes'],
  ['{% for n in custom.ids %}{% if n == 2 %}{% break %}{% endif %}{{ loop.index }}:{{ n }} {% endfor %}', '1:3 2:1'],
  ['{% set next = major + 1 -%}  {{ next }} {#- note #}{% raw %}{{ x }}{% endraw %}', '2{{ x }}'],
])('%s', async (template, expected) => {
  expect(await render(template)).toBe(expected);
});

test.each([
  ['a\n {{ major', /line 2, column 10: expected '}}'/],
  ['{{ major | uper }}', /line 1, column 12: unknown filter 'uper'. Did you mean 'upper'/],
  ['{{ major / 0 }}', /division by zero/],
  ['{% include "/etc/passwd" %}', /the tag 'include' cannot be used/],
  ['{{ get_env(name="HOME") }}', /unknown function 'get_env'/],
  ['{{ semver.constructor }}', /'semver.constructor' is undefined/],
  ['{{ custom.__proto__ }}', /is undefined/],
])('%j is refused', async (template, message) => {
  await expect(render(template)).rejects.toThrow(message);
});

test('a template can be the value of an override or a bump', async () => {
  const options = { ...COMMIT, major: '{{ distance * 2 }}', bumpMinor: '{{ custom.ids.0 }}', schema: 'standard-base' };
  expect((await version(options)).output).toBe('10.5.0');
});

test('waiting for a busy machine does not count against the limit on work', () => {
  let starts = 0;
  const stallOnce = () => (++starts === 1 ? Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0) : 'done');
  expect([withinTimeLimit('It', stallOnce), starts]).toEqual(['done', 2]);
});

import { describe, expect, test } from '@jest/globals';
import { version } from '../../src/index.js';
import { testWith } from '../support/process.js';
import { realZerv } from './real.js';

const COMMIT = {
  ...{ source: 'none', tagVersion: '1.2.3', distance: 5, bumpedBranch: 'Feature/x-1' },
  custom: '{"ids": [3, 1, 2], "apps": [{"name": "a", "team": "web"}, {"name": "b", "team": "web"}]}',
};
const render = async (outputTemplate) => (await version({ ...COMMIT, outputTemplate })).output;

describe.each([
  ['{{ "dev" if distance > 0 else "final" }} {{ 1 if dirty else 2 if post else 3 }}', 'dev 3'],
  ['{{ pre_release?.label or "final" }} {{ post or 0 }} {{ custom?["name"] or bumped_branch }}', 'final 0 Feature/x-1'],
  ['{{ distance and "-dev" or "" }} {{ distance > 9 or major == 1 }}', '-dev true'],
  ['{% if pre_release.label == "rc" or custom.env in ["prod"] %}a{% else %}b{% endif %}', 'b'],
  ['{{ bumped_branch[:7] }} {{ bumped_branch[-1] }} {{ bumped_branch[::-1][:3] }}', 'Feature 1 1-x'],
  [
    '{{ custom.ids[-1] }} {{ custom.ids[1:] }} {{ custom.ids[9:-9:-2] }} {{ (custom.ids | sort)[0] }}',
    '2 [1, 2] [2, 3] 1',
  ],
  ['{{ {"main": "prod", ...{"Feature/x-1": "qa"} }[bumped_branch] }} {{ [0, ...custom.ids] }}', 'qa [0, 3, 1, 2]'],
  ['{{ [id * 2 for id in custom.ids if id is odd] | join(sep=".") }}', '6.2'],
  ['{{ distance // 2 }} {{ -7 // 2 }} {{ -7 // -2 }} {{ 2 * 2 ** 3 ** 2 }} {{ "a" < "b" }}', '2 -4 4 1024 true'],
  ['{{ post is none }} {{ post == none }} {{ major is integer }} {{ custom is map }}', 'true true true true'],
  ['{{ bumped_branch is starting_with(pat="Feat") }} {{ distance is not divisible_by(divisor=2) }}', 'true true'],
  ['{{ "" | default(value="x", boolean=true) }} {{ 0 | default(value=1) }} {{ post | default(value=2) }}', 'x 0 2'],
  ['{{ "--a--" | trim(pat="-") }} {{ bumped_branch | trim_start(pat="Feature/") }} {{ major | str }}', 'a x-1 1'],
  [
    '{{ "z" | int(base=36) }} {{ "<\'&>" | escape_xml }} {{ "a\nb" | indent(width=1) }}',
    '35 &lt;&apos;&amp;&gt; a\n b',
  ],
  [
    '{{ custom | keys | sort | join(sep=",") }} {{ (custom.apps | group_by(attribute="team"))["web"] | length }}',
    'apps,ids 2',
  ],
  ['{% set name | upper | trim %} v{{ major }} {% endset %}<{{ name }}>', '<V1>'],
  ['{% filter lower | replace(from="/", to="-") %}{{ bumped_branch }}{% endfilter %}', 'feature-x-1'],
  ['{% for n in range(start=2, end=0, step_by=-1) %}{{ n }}/{{ loop.length }} {% endfor %}', '2/2 1/2'],
])('Tera 2: %j', (outputTemplate, expected) => {
  test('renders', async () => expect(await render(outputTemplate)).toBe(expected));
  testWith('zerv')('renders the same in the real zerv', async () => {
    expect(await realZerv('version', { ...COMMIT, outputTemplate })).toBe(expected);
  });
});

test.each([
  ['{{ "v" ~ bumped_branch | upper }} {{ distance / 2 | round }}', 'VFEATURE/X-1 3'],
  ['{{ distance / 5 }} {{ ["a", "b"] }} {{ "a\\n" }}', '1 [a, b] a\\n'],
  ['{{ dirty or distance }} {{ distance and post }}', 'true false'],
])('where the two versions of Tera disagree, %j keeps its meaning from Tera 1', async (template, expected) => {
  expect(await render(template)).toBe(expected);
});

test.each([
  ['{{ brnch == "main" }}', /'brnch' is undefined/],
  ['{{ prerelease.label == "rc" }}', /'prerelease' is undefined. Did you mean 'pre_release'/],
  ['{{ 1 if dirty }}', /expected 'else'/],
  ['{{ custom.ids[::0] }}', /step of a slice is 0/],
  ['{{ 9 ** 999999999 }}', /too large/],
  ['{{ [[b for b in range(end=999)] for a in range(end=999)] }}', /limit/],
  [`{{ ${'{"a": '.repeat(70)}1`, /nested deeper/],
])('%j is refused', async (template, message) => {
  await expect(render(template)).rejects.toThrow(message);
});

import { OUTPUT_FORMATS } from '../choices.js';
import type { Output, Setting } from '../setting.js';
import { boolean, choice, map, text } from '../types.js';

const action = ['version', 'release', 'stamp'] as const;
const printed = { cli: ['flow', 'version', 'render'], group: 'Output', config: ['top'] } as const;

/** How a version is written out. */
export const RENDERING_SETTINGS = [
  {
    name: 'outputFormat',
    type: choice('output format', OUTPUT_FORMATS),
    description: 'The format to print. The default is `semver`.',
    ...printed,
  },
  {
    name: 'outputTemplate',
    type: text,
    description: 'A Tera template to print, such as `v{{ major }}`.',
    flag: '--output-template <template>',
    alias: '--template <template>',
    ...printed,
  },
  {
    name: 'outputPrefix',
    type: text,
    description: 'Text before the version.',
    flag: '--output-prefix <prefix>',
    ...printed,
  },
  {
    name: 'explain',
    type: boolean,
    description: 'Give the reasons on standard error.',
    cli: ['flow', 'version', 'next', 'prepare', 'stamp'],
    group: 'Output',
    library: false,
  },
  {
    name: 'templates',
    type: map,
    description: 'Templates by name. Each becomes an output and a key of `versions`.',
    action,
    workflow: true,
  },
  {
    name: 'outputFormats',
    type: map,
    description: 'Maps keys of `versions` to output formats.',
    action,
  },
  {
    name: 'outputTemplates',
    type: map,
    description: 'Maps keys of `versions` to templates.',
    action,
  },
  {
    name: 'customOutputs',
    type: map,
    description: 'Maps keys of `versions` to arguments for `zerv version`.',
    action,
  },
] as const satisfies readonly Setting[];

export const VERSION_OUTPUTS: readonly Output[] = [
  { name: 'semver', description: 'The version in SemVer.', action, workflow: true },
  { name: 'pep440', description: 'The version in PEP 440.', action, workflow: true },
  { name: 'pep440-public', description: '`pep440` without the `+` part, for PyPI.', action, workflow: true },
  { name: 'docker-tag', description: 'The version as a Docker tag.', action, workflow: true },
  {
    name: 'docker-tags',
    description: 'One per line: `docker-tag` and, for the newest final release of their line, `1.4`, `1` and `latest`.',
    action,
    workflow: true,
  },
  { name: 'v-semver', description: 'Such as `v1.4.2`.', action, workflow: true },
  { name: 'v-major', description: 'Such as `v1`.', action, workflow: true },
  { name: 'v-major-minor', description: 'Such as `v1.4`.', action, workflow: true },
  { name: 'major', description: 'The first number.', action, workflow: true },
  { name: 'minor', description: 'The second number.', action, workflow: true },
  { name: 'patch', description: 'The third number.', action, workflow: true },
  {
    name: 'is-release',
    description: '`true` if `is-tagged` and not a pre-release.',
    action,
    workflow: true,
  },
  {
    name: 'is-tagged',
    description: '`true` for a clean tree at distance 0 from a version tag.',
    action,
    workflow: true,
  },
  {
    name: 'base-tag',
    description: 'The tag that the version builds on, if any.',
    action,
    workflow: true,
  },
  { name: 'distance', description: 'The number of commits since the base tag.', action, workflow: true },
  { name: 'dirty', description: '`true` if files are changed.', action },
  {
    name: 'branch',
    description: 'The branch; empty on a tag or a detached commit.',
    action,
    workflow: true,
  },
  {
    name: 'sha',
    description: 'The versioned commit; for a pull request, its head.',
    action,
    workflow: true,
  },
  {
    name: 'versions',
    description:
      'JSON with `semver`, `pep440`, `docker_tag`, `v_semver`, `v_major`, `v_major_minor` and your own keys.',
    action,
    workflow: true,
  },
];

import { OUTPUT_FORMATS } from '../choices.js';
import { settings, settingsWith, type OutputGroup } from '../setting.js';
import { boolean, choice, map, textAs } from '../types.js';

const action = ['version', 'release', 'stamp'] as const;
const printed = { cli: ['flow', 'version', 'render'], group: 'Output', config: ['top'] } as const;
const extras = { action };

/** How a version is written out. */
export const RENDERING_SETTINGS = [
  ...settingsWith(printed, {
    outputFormat: {
      type: choice('output format', OUTPUT_FORMATS),
      description: 'The format to print. The default is `semver`.',
    },
    outputTemplate: {
      type: textAs('template'),
      description: 'A Tera template to print, such as `v{{ major }}`.',
      alias: '--template <template>',
    },
    outputPrefix: { type: textAs('prefix'), description: 'Text before the version.' },
  }),
  ...settings({
    explain: {
      type: boolean,
      description: 'Give the reasons on standard error.',
      cli: ['flow', 'version', 'next', 'prepare', 'stamp'],
      group: 'Output',
      library: false,
    },
  }),
  ...settingsWith(extras, {
    templates: {
      type: map,
      description: 'Templates by name. Each becomes an output and a key of `versions`.',
      workflow: true,
    },
    outputFormats: { type: map, description: 'Maps keys of `versions` to output formats.' },
    outputTemplates: { type: map, description: 'Maps keys of `versions` to templates.' },
    customOutputs: { type: map, description: 'Maps keys of `versions` to arguments for `zerv version`.' },
  }),
];

export const VERSION_OUTPUTS: readonly OutputGroup[] = [
  {
    action,
    workflow: true,
    outputs: {
      semver: 'The version in SemVer.',
      pep440: 'The version in PEP 440.',
      'pep440-public': '`pep440` without the `+` part, for PyPI.',
      'docker-tag': 'The version as a Docker tag.',
      'docker-tags':
        'One per line: `docker-tag` and, for the newest final release of their line, `1.4`, `1` and `latest`.',
      'v-semver': 'Such as `v1.4.2`.',
      'v-major': 'Such as `v1`.',
      'v-major-minor': 'Such as `v1.4`.',
      major: 'The first number.',
      minor: 'The second number.',
      patch: 'The third number.',
      'is-release': '`true` if `is-tagged` and not a pre-release.',
      'is-tagged': '`true` for a clean tree at distance 0 from a version tag.',
      'base-tag': 'The tag that the version builds on, if any.',
      distance: 'The number of commits since the base tag.',
      branch: 'The branch; empty on a tag or a detached commit.',
      sha: 'The versioned commit; for a pull request, its head.',
      versions: 'JSON with `semver`, `pep440`, `docker_tag`, `v_semver`, `v_major`, `v_major_minor` and your own keys.',
    },
  },
  {
    action,
    outputs: { dirty: '`true` if files are changed.' },
  },
];

import { INPUT_FORMATS } from '../../version/parse.js';
import { SOURCES } from '../choices.js';
import { settingsWith } from '../setting.js';
import { boolean, choice, path, textAs, values } from '../types.js';

const action = ['version', 'release', 'stamp'] as const;
const cli = ['flow', 'version', 'next', 'prepare', 'stamp'] as const;
const repository = { cli, group: 'Repository' } as const;

/** Which repository is read, and which of its tags and commits count. */
export const REPOSITORY_SETTINGS = settingsWith(repository, {
  directory: {
    type: path,
    description: 'Run as if started in this directory.',
    cli: [...cli, 'packages', 'status', 'doctor', 'init'],
    flag: '-C, --directory <path>',
    config: ['top'],
  },
  configFile: {
    type: textAs('path'),
    description: 'A file to read instead of `zerv.toml`, or `/dev/null` for none.',
    action: [...action, 'plan'],
    workflow: true,
    cli: [...cli, 'packages'],
  },
  tagPrefix: {
    type: textAs('prefix'),
    description: 'Count only tags with this prefix, such as `api/`.',
    action: [...action, 'plan'],
    workflow: true,
    config: ['top'],
  },
  includePaths: {
    type: values,
    description: "Count only changes to these paths, written as in a workflow's `paths`.",
    action: [...action, 'plan'],
    workflow: true,
    flag: '--include-path <path>',
    config: ['top'],
  },
  fetch: {
    type: boolean,
    description: 'Fetch missing history and tags.',
    actionDefault: true,
    action: [...action, 'plan'],
    cli: [...cli, 'from', 'packages'],
  },
  strict: {
    type: boolean,
    description: 'Fail without a version tag, instead of starting from 0.0.0.',
    default: false,
    action,
    workflow: true,
    cli: [...cli, 'from', 'packages'],
  },
  ignoreUntracked: {
    type: boolean,
    description: 'Do not count untracked files as changes.',
    negation: 'Count them, overriding zerv.toml.',
    actionDefault: true,
    action,
    cli: [...cli, 'from', 'packages'],
    config: ['top'],
  },
  inputFormat: {
    type: choice('input format', INPUT_FORMATS),
    description: 'Read versions as `semver`, `pep440` or, by default, `auto`.',
    cli: [...cli, 'render'],
    flag: '-f, --input-format <format>',
    config: ['top'],
  },
  source: {
    type: choice('source', SOURCES),
    description:
      'The base version comes from `git`, `stdin` or `none`. The default is `stdin` if piped, or else `git`.',
    cli: ['flow', 'version'],
    flag: '-s, --source <source>',
    config: ['top'],
  },
});

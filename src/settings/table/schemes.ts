import { asRecord } from '../../base/values.js';
import { POST_MODES, readRules, type PostMode } from '../../version/branch-rules.js';
import { LABELS, type Label } from '../../version/model.js';
import { PRESETS } from '../../version/presets.js';
import { settings, settingsWith } from '../setting.js';
import { amount, boolean, choice, text, textAs, type ValueType } from '../types.js';

export interface BranchRuleOption {
  pattern: string;
  pre_release_label: Label;
  pre_release_num?: number;
  post_mode?: PostMode;
}

/** A list, or its text in RON, YAML or JSON. */
const branchRules: ValueType<string | readonly BranchRuleOption[]> = {
  ...text,
  placeholder: 'rules',
  fromConfig: (_what, value) => {
    // A list is checked now, so that the error can name its line.
    if (typeof value !== 'string') readRules(value);
    return value as string | readonly BranchRuleOption[];
  },
};

/** JSON text, or in the library an object. */
const json: ValueType<string | Record<string, unknown>> = {
  ...text,
  placeholder: 'json',
  checkOption: (what, value) => typeof value === 'string' || asRecord(what, value),
};

/** `plan` takes these for the versions of packages. */
const action = ['version', 'plan', 'release', 'stamp'] as const;
const schema = { cli: ['flow', 'version', 'stamp'], group: 'Schema' } as const;
const flow = { cli: ['flow', 'stamp'], group: 'Flow' } as const;

/** The choice of a scheme, the schema, and the rules of the flow. */
export const SCHEME_SETTINGS = [
  ...settings({
    scheme: {
      type: choice('scheme', ['flow', 'dunamai']),
      description: '`flow` (branch rules) or `dunamai`. `release` takes only `flow`.',
      default: 'flow',
      action,
    },
    dunamaiArgs: {
      type: text,
      description: 'With `scheme: dunamai`, arguments for `zerv from`, such as `git --bump`.',
      action,
    },
  }),
  ...settingsWith(schema, {
    schema: {
      // There are too many presets to list in the help. An error lists them.
      type: { ...choice('schema', PRESETS), placeholder: 'preset', choices: undefined },
      description: 'A preset such as `standard` (the default), `standard-no-context` or `calver`.',
      action,
      workflow: true,
      config: ['top', 'flow', 'version'],
    },
    schemaRon: {
      type: textAs('ron'),
      description: 'A custom schema, in RON.',
      action,
      workflow: true,
      config: ['top', 'flow', 'version'],
    },
    custom: { type: json, description: 'Values for `var(custom("key"))` and for templates.' },
  }),
  ...settingsWith(flow, {
    branchRules: {
      type: branchRules,
      description: 'Pre-release labels by branch, in RON, YAML or JSON. Replaces the default rules.',
      action,
      workflow: true,
      config: ['flow'],
    },
    anticipate: {
      type: boolean,
      description: 'Build on the next release, from the commits or a branch like `release/2.0.0`.',
      negation: 'Do not anticipate, overriding zerv.toml.',
      action,
      workflow: true,
      cli: [...flow.cli, 'next', 'prepare', 'packages'],
      config: ['flow'],
    },
    preReleaseLabel: {
      type: choice('pre-release label', LABELS),
      description: "Overrides the branch rule's label.",
      config: ['flow'],
    },
    preReleaseNum: { type: amount, description: "Overrides the branch rule's number." },
    postMode: {
      type: choice('post mode', POST_MODES),
      description: 'What the post number counts.',
      config: ['flow'],
    },
    hashBranchLen: {
      type: amount,
      description: "Digits of a branch name's hash, from 1 to 10. The default is 5.",
      flag: '--hash-branch-len <digits>',
      config: ['flow'],
    },
  }),
];

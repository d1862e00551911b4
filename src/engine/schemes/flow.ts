import { oneOf } from '../../base/choices.js';
import { ZervError } from '../../base/errors.js';
import { asWholeNumber, optional } from '../../base/values.js';
import type { Config, FlowOptions } from '../../settings/options.js';
import { DEFAULT_RULES, POST_MODES, readRules, type BranchRule } from '../../version/branch-rules.js';
import { flowEdits, stageOf, type FlowSettings } from '../../version/flow.js';
import { LABELS } from '../../version/model.js';
import { now } from '../host.js';
import { originOf } from '../read/origin.js';
import { readSource, type Reading } from '../read/reading.js';
import type { Start } from './anticipation.js';
import { readOverrides } from './edits.js';
import { followsLongCalVer, withAddedNumber } from './long-calver.js';
import { buildVersion, chosenSchema } from './schema.js';
import type { Scheme } from './scheme.js';

/** `zerv flow`: a commit past its base tag gets a pre-release that the rule for its branch decides. */

async function readBranchRules(rules: FlowOptions['branchRules']): Promise<readonly BranchRule[]> {
  if (rules === undefined) return DEFAULT_RULES;
  if (typeof rules !== 'string') return readRules(rules);
  // RON's rules are in parentheses, and only RON has // and /* comments; in YAML and JSON no rule starts that way.
  if (/^\s*(\[\s*)?(\w*\(|\/[/*]|#!\[)/.test(rules))
    return (await import('../../version/ron/read.js')).rulesFromRon(rules);
  return readRules(await (await import('../../base/yaml.js')).parseYamlOrJson('The list of branch rules', rules));
}

async function readFlowSettings(options: FlowOptions): Promise<FlowSettings> {
  const hashLength = Number(asWholeNumber('--hash-branch-len', options.hashBranchLen ?? 5));
  if (hashLength < 1 || hashLength > 10) throw new ZervError(`--hash-branch-len is ${hashLength}. Use 1 to 10.`);
  return {
    hashLength,
    rules: await readBranchRules(options.branchRules),
    label: options.preReleaseLabel && oneOf('pre-release label', options.preReleaseLabel, LABELS),
    number: optional(asWholeNumber, '--pre-release-num', options.preReleaseNum),
    postMode: options.postMode && oneOf('post mode', options.postMode, POST_MODES),
  };
}

async function anticipating(start: Start, repository: Reading['repository']): Promise<Start> {
  if (!repository?.anticipated) {
    throw new ZervError(
      'anticipate reads commit messages, and this source has none. Use a git checkout, or turn it off.',
    );
  }
  return (await import('./anticipation.js')).anticipatedStart(start, repository.anticipated);
}

export async function flowScheme(options: FlowOptions & Pick<Config<'release'>, 'calver'>): Promise<Scheme<Reading>> {
  const schema = await chosenSchema(options);
  const settings = await readFlowSettings(options);
  return {
    read: (host) => readSource(options, host),
    apply: async ({ vars: read, pipedSchema, repository }) => {
      const ruled = { vars: read, stage: stageOf(read.bumpedBranch, settings) };
      const anticipates = options.anticipate && (Boolean(read.distance) || read.dirty);
      const { vars: start, stage } = anticipates ? await anticipating(ruled, repository) : ruled;
      // Where the post number counts tags, all commits since the last tag share one. They are treated as
      // uncommitted work is, and so get a dev number from their time that tells them apart.
      const untagged = stage.postMode === 'tag' && Boolean(read.distance) && options.dirty !== false;
      const vars = untagged ? { ...start, dirty: true, bumpedTimestamp: read.bumpedTimestamp ?? now() } : start;
      const used = schema ?? pipedSchema ?? 'standard';
      const keepsNumbers =
        typeof used === 'string' && used.startsWith('standard') && followsLongCalVer(read, options.calver);
      // With a pre-release in place, the flow keeps the numbers instead of adding a patch.
      const from = keepsNumbers ? { ...vars, preRelease: { label: stage.label } } : vars;
      const built = await buildVersion(used, vars, async (unedited) =>
        flowEdits(from, stage, await readOverrides(options, unedited), now()),
      );
      const version = keepsNumbers ? withAddedNumber(built) : built;
      const anticipated = anticipates ? repository?.anticipated : undefined;
      return { version, origin: originOf(read, repository), stage, anticipated };
    },
  };
}

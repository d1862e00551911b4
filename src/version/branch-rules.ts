import { oneOf } from '../base/choices.js';
import { quote, ZervError } from '../base/errors.js';
import { asList, asRecord, asText, asWholeNumber, optional } from '../base/values.js';
import { LABELS, type Label } from './model.js';
import { isNumeric } from './order.js';

export const POST_MODES = ['commit', 'tag'] as const;
export type PostMode = (typeof POST_MODES)[number];

export interface BranchRule {
  /** A branch name, `prefix/*` or `*`. */
  readonly pattern: string;
  readonly label: Label;
  readonly number?: bigint;
  readonly postMode: PostMode;
}

export const DEFAULT_RULES: readonly BranchRule[] = [
  { pattern: 'develop', label: 'beta', number: 1n, postMode: 'commit' },
  { pattern: 'beta/*', label: 'beta', postMode: 'commit' },
  { pattern: 'release/*', label: 'rc', postMode: 'tag' },
  { pattern: '*', label: 'alpha', postMode: 'commit' },
];

const KEYS = ['pattern', 'pre_release_label', 'pre_release_num', 'post_mode'];

export function readRule(value: unknown, index: number): BranchRule {
  const what = `branch rule ${index + 1}`;
  const normalized = Object.entries(asRecord(what, value)).map(([key, field]) => [key.replaceAll('-', '_'), field]);
  const fields = asRecord(what, Object.fromEntries(normalized), KEYS);
  const pattern = asText(`pattern in ${what}`, fields.pattern);
  const number = optional(asWholeNumber, `pre_release_num in ${what}`, fields.pre_release_num);
  const problem = (text: string): ZervError => new ZervError(`The pattern ${quote(pattern)} in ${what} ${text}.`);
  if (!/^([^*]+|([^*]+\/)?\*)$/.test(pattern)) throw problem("matches no branch. Use a name, 'prefix/*' or '*'");
  if (pattern.endsWith('*') && number !== undefined) {
    throw problem('matches many branches, which would share one pre_release_num. Leave the number out');
  }
  const label = asText(`pre_release_label (alpha, beta or rc) in ${what}`, fields.pre_release_label);
  const rule = {
    pattern,
    number,
    label: oneOf(`pre_release_label in ${what}:`, label, LABELS),
    postMode: oneOf(`post_mode in ${what}:`, fields.post_mode ?? 'commit', POST_MODES),
  };
  if (!pattern.endsWith('*') && number === undefined) throw problem('names one branch. Give it a pre_release_num');
  return rule;
}

/** Checks rules that were parsed from RON, YAML, JSON or TOML. */
export function readRules(value: unknown): BranchRule[] {
  return asList('The branch rules', value).map(readRule);
}

/** A larger number in a branch's name is ignored, as in zerv, and the hash of the name is used instead. */
const LARGEST_BRANCH_NUMBER = 0xffff_ffffn;

/** The first rule that matches, with the number that the rule or the branch name gives. */
export function matchRule(rules: readonly BranchRule[], branch: string | undefined): BranchRule | undefined {
  if (!branch) return undefined;
  const rule = rules.find(({ pattern }) =>
    pattern.endsWith('*') ? branch.startsWith(pattern.slice(0, -1)) : branch === pattern,
  );
  if (!rule?.pattern.endsWith('*')) return rule;
  const digits = branch
    .slice(rule.pattern.length - 1)
    .split('/')
    .find(isNumeric);
  return digits && BigInt(digits) <= LARGEST_BRANCH_NUMBER ? { ...rule, number: BigInt(digits) } : rule;
}

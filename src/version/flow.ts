import { matchRule, type BranchRule } from './branch-rules.js';
import type { Changes, Edits } from './edits.js';
import { hashText } from './hash.js';
import type { Vars } from './model.js';

/** The flow: how a branch and its distance from the base tag become a pre-release. */

/** The pre-release that a branch gets. */
export interface Stage extends Required<Omit<BranchRule, 'pattern'>> {
  /** The pattern of the rule that matched, if one did. */
  readonly pattern?: string;
}

/** A label, number or post mode given here overrides the rule's. */
export interface FlowSettings extends Partial<Omit<BranchRule, 'pattern'>> {
  readonly rules: readonly BranchRule[];
  readonly hashLength: number;
}

export function stageOf(branch: string | undefined, settings: FlowSettings): Stage {
  const rule = matchRule(settings.rules, branch);
  const hashed = (): bigint => BigInt(String(hashText(branch ?? '')).slice(0, settings.hashLength));
  return {
    pattern: rule?.pattern,
    label: settings.label ?? rule?.label ?? 'alpha',
    number: settings.number ?? rule?.number ?? hashed(),
    postMode: settings.postMode ?? rule?.postMode ?? 'commit',
  };
}

export function flowEdits(vars: Vars, stage: Stage, overrides: Changes, now: bigint): Edits {
  // Bumping the patch or the label resets post. Setting it afterwards lets it count on from the tag's post number.
  const set = { ...overrides, post: overrides.post ?? vars.post };
  if (!vars.dirty && !vars.distance) return { set, bump: {} };
  const byTag = stage.postMode === 'tag';
  // Work after 1.2.3-rc.1 still leads to 1.2.3, while work after 1.2.3 leads to 1.2.4.
  const unreleased = vars.preRelease !== undefined || vars.dev !== undefined;
  return {
    set,
    bump: {
      patch: unreleased ? undefined : 1n,
      preReleaseLabel: stage.label,
      preReleaseNum: stage.number,
      post: byTag ? 1n : vars.distance,
      dev: byTag || vars.dirty ? (vars.bumpedTimestamp ?? now) : undefined,
    },
  };
}

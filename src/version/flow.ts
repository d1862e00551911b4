import { matchRule, type BranchRule, type PostMode } from './branch-rules.js';
import type { Changes, Edits } from './edits.js';
import { hashText } from './hash.js';
import type { Label, Vars } from './model.js';

/** The flow: how a branch and its distance from the base tag become a pre-release. */

export interface FlowSettings {
  readonly rules: readonly BranchRule[];
  readonly hashLength: number;
  readonly label?: Label;
  readonly number?: bigint;
  readonly postMode?: PostMode;
}

/** The pre-release that a branch gets. */
export interface Stage {
  /** The pattern of the rule that matched, if one did. */
  readonly pattern?: string;
  readonly label: Label;
  readonly number: bigint;
  readonly postMode: PostMode;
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

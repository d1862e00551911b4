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
  // The post number carries on from the tag's, although the bumps before it reset it.
  const set = { ...overrides, post: overrides.post ?? vars.post };
  if (!vars.dirty && !vars.distance) return { set, bump: {} };
  const byTag = stage.postMode === 'tag';
  // After a pre-release the work still leads to that release; after a final one, to the next patch.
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

import { oneOf } from '../base/choices.js';
import { ZervError } from '../base/errors.js';
import { asWholeNumber, optional } from '../base/values.js';
import { DEFAULT_RULES, POST_MODES, readRules, type BranchRule } from '../version/branch-rules.js';
import { applyEdits, type Edits } from '../version/edits.js';
import { flowEdits, stageOf, type FlowSettings, type Stage } from '../version/flow.js';
import { LABELS, type Schema, type Vars, type Version } from '../version/model.js';
import { PRESETS, presetSchema, withTagExtras, type Preset } from '../version/presets.js';
import { readEdits, readOverrides } from './changes.js';
import type { Draft } from './draft.js';
import type { Facts } from './facts.js';
import { now } from './host.js';
import type { CommonOptions, FlowOptions, VersionOptions } from './options.js';

/** From a draft to a version, by the flow or by explicit edits. Settings are checked before any repository is read. */

export interface Computed {
  readonly version: Version;
  /** The variables before any bump. */
  readonly before: Vars;
  readonly facts?: Facts;
  readonly stage?: Stage;
}

export type Scheme = (draft: Draft) => Promise<Computed>;

async function readLayout({ schema, schemaRon }: CommonOptions): Promise<Preset | Schema | undefined> {
  if (schema !== undefined && schemaRon !== undefined) {
    throw new ZervError('schema conflicts with schema-ron. Give only one of them.');
  }
  if (schemaRon !== undefined) return (await import('../version/ron/read.js')).schemaFromRon(schemaRon);
  return schema === undefined ? undefined : oneOf('schema', schema, PRESETS);
}

async function build(
  layout: Preset | Schema,
  vars: Vars,
  edits: (version: Version) => Promise<Edits>,
): Promise<Version> {
  const start = { schema: typeof layout === 'string' ? presetSchema(layout, vars) : layout, vars };
  const version = applyEdits(start, await edits(start));
  return typeof layout === 'string' ? withTagExtras(layout, version) : version;
}

async function readBranchRules(rules: FlowOptions['branchRules']): Promise<readonly BranchRule[]> {
  if (rules === undefined) return DEFAULT_RULES;
  if (typeof rules !== 'string') return readRules(rules);
  // RON's rules are in parentheses, and only RON has // and /* comments; in YAML and JSON no rule starts that way.
  if (/^\s*(\[\s*)?(\w*\(|\/[/*]|#!\[)/.test(rules))
    return (await import('../version/ron/read.js')).rulesFromRon(rules);
  return readRules(await (await import('../base/yaml.js')).parseYamlOrJson('The list of branch rules', rules));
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

export async function flowScheme(options: FlowOptions): Promise<Scheme> {
  const [layout, settings] = [await readLayout(options), await readFlowSettings(options)];
  return async ({ vars: before, schema, facts }) => {
    const stage = stageOf(before.bumpedBranch, settings);
    // Counted by tag, commits since the tag are like uncommitted work: they share a post number and differ in dev.
    const untagged = stage.postMode === 'tag' && Boolean(before.distance) && options.dirty !== false;
    const vars = untagged ? { ...before, dirty: true, bumpedTimestamp: before.bumpedTimestamp ?? now() } : before;
    const version = await build(layout ?? schema ?? 'standard', vars, async (start) =>
      flowEdits(vars, stage, await readOverrides(options, start), now()),
    );
    return { version, before, facts, stage };
  };
}

export async function manualScheme(options: VersionOptions): Promise<Scheme> {
  const layout = await readLayout(options);
  return async ({ vars, schema, facts }) => {
    const version = await build(layout ?? schema ?? 'standard', vars, (start) => readEdits(options, start));
    return { version, before: vars, facts };
  };
}

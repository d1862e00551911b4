import { separated } from '../../base/casing.js';
import { oneOf } from '../../base/choices.js';
import { ZervError } from '../../base/errors.js';
import { asWholeNumber } from '../../base/values.js';
import type { Changes, Edits } from '../../version/edits.js';
import { LABELS, type Version } from '../../version/model.js';
import type { Amount, CommonOptions, VersionOptions } from '../../settings/options.js';
import { renderTemplate } from '../template.js';

/** Turns override and bump options, any of which may be a template, into edits. */

type Given = Partial<Record<keyof Changes, Amount | boolean | readonly string[]>>;

async function resolve(prefix: string, given: Given, version: Version): Promise<Changes> {
  const changes: Record<string, unknown> = {};
  for (const [key, value] of Object.entries(given) as [string, Given[keyof Given]][]) {
    if (value === undefined || value === false) continue;
    const flag = prefix + separated(key, '-');
    const render = (text: string): Promise<string> => renderTemplate(`The template of ${flag}`, text, version);
    if (typeof value === 'object') {
      changes[key] = await Promise.all(value.map(render));
      continue;
    }
    const text = await render(value === true ? '1' : String(value));
    if (text) changes[key] = key === 'preReleaseLabel' ? oneOf(flag, text, LABELS) : asWholeNumber(flag, text);
  }
  return changes;
}

export function readOverrides(options: CommonOptions, version: Version): Promise<Changes> {
  const { epoch, major, minor, patch, post } = options;
  return resolve('--', { epoch, major, minor, patch, post }, version);
}

export async function readEdits(options: VersionOptions, version: Version): Promise<Edits> {
  const { dev, preReleaseLabel, preReleaseNum, core, extraCore, build } = options;
  if (preReleaseLabel !== undefined && options.bumpPreReleaseLabel !== undefined) {
    throw new ZervError('--pre-release-label conflicts with --bump-pre-release-label. Give only one of them.');
  }
  const bumps: Given = {
    epoch: options.bumpEpoch,
    major: options.bumpMajor,
    minor: options.bumpMinor,
    patch: options.bumpPatch,
    preReleaseLabel: options.bumpPreReleaseLabel,
    preReleaseNum: options.bumpPreReleaseNum,
    post: options.bumpPost,
    dev: options.bumpDev,
    core: options.bumpCore,
    extraCore: options.bumpExtraCore,
    build: options.bumpBuild,
  };
  const sets = await resolve('--', { dev, preReleaseLabel, preReleaseNum, core, extraCore, build }, version);
  return {
    set: { ...(await readOverrides(options, version)), ...sets },
    bump: await resolve('--bump-', bumps, version),
  };
}

import { resolve } from 'node:path';
import { oneOf } from '../base/choices.js';
import { ZervError } from '../base/errors.js';
import type { FlowOptions } from '../engine/options.js';
import type { Preset } from '../version/presets.js';
import { flag, list, text } from './inputs.js';

export function workingDirectory(): string {
  return resolve(process.env.GITHUB_WORKSPACE ?? '', text('working-directory') ?? '');
}

export function scheme(): 'flow' | 'dunamai' {
  const chosen = oneOf('scheme', text('scheme') ?? 'flow', ['flow', 'dunamai']);
  if (chosen === 'flow' && text('dunamai-args'))
    throw new ZervError('The input dunamai-args needs scheme: dunamai. Add it.');
  return chosen;
}

/** The inputs of `version`, which `release` and `stamp` take too. */
export function flowOptions(): FlowOptions {
  const configFile = text('config-file');
  const named = text('working-directory') !== undefined;
  const isHere = resolve(process.env.GITHUB_WORKSPACE ?? '') === process.cwd();
  return {
    source: 'git',
    // Left open where that comes to the same, so that `directory` in zerv.toml can apply.
    directory: named || !isHere ? workingDirectory() : undefined,
    configFile: configFile && resolve(workingDirectory(), configFile),
    schema: text('schema') as Preset | undefined,
    schemaRon: text('schema-ron'),
    branchRules: text('branch-rules'),
    bumpedBranch: text('branch')?.replace(/^refs\/heads\//, ''),
    tagVersion: text('tag-version'),
    tagPrefix: text('tag-prefix'),
    includePaths: list('include-paths')?.filter(Boolean),
    ignoreUntracked: flag('ignore-untracked', 'true'),
    fetch: flag('fetch', 'true'),
    strict: flag('strict', 'false'),
  };
}

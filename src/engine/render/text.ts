import { jsonFields } from '../../base/casing.js';
import { oneOf } from '../../base/choices.js';
import { ZervError } from '../../base/errors.js';
import { OUTPUT_FORMATS } from '../../settings/choices.js';
import type { OutputOptions } from '../../settings/options.js';
import { formatsOf, toDocker } from '../../version/format.js';
import type { Versioned } from '../schemes/scheme.js';
import { renderTemplate } from '../template.js';
import { describe } from './describe.js';

/** The version as the CLI prints it. */

export async function renderText(versioned: Versioned, options: OutputOptions): Promise<string> {
  const { version } = versioned;
  const { outputTemplate, outputPrefix: prefix = '' } = options;
  const format = oneOf('output format', options.outputFormat ?? 'semver', OUTPUT_FORMATS);
  if (outputTemplate !== undefined) {
    if (format === 'semver' && !prefix) return renderTemplate('The template', outputTemplate, version);
    throw new ZervError(
      `--output-template conflicts with ${prefix ? '--output-prefix' : '--output-format'}. Put it in the template, such as 'v{{ pep440 }}'.`,
    );
  }
  if (format === 'json') return JSON.stringify(jsonFields(describe(versioned)), undefined, 2);
  if (format === 'zerv') return (await import('../../version/ron/write.js')).toRon(version);
  if (format === 'docker') return prefix + toDocker(version, prefix.length);
  return prefix + formatsOf(version)[format === 'pep440-public' ? 'pep440Public' : format];
}

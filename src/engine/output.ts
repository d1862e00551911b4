import { separated } from '../base/casing.js';
import { oneOf } from '../base/choices.js';
import { ZervError } from '../base/errors.js';
import { formatsOf, toDocker } from '../version/format.js';
import type { Version } from '../version/model.js';
import type { Computed } from './compute.js';
import { now } from './host.js';
import { infoOf } from './info.js';
import { OUTPUT_FORMATS, type OutputOptions } from './options.js';

/** As in zerv, the result is trimmed, and `none`, `null` and `nil` mean nothing. Plain text loads no engine. */
export async function renderTemplate(what: string, template: string, version: Version): Promise<string> {
  const rendered = /\{[{%#]/.test(template)
    ? (await import('../template/zerv.js')).renderVersionTemplate(what, template, version, now())
    : template;
  return rendered.trim().replace(/^(none|null|nil)$/i, '');
}

function toJson(computed: Computed): string {
  const entries = Object.entries(infoOf(computed)).map(([key, value]: [string, unknown]) => [
    separated(key, '_'),
    value ?? null,
  ]);
  return JSON.stringify(Object.fromEntries(entries), undefined, 2);
}

export async function formatOutput(computed: Computed, options: OutputOptions): Promise<string> {
  const { version } = computed;
  const { outputTemplate, outputPrefix: prefix = '' } = options;
  const format = oneOf('output format', options.outputFormat ?? 'semver', OUTPUT_FORMATS);
  if (outputTemplate !== undefined) {
    if (format === 'semver' && !prefix) return renderTemplate('The template', outputTemplate, version);
    throw new ZervError(
      `--output-template conflicts with ${prefix ? '--output-prefix' : '--output-format'}. Put it in the template, such as 'v{{ pep440 }}'.`,
    );
  }
  if (format === 'json') return toJson(computed);
  if (format === 'zerv') return (await import('../version/ron/write.js')).toRon(version);
  if (format === 'docker') return prefix + toDocker(version, prefix.length);
  return prefix + formatsOf(version)[format === 'pep440-public' ? 'pep440Public' : format];
}

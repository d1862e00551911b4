import type { Version } from '../version/model.js';
import { now } from './host.js';

/** Renders and trims a template. As in zerv, `none`, `null` and `nil` count as empty. Plain text does not load Tera. */
export async function renderTemplate(what: string, template: string, version: Version): Promise<string> {
  const rendered = /\{[{%#]/.test(template)
    ? (await import('../template/zerv.js')).renderVersionTemplate(what, template, version, now())
    : template;
  return rendered.trim().replace(/^(none|null|nil)$/i, '');
}

import type { RenderOptions } from '../../settings/options.js';
import { versionFromText } from '../../version/presets.js';
import { originOf } from '../read/origin.js';
import { tagFilter } from '../read/workspace.js';
import type { Versioned } from './scheme.js';

/** A version that the user gave as text. No repository is read, and no rule applies. */
export function givenVersion(text: string, options: RenderOptions = {}): Versioned {
  return { version: versionFromText(text, tagFilter(options).format), origin: originOf({}) };
}

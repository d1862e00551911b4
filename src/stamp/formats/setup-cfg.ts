import { spanAt } from '../../base/syntax.js';
import { agreeing, placesOf, type Format } from '../format.js';
import type { SourceFile } from '../sources.js';
import { settingLines, whyQuoted, type Setting } from '../syntax/settings.js';

/** setuptools' setup.cfg. */

/** A line that is indented more than the section's first key continues the value above it. */
export function metadataOf(file: SourceFile, key: string): Setting[] {
  const settings = file.parsed(settingLines).filter(({ section }) => section === 'metadata');
  return settings.filter(
    (setting) => setting.key.toLowerCase() === key && setting.indent <= Number(settings[0]?.indent),
  );
}

export const setupCfg: Format = {
  files: /^setup\.cfg$/,
  placeholder: 'a placeholder such as version = 0.0.0 under [metadata], or name the file that attr: or file: points at',
  whyNone: (file) => whyQuoted(metadataOf(file, 'version')),
  places(file) {
    const literals = metadataOf(file, 'version').flatMap((setting) => {
      const value = /^v?\d[\w.!+-]*(?=\s+[#;]|$)/.exec(setting.value)?.[0];
      return value ? spanAt(setting.start, value) : [];
    });
    return placesOf(file, agreeing(file, literals), 'pep440');
  },
};

import { quote, ZervError } from '../../base/errors.js';
import { checkVersion } from '../../version/check.js';
import { checked } from '../../version/styles.js';
import type { Subcommand } from '../command.js';
import { print } from '../terminal.js';

const NAMES = { pep440: 'PEP440', semver: 'SemVer' };

export default {
  define: (command) => command.argument('[version]', 'The version. It may also be piped in.'),
  examples: ['zerv check 1.2.3-rc.2', 'zerv check --format pep440 1.2.3rc2', 'zerv check --style pvp 1.2.3-rc-2'],
  run: async (options, host, args) => {
    if (options.style && options.format) throw new ZervError('--style conflicts with --format. Give only one of them.');
    const text = args[0] ?? (await host.readStdin?.(true))?.trim().split(/\r?\n/)[0];
    if (text === undefined) throw new ZervError('No version was given. Pass one, or pipe one in.');
    // Like dunamai's check, this one says nothing of a valid version.
    if (options.style !== undefined) return void checked(text, options.style);
    const result = checkVersion(text, options);
    if (!result.valid) {
      const wanted = options.format ? NAMES[options.format] : 'PEP440 or SemVer';
      throw new ZervError(`Invalid version: ${quote(text)} is not in ${wanted} format. Write it like 1.2.3.`);
    }
    const verdicts = (['pep440', 'semver'] as const).flatMap((format) => {
      const normal = result[format];
      return normal ? [`✓ Valid ${NAMES[format]} format${normal === text ? '' : ` (normalized: ${normal})`}`] : [];
    });
    print([`Version: ${text}`, ...verdicts].join('\n'));
  },
} satisfies Subcommand<'check'>;

import { printable } from '../../base/errors.js';
import { VCS_NAMES } from '../../dunamai/options.js';
import { textOf } from '../../dunamai/serialize.js';
import { readDunamai } from '../../engine/read/dunamai.js';
import type { Subcommand } from '../command.js';
import { print, tell } from '../terminal.js';

export default {
  define: (command) => command.argument('[vcs]', `One of: ${VCS_NAMES.join(', ')}.`, 'any'),
  examples: [
    'zerv from any',
    'zerv from git --style semver --bump',
    "zerv from mercurial --format '{base}+{distance}'",
  ],
  run: async (options, host, args) => {
    // dunamai knows nothing of CI events, and versions what is checked out.
    const { parts, unmatched } = await readDunamai(args[0] ?? 'any', options, { ...host, event: undefined });
    print(textOf(parts, options));
    if (!options.debug) return;
    tell(`# Matched tag: ${printable(parts.tag ?? 'None')}`);
    tell(`# Newer unmatched tags: [${printable(unmatched.map((tag) => `'${tag}'`).join(', '))}]`);
  },
} satisfies Subcommand<'from'>;

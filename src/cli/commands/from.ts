import type { Command } from 'commander';
import { printable } from '../../base/errors.js';
import { VCS_NAMES } from '../../dunamai/options.js';
import { textOf } from '../../dunamai/serialize.js';
import type { Host } from '../../engine/host.js';
import { readDunamai } from '../../engine/read/dunamai.js';
import { readFlags } from '../../settings/flags.js';
import type { Subcommand } from '../command.js';
import { print, tell } from '../terminal.js';

async function run(command: Command, host: Host): Promise<void> {
  const options = await readFlags('from', command);
  // dunamai knows nothing of CI events, and versions what is checked out.
  const { parts, unmatched } = await readDunamai(command.args[0] ?? 'any', options, { ...host, event: undefined });
  print(textOf(parts, options));
  if (!options.debug) return;
  tell(`# Matched tag: ${printable(parts.tag ?? 'None')}`);
  tell(`# Newer unmatched tags: [${printable(unmatched.map((tag) => `'${tag}'`).join(', '))}]`);
}

export const from: Subcommand = {
  define: (command) => command.argument('[vcs]', `One of: ${VCS_NAMES.join(', ')}.`, 'any'),
  examples: [
    'zerv from any',
    'zerv from git --style semver --bump',
    "zerv from mercurial --format '{base}+{distance}'",
  ],
  run,
};

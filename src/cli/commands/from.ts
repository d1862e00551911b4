import type { Command } from 'commander';
import { printable } from '../../base/errors.js';
import { textOf } from '../../dunamai/describe.js';
import type { FromOptions } from '../../dunamai/options.js';
import { readVersion } from '../../dunamai/read.js';
import type { Host } from '../../engine/host.js';
import { examples, type Subcommand } from '../command.js';
import { print, tell } from '../terminal.js';

function define(command: Command): Command {
  return command
    .argument('[vcs]', 'any, git, mercurial, subversion, darcs, bazaar or fossil', 'any')
    .option('--path <path>', 'the directory to look at')
    .option('--fetch', 'get missing history and tags from the remote (git)')
    .option('--strict', 'fail if no tag matches')
    .option('--debug', 'name the matched tag and the newer ones on standard error')
    .optionsGroup('Tags:')
    .option('--pattern <regex>', 'default, default-unprefixed, or a Python regex with a group named base')
    .option('--pattern-prefix <regex>', "goes after the pattern's ^")
    .option('--latest-tag', 'look only at the latest tag')
    .option('--highest-tag', 'take the highest version instead of the nearest')
    .option('--tag-branch <branch>', 'look for tags on this branch (git)')
    .option('--tag-dir <path>', 'the folder of tags (Subversion; default: tags)')
    .optionsGroup('Output:')
    .option('--style <style>', 'pep440 (default), semver or pvp')
    .option('--format <format>', "a format of your own, such as 'v{base}+{distance}.{commit}'")
    .option('--bump', 'lead to the next version instead of following the last')
    .option('--metadata', 'always add the commit')
    .option('--no-metadata', 'never add metadata')
    .option('--dirty', 'mark a dirty tree in the metadata')
    .option('--ignore-untracked', 'untracked files do not make the tree dirty (git)')
    .option('--tagged-metadata', "keep the tag's own metadata")
    .option('--full-commit', 'the whole commit hash')
    .option('--commit-length <number>', 'this many characters of the commit hash')
    .option('--commit-prefix <prefix>', 'text to put before the commit hash')
    .option('--escape-with <text>', 'what replaces other characters in {branch_escaped}')
    .addHelpText(
      'after',
      examples(
        'zerv from any',
        'zerv from git --style semver --bump',
        "zerv from mercurial --format '{base}+{distance}'",
      ),
    );
}

async function run(command: Command, host: Host): Promise<void> {
  const options = command.opts<FromOptions & { debug?: boolean }>();
  // dunamai knows nothing of CI events, and versions what is checked out.
  const { parts, unmatched } = await readVersion(command.args[0] ?? 'any', options, { ...host, event: undefined });
  print(textOf(parts, options));
  if (!options.debug) return;
  tell(`# Matched tag: ${printable(parts.tag ?? 'None')}`);
  tell(`# Newer unmatched tags: [${printable(unmatched.map((tag) => `'${tag}'`).join(', '))}]`);
}

export const from: Subcommand = { define, run };

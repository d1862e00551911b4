import { runNext, versionOf } from '../../release/next.js';
import { examples, type Subcommand } from '../command.js';
import { optionsOf, repositoryFlags } from '../flags.js';
import { print } from '../terminal.js';

export const next: Subcommand = {
  define: (command) =>
    repositoryFlags(
      command
        .option('--bump <level>', 'auto (default) follows the commits; major, minor and patch release regardless')
        .option('--tag-version <version>', "the version to bump instead of the last release's"),
    ).addHelpText(
      'after',
      examples('zerv next', 'zerv next --bump major', 'zerv next --tag-prefix api/ --include-path api'),
    ),
  run: async (command, host) => {
    const result = await runNext(optionsOf(command), host);
    if (result.kind === 'none') host.log.info(`Nothing to release: ${result.why}.`);
    else print(versionOf(result.tag));
  },
};

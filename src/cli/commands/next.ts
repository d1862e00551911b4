import { runNext, versionOf } from '../../release/next.js';
import { readFlags } from '../../settings/flags.js';
import type { Subcommand } from '../command.js';
import { print } from '../terminal.js';

export const next: Subcommand = {
  examples: ['zerv next', 'zerv next --bump major', 'zerv next --tag-prefix api/ --include-path api'],
  run: async (command, host) => {
    const result = await runNext(await readFlags('next', command), host);
    if (result.kind === 'none') host.log.info(`Nothing to release: ${result.why}.`);
    else print(versionOf(result.tag));
  },
};

import { runManual } from '../../packages/entry-points.js';
import { readFlags } from '../../settings/flags.js';
import type { Subcommand } from '../command.js';
import { report } from '../report.js';

export const version: Subcommand = {
  examples: [
    'zerv version --bump-minor --schema standard-base',
    'zerv version --source none --tag-version 1.2.3 --bump-core 0',
    'zerv flow --output-format zerv | zerv version --output-format pep440',
  ],
  run: async (command, host) => report(await runManual(await readFlags('version', command), host)),
};

import { runManual } from '../../packages/entry-points.js';
import type { Subcommand } from '../command.js';
import { report } from '../report.js';

export default {
  examples: [
    'zerv version --bump-minor --schema standard-base',
    'zerv version --source none --tag-version 1.2.3 --bump-core 0',
    'zerv flow --output-format zerv | zerv version --output-format pep440',
  ],
  run: async (flags, host) => report(await runManual(flags, host)),
} satisfies Subcommand<'version'>;

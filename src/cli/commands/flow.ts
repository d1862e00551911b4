import { runFlow } from '../../packages/entry-points.js';
import type { Subcommand } from '../command.js';
import { report } from '../report.js';

export default {
  examples: [
    'zerv flow',
    'zerv flow --output-format pep440 --explain',
    'zerv flow --package api',
    'zerv flow --tag-prefix api/ --include-path packages/api',
    "zerv flow --output-template 'app:{{ semver_obj.docker }}'",
  ],
  run: async (flags, host) => report(await runFlow(flags, host)),
} satisfies Subcommand<'flow'>;

import { printable } from '../../base/errors.js';
import { runNext } from '../../packages/entry-points.js';
import { explainNext } from '../../release/plan/explain.js';
import { versionOf } from '../../release/numbering/next-release.js';
import type { Subcommand } from '../command.js';
import { tellReasons } from '../report.js';
import { print } from '../terminal.js';

export default {
  examples: [
    'zerv next --explain',
    'zerv next --notes',
    'zerv next --bump major',
    'zerv next --package api',
    'zerv next --tag-prefix api/ --include-path api',
  ],
  run: async (flags, host) => {
    const { next: result, notes } = await runNext(flags, host);
    if (flags.explain) tellReasons(explainNext(result, printable));
    if (result.kind === 'none') host.log.info(`Nothing to release: ${result.why}.`);
    else print(notes ?? versionOf(result.tag));
  },
} satisfies Subcommand<'next'>;

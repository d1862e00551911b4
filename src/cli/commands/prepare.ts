import { printable } from '../../base/errors.js';
import { runPrepare } from '../../prepare/prepare.js';
import { explainNext } from '../../release/plan/explain.js';
import type { Subcommand } from '../command.js';
import { tellReasons } from '../report.js';
import { print, tell } from '../terminal.js';

export default {
  examples: ['zerv prepare', 'zerv prepare --dry-run', 'zerv prepare --bump major', 'zerv prepare --package all'],
  run: async (flags, host) => {
    const { plan, isOne, version, packages, files } = await runPrepare(flags, host);
    for (const { name, next } of plan.packages) {
      if (flags.explain && !isOne) tell(`Package:     ${printable(name)}`);
      if (flags.explain) tellReasons(explainNext(next, printable));
      if (isOne && next.kind === 'none') host.log.info(`Nothing to release: ${next.why}.`);
    }
    if (version) print(version);
    for (const [name, each] of isOne ? [] : Object.entries(packages)) print(`${printable(name)} ${each}`);
    const names = printable(files.join(', '));
    tell(names ? `${flags.dryRun ? 'Would change' : 'Changed'} ${names}` : 'No file needs a change.');
  },
} satisfies Subcommand<'prepare'>;

import { aligned } from '../../base/columns.js';
import { printable, quote } from '../../base/errors.js';
import { status as readStatus } from '../../deploy/commands/status.js';
import { adviceLines, COLUMNS, environmentList, lockList, rowsOf, type Status } from '../../deploy/report/status.js';
import type { Subcommand } from '../command.js';
import { openRepository } from '../github.js';
import { print } from '../terminal.js';

function asText(result: Status): string {
  const rows = rowsOf(result, printable);
  const locks = lockList(result, Date.now()).map(({ stale, reason }) => `${stale ? 'Stale' : 'Held'}: ${reason}`);
  const table = rows.length ? aligned([COLUMNS, ...rows]) : 'No environment has a deployment or a lock.';
  const lines = [...adviceLines(result, quote), ...locks].map(printable);
  return lines.length ? `${table}\n\n${lines.join('\n')}` : table;
}

export default {
  examples: ['zerv status --repository acme/app --environment p --json', 'GH_TOKEN=$(gh auth token) zerv status'],
  run: async (flags, host) => {
    const { lockPrefix: prefix = '', labelPrefix, environments = [] } = flags;
    const run = await openRepository(flags, host.log);
    const result = await readStatus(run, { prefix, labelPrefix, environments, services: [] }, 'keep');
    const both = { environments: environmentList(result), locks: lockList(result, Date.now()) };
    print(flags.json ? JSON.stringify(both, undefined, 2) : asText(result));
  },
} satisfies Subcommand<'status'>;

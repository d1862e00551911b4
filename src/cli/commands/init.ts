import { aligned } from '../../base/columns.js';
import { printable } from '../../base/errors.js';
import type { Comparison } from '../../init/history.js';
import { runInit } from '../../init/init.js';
import type { Subcommand } from '../command.js';
import { print } from '../terminal.js';

/** Rewrites one line of a terminal. An empty text clears it. */
function showProgress(text: string): void {
  if (process.stderr.isTTY) process.stderr.write(`\r\x1b[K${text && `${text}...`}`);
}

function tableOf(past: readonly Comparison[]): string {
  if (!past.length) return 'There is no past release to replay.';
  const rows = past.map(({ tag, theirs, ours = 'none', cause }) => [tag, theirs, ours, cause ? 'differs' : 'same']);
  const same = past.filter(({ cause }) => !cause).length;
  const table = aligned([['Tag', 'Released as', 'With zerv.toml', ''], ...rows].map((row) => row.map(printable)));
  return `${same} of ${past.length} past releases get the same number:\n${table.replace(/^/gm, '  ')}`;
}

export default {
  examples: ['zerv init --action acme/zerv-action@v1', 'zerv init --environments staging,production --dry-run'],
  run: async (flags, { log }) => {
    const setup = await runInit(flags, log, showProgress).finally(() => showProgress(''));
    const { files, old, past, next, steps } = setup;
    for (const [name, text] of flags.dryRun ? Object.entries(files) : []) print(`==> ${name} <==\n${text}`);
    const source = old ? `, with the settings of ${old.tool}` : '';
    print(`${flags.dryRun ? 'Would write' : 'Wrote'} ${Object.keys(files).join(' and ')}${source}.`);
    for (const warning of setup.warnings) log.warn(printable(warning));
    print(`\n${tableOf(past)}`);
    for (const { tag, ours, cause } of past) {
      if (cause) log.warn(printable(`${tag} would ${ours ? `have been ${ours}` : 'not have been released'}. ${cause}`));
    }
    print(`\nNext release: ${printable(next.join(', ')) || 'none for now'}\n\nRemaining steps:`);
    for (const [index, step] of steps.entries()) print(`  ${index + 1}. ${printable(step)}`);
  },
} satisfies Subcommand<'init'>;

import type { Command } from 'commander';
import { printable } from '../../base/errors.js';
import { withConfig } from '../../engine/config.js';
import type { Host } from '../../engine/host.js';
import { flowScheme } from '../../engine/schemes/flow.js';
import { readFlags } from '../../settings/flags.js';
import { writeAround } from '../../stamp/command.js';
import { diffLines } from '../../stamp/diff.js';
import { planStamp } from '../../stamp/stamp.js';
import { write } from '../../stamp/write.js';
import type { Subcommand } from '../command.js';
import { tellWhy } from '../report.js';
import { print, tell } from '../terminal.js';

async function run(command: Command, host: Host, argv: readonly string[]): Promise<void> {
  const options = await readFlags('stamp', command);
  const plan = await planStamp(
    {
      directory: options.directory ?? '.',
      files: [...command.args.slice(0, command.args.length - argv.length), ...(options.files ?? [])],
      version: options.version,
      isPublic: options.public,
      appVersion: options.appVersion,
      isTemporary: argv.length > 0,
      fetch: options.fetch,
      // The source is always git, since standard input belongs to the command that follows.
      scheme: async () => flowScheme(await withConfig({ ...options, source: 'git' as const }, 'flow')),
    },
    host,
  );
  const { version, changes } = plan;
  if (options.explain) tellWhy(plan.versioned());
  if (options.dryRun) {
    print([version, ...changes.flatMap(diffLines)].join('\n'));
    return;
  }

  const names = printable(changes.map(({ name }) => name).join(', '));
  if (argv.length) {
    tell(`Stamping ${version} into ${names}`);
    process.exitCode = await writeAround(changes, { argv, cwd: plan.root, env: { ...process.env, ...plan.env } });
    return;
  }
  await write(changes);
  tell(`Stamped ${names}`);
  print(version);
}

export const stamp: Subcommand = {
  define: (command) =>
    command.usage('[options] [files...] [-- command...]').argument('[files...]', 'The same as --file.'),
  examples: ['zerv stamp --dry-run', 'zerv stamp --public -- poetry build', 'zerv stamp charts/*/Chart.yaml'],
  run,
};

import type { Command } from 'commander';
import { printable } from '../../base/errors.js';
import type { Host } from '../../engine/host.js';
import { infoOf } from '../../engine/info.js';
import type { FlowOptions } from '../../engine/options.js';
import { runFlow } from '../../engine/run.js';
import { diffLines } from '../../stamp/diff.js';
import { planStamp } from '../../stamp/stamp.js';
import { write, writeAround } from '../../stamp/write.js';
import { examples, type Subcommand } from '../command.js';
import { collect, flowFlags, optionsOf, repositoryFlags } from '../flags.js';
import { tellWhy } from '../report.js';
import { print, tell } from '../terminal.js';

interface StampFlags extends FlowOptions {
  version?: string;
  file?: string[];
  public?: boolean;
  dryRun?: boolean;
  explain?: boolean;
}

async function run(command: Command, host: Host, argv: readonly string[]): Promise<void> {
  const options: StampFlags = optionsOf(command);
  const plan = await planStamp(
    {
      directory: options.directory ?? '.',
      files: [...command.args.slice(0, command.args.length - argv.length), ...(options.file ?? [])],
      version: options.version,
      isPublic: options.public ?? false,
      fetch: options.fetch,
      compute: async (dirt) => {
        // Standard input belongs to the command that follows.
        const [computed] = await runFlow({ ...options, source: 'git' }, host, dirt);
        return [computed, infoOf(computed)];
      },
    },
    host,
  );
  const { version, changes } = plan;
  if (options.explain) tellWhy(plan.describe()[0]);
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
    flowFlags(
      repositoryFlags(
        command
          .usage('[options] [files...] [-- command...]')
          .argument('[files...]', 'files or patterns to stamp instead of those that are found')
          .option('--file <path>', 'the same as a file argument; repeatable', collect)
          .option('--version <version>', 'the version to write instead of the computed one')
          .option('--public', 'leave out the + part, which PyPI refuses')
          .option('--dry-run', 'show the changes, and write and run nothing'),
      ),
    ).addHelpText(
      'after',
      examples('zerv stamp --dry-run', 'zerv stamp --public -- poetry build', 'zerv stamp charts/*/Chart.yaml'),
    ),
  run,
};

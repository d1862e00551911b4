import type { Command } from 'commander';
import { runVersion } from '../../engine/run.js';
import { examples, type Subcommand } from '../command.js';
import { opposites, optionsOf, outputFlags, repositoryFlags, sourceFlag, versionFlags } from '../flags.js';
import { report } from '../report.js';

const SECTIONS = ['core', 'extra-core', 'build'];

function define(command: Command): Command {
  versionFlags(outputFlags(sourceFlag(repositoryFlags(command))));
  command.option('--dev <number>', 'the dev number, or a template for it');
  for (const section of SECTIONS) {
    command.option(`--${section} <index=value...>`, `a part of the schema's ${section}; ~1 or -1 is the last`);
  }
  command.optionsGroup('Bumps, each of which resets the parts below it:');
  for (const part of ['epoch', 'major', 'minor', 'patch', 'pre-release-num', 'post', 'dev']) {
    command.option(`--bump-${part} [amount]`, `add to ${part} (default: 1)`);
  }
  command.option('--bump-pre-release-label <label>', 'start alpha, beta or rc at 0');
  for (const section of SECTIONS) {
    command.option(
      `--bump-${section} <index=amount...>`,
      `add to a part of the schema's ${section}; an index alone adds 1`,
    );
  }
  opposites(command, 'bump-context', 'keep the branch, distance and commit (default)', 'leave them out');
  return command.addHelpText(
    'after',
    examples(
      'zerv version --bump-minor --schema standard-base',
      'zerv version --source none --tag-version 1.2.3 --bump-core 0',
      'zerv flow --output-format zerv | zerv version --output-format pep440',
    ),
  );
}

export const version: Subcommand = {
  define,
  run: async (command, host) => report(...(await runVersion(optionsOf(command), host))),
};

import { runFlow } from '../../engine/run.js';
import { examples, type Subcommand } from '../command.js';
import { flowFlags, optionsOf, outputFlags, repositoryFlags, sourceFlag } from '../flags.js';
import { report } from '../report.js';

export const flow: Subcommand = {
  define: (command) =>
    flowFlags(outputFlags(sourceFlag(repositoryFlags(command)))).addHelpText(
      'after',
      examples(
        'zerv flow',
        'zerv flow --output-format pep440 --explain',
        'zerv flow --tag-prefix api/ --include-path packages/api',
        "zerv flow --output-template 'app:{{ semver_obj.docker }}'",
      ),
    ),
  run: async (command, host) => report(...(await runFlow(optionsOf(command), host))),
};

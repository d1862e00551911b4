import { runRender } from '../../engine/run.js';
import { examples, type Subcommand } from '../command.js';
import { inputFormatFlag, optionsOf, outputFlags } from '../flags.js';
import { report } from '../report.js';

export const render: Subcommand = {
  define: (command) =>
    outputFlags(inputFormatFlag(command.argument('<version>', 'in SemVer or PEP 440'))).addHelpText(
      'after',
      examples('zerv render 1.2.3-rc.1 --output-format pep440', "zerv render 1.2.3 --template 'v{{ major }}'"),
    ),
  run: (command) => report(runRender(command.args[0] ?? '', optionsOf(command)), optionsOf(command)),
};

import { givenVersion } from '../../engine/schemes/given.js';
import { readFlags } from '../../settings/flags.js';
import type { Subcommand } from '../command.js';
import { report } from '../report.js';

export const render: Subcommand = {
  define: (command) => command.argument('<version>', 'A version in SemVer or PEP 440.'),
  examples: ['zerv render 1.2.3-rc.1 --output-format pep440', "zerv render 1.2.3 --template 'v{{ major }}'"],
  run: async (command) => {
    const options = await readFlags('render', command);
    await report({ versioned: givenVersion(command.args[0] ?? '', options), options });
  },
};

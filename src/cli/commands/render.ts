import { givenVersion } from '../../engine/schemes/given.js';
import type { Subcommand } from '../command.js';
import { report } from '../report.js';

export default {
  define: (command) => command.argument('<version>', 'A version in SemVer or PEP 440.'),
  examples: ['zerv render 1.2.3-rc.1 --output-format pep440', "zerv render 1.2.3 --template 'v{{ major }}'"],
  run: async (options, _host, args) => {
    await report({ versioned: givenVersion(args[0] ?? '', options), options });
  },
} satisfies Subcommand<'render'>;

import { examine } from '../../doctor/doctor.js';
import { asText, failureOf } from '../../doctor/report.js';
import { defaultBranch } from '../../github/pulls.js';
import type { Subcommand } from '../command.js';
import { openRepository } from '../github.js';
import { print } from '../terminal.js';

const NO_TOKEN = 'There is no token. Set GH_TOKEN, for example to what `gh auth token` prints.';

export default {
  examples: ['GH_TOKEN=$(gh auth token) zerv doctor', 'zerv doctor --repository acme/app --environment p --json'],
  run: async (given, host) => {
    const { client, event } = await openRepository(given, host.log);
    const checks = await examine({
      ...{ client, given, isWorkflowToken: false },
      defaultBranch: await defaultBranch(client, event),
      readOnly: process.env.GH_TOKEN || process.env.GITHUB_TOKEN ? undefined : NO_TOKEN,
    });
    print(given.json ? JSON.stringify(checks, undefined, 2) : asText(checks));
    if (failureOf(checks)) process.exitCode = 1;
  },
} satisfies Subcommand<'doctor'>;

import { ACTION_COMMANDS, settingsWith } from '../setting.js';
import { boolean, choice, text } from '../types.js';

const everyCommand = { action: ACTION_COMMANDS } as const;

/** What every command of the action takes. */
export const ACTION_SETTINGS = settingsWith(everyCommand, {
  command: {
    type: choice('command', ACTION_COMMANDS),
    description: 'What the step does.',
    default: 'version',
  },
  token: {
    type: text,
    description: 'The token for git and the API.',
    expression: '${{ github.token }}',
  },
  workingDirectory: { type: text, description: 'The checkout or package, relative to the workspace.' },
  summary: {
    type: boolean,
    description: 'Write a job summary.',
    default: true,
  },
});

import { ACTION_COMMANDS, type Setting } from '../setting.js';
import { boolean, choice, text } from '../types.js';

/** What every command of the action takes. */
export const ACTION_SETTINGS = [
  {
    name: 'command',
    type: choice('command', ACTION_COMMANDS),
    description: 'What the step does.',
    default: 'version',
    action: ACTION_COMMANDS,
  },
  {
    name: 'token',
    type: text,
    description: 'The token for git and the API.',
    expression: '${{ github.token }}',
    action: ACTION_COMMANDS,
  },
  {
    name: 'workingDirectory',
    type: text,
    description: 'The checkout or package, relative to the workspace.',
    action: ACTION_COMMANDS,
  },
  {
    name: 'summary',
    type: boolean,
    description: 'Write a job summary.',
    default: true,
    action: ACTION_COMMANDS,
  },
] as const satisfies readonly Setting[];

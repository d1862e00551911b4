import { oneOf } from '../base/choices.js';
import { messageOf } from '../base/errors.js';
import { version } from './commands/version.js';
import { flag, refuseMisspeltInputs, text } from './inputs.js';
import { actionHost, fail, type ActionHost } from './runner.js';

/** Only `version` is loaded up front; the others bring an HTTP client or file parsers. */
const COMMANDS = {
  version,
} satisfies Record<string, (host: ActionHost) => Promise<void>>;

export async function run(): Promise<void> {
  try {
    refuseMisspeltInputs();
    // Checked now, because every command reads it last, when it may have written already.
    flag('summary', 'true');
    const names = Object.keys(COMMANDS) as (keyof typeof COMMANDS)[];
    await COMMANDS[oneOf('command', text('command') ?? 'version', names)](actionHost());
  } catch (error) {
    fail(messageOf(error));
  }
}

export async function runPost(): Promise<void> {}

import type { Command } from 'commander';
import type { Host } from '../engine/host.js';

export interface Subcommand {
  /** Adds the arguments. The flags come from the table of settings. */
  readonly define?: (command: Command) => Command;
  readonly examples: readonly string[];
  /** Runs the parsed command. `trailing` is what followed `--`. */
  readonly run: (command: Command, host: Host, trailing: readonly string[]) => Promise<void>;
}

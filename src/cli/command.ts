import type { Command } from 'commander';
import type { Host } from '../engine/host.js';
import type { Flags } from '../settings/options.js';
import type { CliCommand } from '../settings/setting.js';

/** What each file in commands/ exports. */
export interface Subcommand<Name extends CliCommand> {
  /** Adds the arguments. The flags come from the table of settings. */
  readonly define?: (command: Command) => Command;
  readonly examples: readonly string[];
  /** `trailing` are those of the `args` that followed `--`. */
  readonly run: (flags: Flags<Name>, host: Host, args: readonly string[], trailing: readonly string[]) => Promise<void>;
}

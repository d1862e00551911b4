import type { Command } from 'commander';
import type { Host } from '../engine/host.js';

export interface Subcommand {
  /** Adds the arguments, flags and examples. */
  readonly define: (command: Command) => Command;
  /** Runs the parsed command. `trailing` is what followed `--`. */
  readonly run: (command: Command, host: Host, trailing: readonly string[]) => Promise<void>;
}

/** The end of a command's help. */
export function examples(...lines: string[]): string {
  return `\nExamples:\n${lines.map((line) => `  ${line}`).join('\n')}`;
}

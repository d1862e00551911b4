import { printable } from '../base/errors.js';
import type { Computed } from '../engine/compute.js';
import { explain } from '../engine/explain.js';
import type { OutputOptions } from '../engine/options.js';
import { formatOutput } from '../engine/output.js';
import { print, tell } from './terminal.js';

export function tellWhy(computed: Computed): void {
  for (const [heading, lines] of explain(computed, printable)) {
    tell(`${heading}:`.padEnd(13) + lines.join('\n'.padEnd(14)));
  }
}

/** The version on standard output, where a script reads it, and the reasons on standard error. */
export async function report(computed: Computed, options: OutputOptions & { explain?: boolean }): Promise<void> {
  const output = await formatOutput(computed, options);
  if (options.explain) tellWhy(computed);
  print(output);
}

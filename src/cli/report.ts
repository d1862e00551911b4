import { printable } from '../base/errors.js';
import type { Outcome } from '../engine/pipeline.js';
import { explain, type Reason } from '../engine/render/explain.js';
import { renderText } from '../engine/render/text.js';
import type { Versioned } from '../engine/schemes/scheme.js';
import type { OutputOptions } from '../settings/options.js';
import { print, tell } from './terminal.js';

export function tellReasons(reasons: readonly Reason[]): void {
  for (const { heading, lines } of reasons) tell(`${heading}:`.padEnd(13) + lines.join('\n'.padEnd(14)));
}

export function tellWhy(versioned: Versioned): void {
  tellReasons(explain(versioned, printable));
}

/** The version on standard output, where a script reads it, and the reasons on standard error. */
export async function report({ versioned, options }: Outcome<OutputOptions & { explain?: boolean }>): Promise<void> {
  const output = await renderText(versioned, options);
  if (options.explain) tellWhy(versioned);
  print(output);
}

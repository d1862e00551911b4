import { appendFileSync } from 'node:fs';
import { debug, error, exportVariable, info, saveState, setOutput, warning } from '@actions/core';
import { messageOf, printable } from '../base/errors.js';
import type { Log } from '../base/log.js';
import type { Host } from '../engine/host.js';
import { readEvent, serverUrl, type RunEvent } from '../github/event.js';
import { anticipator } from '../release/anticipator.js';
import { inputText } from './inputs.js';

/** Everything that the action tells the runner. */

export { exportVariable, saveState };

/** One line that the runner cannot take for a command, in its present or its older `##[…]` syntax, and no token. */
function harmless(message: string): string {
  const token = process.env.INPUT_TOKEN?.trim() ?? '';
  // A short stand-in for a token would be found inside ordinary words.
  const hidden = token.length < 8 ? message : message.replaceAll(token, '***');
  return printable(hidden)
    .replaceAll('##[', '## [')
    .replace(/^\s*::/, "'::");
}

export const log: Log = {
  debug: (message) => (process.env.RUNNER_DEBUG === '1' ? debug(harmless(message)) : undefined),
  info: (message) => info(harmless(message)),
  warn: (message) => warning(harmless(message)),
};

export function fail(message: string): void {
  error(harmless(message));
  process.exitCode = 1;
}

export type Outputs = Record<string, string | number | boolean | object | undefined>;

export function setOutputs(outputs: Outputs): void {
  for (const [name, value] of Object.entries(outputs)) setOutput(name, value);
}

/** `markdown` is called only if a summary is wanted. A summary that cannot be written is no reason to fail. */
export function writeSummary(markdown: () => string): void {
  const path = process.env.GITHUB_STEP_SUMMARY;
  if (inputText('summary')?.toLowerCase() === 'false' || !path) return;
  try {
    appendFileSync(path, `${markdown()}\n\n`);
  } catch (problem) {
    log.warn(`The job summary could not be written: ${messageOf(problem)}`);
  }
}

export interface ActionHost extends Host {
  readonly event: RunEvent;
}

export function actionHost(): ActionHost {
  return {
    log,
    event: readEvent(process.env),
    credentials: { serverUrl: serverUrl(process.env), token: inputText('token') ?? '' },
    workspace: process.env.GITHUB_WORKSPACE || '.',
    refreshesTags: false,
    anticipate: anticipator,
  };
}

import { appendFileSync } from 'node:fs';
import { messageOf, printable } from '../base/errors.js';
import type { Log } from '../base/log.js';
import type { Host } from '../engine/host.js';
import { readEvent, serverUrl, type RunEvent } from '../github/event.js';
import { anticipator } from '../release/anticipator.js';
import { inputText } from './inputs.js';

/** Everything that the action tells the runner. */

/** Masks the token, and returns one line that the runner cannot take for a `::` or `##[…]` workflow command. */
function sanitizeLogLine(message: string): string {
  const token = process.env.INPUT_TOKEN?.trim() ?? '';
  // A short placeholder token would be found inside ordinary words.
  const hidden = token.length < 8 ? message : message.replaceAll(token, '***');
  return printable(hidden)
    .replaceAll('##[', '## [')
    .replace(/^\s*::/, "'::");
}

function annotate(level: 'debug' | 'notice' | 'warning' | 'error', message: string): void {
  void import('./toolkit.js').then((toolkit) => toolkit[level](sanitizeLogLine(message)));
}

export const log: Log = {
  debug: (message) => (process.env.RUNNER_DEBUG === '1' ? annotate('debug', message) : undefined),
  info: (message) => void process.stdout.write(`${sanitizeLogLine(message)}\n`),
  warn: (message) => annotate('warning', message),
};

export function notice(message: string): void {
  annotate('notice', message);
}

export function fail(message: string): void {
  annotate('error', message);
  process.exitCode = 1;
}

export type Outputs = Record<string, string | number | boolean | object | undefined>;

export function outputText(value: Outputs[string]): string {
  return typeof value === 'object' ? JSON.stringify(value) : String(value ?? '');
}

/** Formats one output. The delimiter is not in the value, so no value can end early and set another output. */
function outputEntry(name: string, value: Outputs[string]): string {
  const text = outputText(value);
  let delimiter = 'END';
  while (text.includes(delimiter)) delimiter += Math.random().toString(36).slice(2);
  return `${name}<<${delimiter}\n${text}\n${delimiter}\n`;
}

export function setOutputs(outputs: Outputs): void {
  const path = process.env.GITHUB_OUTPUT;
  const entries = Object.entries(outputs);
  if (path) appendFileSync(path, entries.map(([name, value]) => outputEntry(name, value)).join(''));
  // Runners from before that file take outputs as commands in the log.
  else void import('./toolkit.js').then(({ setOutput }) => entries.forEach(([name, value]) => setOutput(name, value)));
}

/** Appends to the job summary, if one is wanted. A failed write is only a warning. */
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
    ignoresUntracked: true,
    anticipate: anticipator,
  };
}

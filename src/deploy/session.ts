import type { Log } from '../base/log.js';
import { Writer } from './apply.js';
import type { Caller, Facts } from './model/facts.js';
import { Observer, type Sources } from './observe.js';

/** The run that is asking, and what one of its commands reads and writes through. */

export interface Run extends Caller, Sources {}

export interface Session extends Run {
  readonly observer: Observer;
  readonly writer: Writer;
  /** The branches on which this command has started a run. */
  readonly dispatched: string[];
}

/** Services share their troubles, and a decision is made again after each write. */
function warningOnce(log: Log): Log {
  const said = new Set<string>();
  return { ...log, warn: (text) => (said.size < said.add(text).size ? log.warn(text) : undefined) };
}

export function openSession(given: Run, labelOf?: Facts['labelOf']): Session {
  const run = { ...given, labelOf, log: warningOnce(given.log) };
  const observer = new Observer(run, run);
  return { ...run, observer, writer: new Writer(run.client, run.log, observer), dispatched: [] };
}

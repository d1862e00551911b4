import { messageOf } from '../base/errors.js';
import { Writer } from './apply.js';
import { contended } from './locks/protocol.js';
import { draftOf, type Caller, type Decision, type Draft, type Facts } from './model/facts.js';
import { Observer, type Sources } from './observe.js';

/** What one command reads and writes through, and its loop: observe, decide, apply, until there is an answer. */

export interface Run extends Caller, Sources {}

export interface Session extends Run {
  readonly observer: Observer;
  readonly writer: Writer;
  /** The branches on which this command has started a run. */
  readonly dispatched: string[];
}

/** Each lost race is another job's success, so this is also how many jobs may finish at the very same moment. */
const RACES = 16;
const PAUSE_MS = 500;
/** How often the very same locks may be written before the decision is taken to go round in a circle. */
const REPEATS = 14;

export function openSession(given: Run, labelOf?: Facts['labelOf']): Session {
  // Services share their troubles, and a decision is made again after each write, so each warning is given once.
  const said = new Set<string>();
  const warn = (text: string): void => (said.size < said.add(text).size ? given.log.warn(text) : undefined);
  const run = { ...given, labelOf, log: { ...given.log, warn } };
  const observer = new Observer(run);
  return { ...run, observer, writer: new Writer(run, observer), dispatched: [] };
}

/**
 * Decides again after each write to the locks and each lost race. `beforeWriting` sees each decision that is about to
 * be carried out. `isSaved` is false, after a warning, if the state could not be written.
 */
export async function reconcile<T>(
  { observer, writer, client: { clock } }: Session,
  decide: (draft: Draft) => Decision<T>,
  beforeWriting?: (step: Decision<T>) => void,
): Promise<{ answer: T; isSaved: boolean }> {
  const written: (string | undefined)[] = [];
  for (let races = 1; ;) {
    const { step, changes } = await observer.ask((facts) => {
      const draft = draftOf(facts);
      return { step: decide(draft), changes: { ...draft, states: draft.edited() } };
    });
    beforeWriting?.(step);
    const outcome = await writer.save(changes, races === RACES);
    // The pause is random, so that jobs which collided once do not collide again.
    if (outcome === 'lost') await clock.sleep(clock.random() * races++ * PAUSE_MS);
    else if ('answer' in step) return { answer: step.answer, isSaved: outcome === 'saved' };
    else {
      const key = step.effect.names[0]?.key;
      if (written.filter((other) => other === key).length >= REPEATS) throw contended(step.effect.names);
      written.push(key);
      await writer.locks.apply(step.effect);
    }
  }
}

/** For a decision that only writes to the state. */
export async function note<T>(session: Session, decide: (draft: Draft) => T): Promise<T> {
  return (await reconcile(session, (draft) => ({ answer: decide(draft) }))).answer;
}

/** A handler for `catch` that gives the message of an error of these kinds to `report`, and throws any other. */
export function tolerating(kinds: readonly (new (...args: never[]) => Error)[], report?: (message: string) => void) {
  return (error: unknown): undefined => {
    if (!kinds.some((kind) => error instanceof kind)) throw error;
    report?.(messageOf(error));
  };
}

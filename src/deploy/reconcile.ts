import { ZervError } from '../base/errors.js';
import { draftOf, type Decision, type Draft } from './model/draft.js';
import type { Session } from './session.js';

/** Observe, decide, apply; and again after a write to the locks or a lost race, until the decision has an answer. */

/** Each lost race is another job's success, so this is also how many jobs may finish at the very same moment. */
const RACES = 16;
const PAUSE_MS = 500;
/** How often the very same locks may be written before the decision is taken to go round in a circle. */
const REPEATS = 14;

export interface Reconciled<T> {
  readonly answer: T;
  /** False, after a warning, if the state could not be written. */
  readonly isSaved: boolean;
}

/** `beforeWriting` sees each decision that is about to be carried out. */
export async function reconcile<T>(
  { observer, writer, client: { clock } }: Session,
  decide: (draft: Draft) => Decision<T>,
  beforeWriting?: (step: Decision<T>) => void,
): Promise<Reconciled<T>> {
  const tries = new Map<string, number>();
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
      const key = step.effect.names[0]?.key ?? '';
      const count = (tries.get(key) ?? 0) + 1;
      if (count > REPEATS) throw new ZervError(`The lock '${key}' keeps changing hands. Run the job again.`);
      tries.set(key, count);
      await writer.apply(step.effect);
    }
  }
}

/** For a decision that only writes to the state. */
export async function note<T>(session: Session, decide: (draft: Draft) => T): Promise<T> {
  return (await reconcile(session, (draft) => ({ answer: decide(draft) }))).answer;
}

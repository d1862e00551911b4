import { listNames, quote, ZervError } from '../base/errors.js';
import { ABSENT, isSwapUnavailable, type RefChange } from '../github/refs.js';
import { parseLockFile } from './locks/file.js';
import { Locks, type LockWriter } from './locks/protocol.js';
import { Affected } from './model/affected.js';
import type { Changes, Lock, StoredState } from './model/facts.js';
import { folderOf, parseStart, parseState, serializeState, stateRef, type DeploymentState } from './model/format.js';
import { isOwnedBy } from './model/locks.js';
import { userError } from './model/obstacle.js';
import type { LockNames } from './names.js';
import type { Observer, Sources } from './observe.js';

/**
 * The only writer of locks and states. There is a state for each environment, so that environments do not contend.
 * Each write of one is a compare-and-swap to a commit without parents, so no history piles up.
 */

/** GitHub's contents API serves files of up to a megabyte. */
const MAX_STATE_BYTES = 1_000_000;

/** The queue and the dispatches live in the state, so a run with a queue that cannot write it must not end green. */
export class StateWriteError extends ZervError {}

function removalOf({ name, sha }: Lock): RefChange {
  return { name: `heads/${name.branch}`, before: sha, after: ABSENT };
}

function moveOf({ name, sha }: StoredState, after: string): RefChange {
  return { name: stateRef(folderOf(name)), before: sha ?? ABSENT, after };
}

/** The state as it will be read back, and its file. */
function fileOf(stored: StoredState, extra?: Partial<DeploymentState>): [DeploymentState, Record<string, string>] {
  const text = serializeState({ ...stored.state, ...extra });
  if (Buffer.byteLength(text) > MAX_STATE_BYTES)
    throw userError`It would be larger than ${MAX_STATE_BYTES} bytes. Spread the services over lock prefixes.`;
  const state = parseState(text);
  if (!state) throw userError`It would hold a commit or run that is not valid.`;
  return [state, { [`${folderOf(stored.name)}.json`]: text }];
}

export class Writer implements LockWriter {
  /** What our writes mean for others. */
  readonly affected = new Affected();
  readonly locks: Locks;

  constructor(
    private readonly run: Sources,
    private readonly observer: Observer,
  ) {
    this.locks = new Locks(run.client, observer, this);
  }

  async replace(before: Lock[], names: LockNames, text: string, start?: string): Promise<Lock[] | undefined> {
    const { observer } = this;
    const [first] = names;
    if (!first) return [];
    // The state moves to the lock's commit unchanged, so that the write is lost if anyone has changed it meanwhile.
    const stored = start === undefined ? undefined : await observer.ask((facts) => facts.stored(first));
    const files = { 'lock.json': text, ...(stored && fileOf(stored)[1]) };
    const parents = [...new Set(before.map(({ sha }) => sha))];
    const commit = { files, message: `Lock ${first.key} [skip ci]`, parents };
    const sha = await observer.files.commit(commit, `the lock ${quote(first.key)}`);
    const changes = new Map(before.map((lock) => [lock.name.branch, removalOf(lock)]));
    for (const { branch } of names)
      changes.set(branch, { name: `heads/${branch}`, before: changes.get(branch)?.before ?? ABSENT, after: sha });
    const started = parseStart(start ?? '', sha);
    const beside: RefChange[] =
      stored && started ? [moveOf(stored, sha), { name: started.ref, before: ABSENT, after: sha }] : [];
    if (!(await this.swap([...changes.values(), ...beside]))) return undefined;
    if (stored && started) observer.wrote([{ ...stored, sha, starts: [...stored.starts, started] }]);
    const file = parseLockFile(text);
    const written = names.map((name) => ({ name, sha, file }));
    const taken = before.filter((lock) => !file?.owner || !isOwnedBy(lock, file.owner));
    if (!before.length || taken.length) this.affected.noteLocks(taken, written);
    return written;
  }

  async remove(locks: readonly Lock[]): Promise<boolean> {
    const isRemoved = await this.swap(locks.map(removalOf));
    if (isRemoved) this.affected.noteLocks(locks, []);
    return isRemoved;
  }

  /** With force, nothing depends on whose the lock is by now, so it can go even if compare-and-swap is refused. */
  async removeByForce(locks: readonly Lock[]): Promise<void> {
    await this.locks.giveUp(locks).catch(async (error: unknown) => {
      if (!isSwapUnavailable(error)) throw error;
      for (const { name } of locks) await this.observer.refs.remove(`heads/${name.branch}`);
      this.observer.outdate();
      this.affected.noteLocks(locks, []);
    });
  }

  /** Notes that a deployment has begun. `target` is any commit. */
  async start(stored: StoredState, ref: string, target: string): Promise<void> {
    await this.observer.refs.swap(ref, undefined, target).catch((error: unknown) => this.giveUpOn([stored], error));
  }

  /** `unsaved` comes after a warning. */
  async save(changes: Changes, isLastTry: boolean): Promise<'saved' | 'lost' | 'unsaved'> {
    const all = changes.states.map(({ after }) => after);
    // One state that cannot be written must not hold back those of other environments.
    const states = all.filter(({ isUnreadable }) => !isUnreadable);
    const outcome = states.length === all.length ? 'saved' : 'unsaved';
    this.observer.couldNotWrite(all.filter(({ isUnreadable }) => isUnreadable));
    try {
      if ((!states.length && (all.length || !changes.ends.length)) || (await this.write(states, changes)))
        return outcome;
      if (isLastTry) throw userError`Other jobs kept writing it first.`;
      return 'lost';
    } catch (error) {
      this.giveUpOn(states, error);
      this.observer.couldNotWrite(states);
      return 'unsaved';
    }
  }

  private async write(drafts: readonly StoredState[], { ends, unlocks, states: edited }: Changes): Promise<boolean> {
    const { observer } = this;
    const files = {};
    const tip = observer.tipWithoutRules;
    const states = drafts.map((stored) => {
      const [state, file] = fileOf(stored, tip === undefined ? {} : { undeclaredAt: tip, noRulesAt: tip });
      Object.assign(files, file);
      return { ...stored, state, starts: stored.starts.filter(({ ref }) => !ends.some((end) => end.ref === ref)) };
    });
    const commit = { files, message: 'Record deployments', parents: [] };
    const sha = states.length ? await observer.files.commit(commit, 'the deployment state') : '';
    const ended = ends.map(({ ref, target }): RefChange => ({ name: ref, before: target, after: ABSENT }));
    const refs = [...states.map((stored) => moveOf(stored, sha)), ...ended, ...unlocks.map(removalOf)];
    if (!(await this.swap(refs, states.length > 0 && !unlocks.length))) return false;
    observer.wrote(states.map((stored) => ({ ...stored, sha })));
    this.affected.noteLocks(unlocks, []);
    for (const { before, after } of edited) this.affected.noteState(before, after);
    return true;
  }

  /** Outdates the facts, unless only states were written, which `Observer.wrote` is told of. */
  private async swap(changes: readonly RefChange[], isOnlyStates = false): Promise<boolean> {
    let isSwapped = false;
    try {
      return (isSwapped = await this.observer.refs.swapAll(changes));
    } finally {
      if (!isSwapped || !isOnlyStates) this.observer.outdate();
    }
  }

  private giveUpOn(states: readonly StoredState[], error: unknown): void {
    if (!(error instanceof ZervError)) throw error;
    const what = `The deployment state${states.length ? ` of ${listNames(states.map(({ name }) => name.key))}` : ''} could not be written`;
    if (states.some(({ state }) => state.pipelines.some(({ hasQueue }) => hasQueue)))
      throw new StateWriteError(`${what}, and the deployment queue needs it. ${error.message}`);
    this.run.log.warn(`${what}, so later runs will know less. ${error.message}`);
  }
}

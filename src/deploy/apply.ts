import { quote, ZervError } from '../base/errors.js';
import type { Log } from '../base/log.js';
import type { Client } from '../github/client.js';
import { ABSENT, isSwapUnavailable, type RefChange } from '../github/refs.js';
import { parseLockFile } from './locks/file.js';
import { isSameOwner } from './locks/owner.js';
import { Locks, type LockWriter } from './locks/protocol.js';
import { Affected } from './model/affected.js';
import type { Changes, Effect } from './model/draft.js';
import type { Lock, StoredState } from './model/facts.js';
import { parseState, serializeState } from './model/format.js';
import { folderOf, parseStart, stateRef } from './model/refs.js';
import { within, type LockName } from './names.js';
import type { Observer } from './observe.js';

/**
 * The only writer of locks and states. There is a state for each environment, so that environments do not contend.
 * Each write of one is a compare-and-swap to a commit without parents, so no history piles up.
 */

/** GitHub's contents API serves files of up to a megabyte. */
const MAX_STATE_BYTES = 1_000_000;

/**
 * With `hand-over`, the queue and the dispatches live in the state, so a run that cannot write it must not end green.
 */
export class StateWriteError extends ZervError {}

function removalOf({ name, sha }: Lock): RefChange {
  return { name: `heads/${name.branch}`, before: sha, after: ABSENT };
}

function fileOf({ name }: StoredState): string {
  return `${folderOf(name)}.json`;
}

export class Writer implements LockWriter {
  /** What our writes mean for others. */
  readonly affected = new Affected();
  readonly locks: Locks;

  constructor(
    client: Client,
    private readonly log: Log,
    private readonly observer: Observer,
  ) {
    this.locks = new Locks(client, observer, this);
  }

  apply(effect: Effect): Promise<void> {
    const { kind, names } = effect;
    if (kind === 'release') return this.locks.release(names, effect.owner, effect.judge);
    if (kind === 'give up') return this.locks.giveUp(effect.locks);
    return kind === 'take'
      ? this.locks.acquire(names, effect.claim, effect.start)
      : this.locks.seize(names, effect.claim);
  }

  async replace(
    before: readonly Lock[],
    names: readonly LockName[],
    text: string,
    start?: string,
  ): Promise<Lock[] | undefined> {
    const { observer } = this;
    const [first] = names;
    if (!first) return [];
    // The state moves to the lock's commit unchanged, so that the write is lost if anyone has changed it meanwhile.
    const stored = start === undefined ? undefined : await observer.ask((facts) => facts.stored(first));
    const files = { 'lock.json': text, ...(stored && { [fileOf(stored)]: serializeState(stored.state) }) };
    const parents = [...new Set(before.map(({ sha }) => sha))];
    const commit = { files, message: `Lock ${first.key} [skip ci]`, parents };
    const sha = await observer.files.commit(commit, `the lock ${quote(first.key)}`);
    const changes = new Map(before.map((lock) => [lock.name.branch, removalOf(lock)]));
    for (const { branch } of names) {
      changes.set(branch, { name: `heads/${branch}`, before: changes.get(branch)?.before ?? ABSENT, after: sha });
    }
    const started = start === undefined ? undefined : parseStart(start, sha);
    const beside: RefChange[] =
      stored && started
        ? [
            { name: stateRef(folderOf(first)), before: stored.sha ?? ABSENT, after: sha },
            { name: started.ref, before: ABSENT, after: sha },
          ]
        : [];
    if (!(await this.swap([...changes.values(), ...beside]))) return undefined;
    if (stored && started) observer.wrote([{ ...stored, sha, starts: [...stored.starts, started] }]);
    const file = parseLockFile(text);
    const isKept = (lock: Lock): boolean =>
      Boolean(file?.owner && lock.file?.owner && isSameOwner(file.owner, lock.file.owner));
    const written = names.map((name) => ({ name, sha, file }));
    if (!before.length || !before.every(isKept))
      this.affected.noteLocks(
        before.filter((lock) => !isKept(lock)),
        written,
      );
    return written;
  }

  async remove(locks: readonly Lock[]): Promise<boolean> {
    const isRemoved = await this.swap(locks.map(removalOf));
    if (isRemoved) this.affected.noteLocks(locks, []);
    return isRemoved;
  }

  /** With force, nothing depends on whose the lock is by now, so it can go even if compare-and-swap is refused. */
  async removeByForce(locks: readonly Lock[]): Promise<void> {
    try {
      await this.locks.giveUp(locks);
    } catch (error) {
      if (!isSwapUnavailable(error)) throw error;
      for (const { name } of locks) await this.observer.refs.remove(`heads/${name.branch}`);
      this.observer.outdate();
      this.affected.noteLocks(locks, []);
    }
  }

  /** Notes that a deployment has begun. `target` is any commit. */
  async start(stored: StoredState, ref: string, target: string): Promise<void> {
    if (stored.starts.some((start) => start.ref === ref)) return;
    try {
      await this.observer.refs.swap(ref, undefined, target);
    } catch (error) {
      this.giveUpOn([stored], error);
    }
  }

  /** `unsaved` comes after a warning. */
  async save(changes: Changes, isLastTry: boolean): Promise<'saved' | 'lost' | 'unsaved'> {
    const { observer } = this;
    const all = changes.states.map(({ after }) => after);
    // One state that cannot be written must not hold back those of other environments.
    const states = all.filter(({ isUnreadable }) => !isUnreadable);
    for (const stored of all) if (stored.isUnreadable) observer.couldNotWrite(stored);
    if (!states.length && (all.length || !changes.ends.length)) return all.length ? 'unsaved' : 'saved';
    try {
      if (await this.write(states, changes)) return states.length === all.length ? 'saved' : 'unsaved';
      if (isLastTry) throw new ZervError('Other jobs kept writing it first.');
      return 'lost';
    } catch (error) {
      this.giveUpOn(states, error);
      for (const stored of states) observer.couldNotWrite(stored);
      return 'unsaved';
    }
  }

  private async write(drafts: readonly StoredState[], changes: Changes): Promise<boolean> {
    const { observer } = this;
    const { ends, unlocks } = changes;
    const undeclaredAt = observer.undeclaredTip;
    const states = drafts.map((stored) => {
      const text = serializeState({ ...stored.state, ...(undeclaredAt && { undeclaredAt, noRulesAt: undeclaredAt }) });
      if (Buffer.byteLength(text) > MAX_STATE_BYTES) {
        throw new ZervError(
          `It would be larger than ${MAX_STATE_BYTES} bytes. Spread the services over lock prefixes.`,
        );
      }
      const state = parseState(text);
      if (!state) throw new ZervError('It would hold a commit or run that is not valid.');
      return {
        ...stored,
        state,
        text,
        starts: stored.starts.filter(({ ref }) => !ends.some((end) => end.ref === ref)),
      };
    });
    const files = Object.fromEntries(states.map((stored) => [fileOf(stored), stored.text]));
    const sha = states.length
      ? await observer.files.commit({ files, message: 'Record deployments', parents: [] }, 'the deployment state')
      : '';
    const refs: RefChange[] = [
      ...states.map(
        (stored) => ({ name: stateRef(folderOf(stored.name)), before: stored.sha ?? ABSENT, after: sha }) as const,
      ),
      ...ends.map(({ ref, target }) => ({ name: ref, before: target, after: ABSENT }) as const),
      ...unlocks.map(removalOf),
    ];
    const isSaved = await observer.refs.swapAll(refs).catch((error: unknown) => {
      observer.outdate();
      throw error;
    });
    if (!isSaved || unlocks.length || !states.length) observer.outdate();
    if (!isSaved) return false;
    observer.wrote(states.map((stored) => ({ ...stored, sha })));
    this.affected.noteLocks(unlocks, []);
    for (const { before, after } of changes.states) this.affected.noteState(before, after);
    return true;
  }

  private swap(changes: readonly RefChange[]): Promise<boolean> {
    return this.observer.refs.swapAll(changes).finally(() => this.observer.outdate());
  }

  private giveUpOn(states: readonly StoredState[], error: unknown): void {
    if (!(error instanceof ZervError)) throw error;
    const what = `The deployment state${states.length ? ` of ${states.map(({ name }) => quote(within(name).key)).join(', ')}` : ''} could not be written`;
    if (states.some(({ state }) => state.pipelines.some(({ hasQueue }) => hasQueue))) {
      throw new StateWriteError(`${what}, and the deployment queue needs it. ${error.message}`);
    }
    this.log.warn(`${what}, so later runs will know less. ${error.message}`);
  }
}

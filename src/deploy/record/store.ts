import { quote, ZervError } from '../../base/errors.js';
import type { Log } from '../../base/log.js';
import type { Client } from '../../github/client.js';
import type { Files } from '../../github/files.js';
import { ABSENT, type RefChange, type Refs } from '../../github/refs.js';
import { nameOf, within, type LockName } from '../names.js';
import { FORMAT, parseRecord, serializeRecord, type EnvironmentRecord } from './format.js';
import { folderOf, NAMESPACE, parseStart, recordRef, type Start } from './refs.js';

/**
 * The records on GitHub, one for each environment so that environments do not contend. Each write is a
 * compare-and-swap to a commit without parents, so no history piles up.
 */

export interface Ledger {
  readonly name: LockName;
  readonly record: EnvironmentRecord;
  readonly starts: readonly Start[];
  /** The commit that the record was read from, if there is one. */
  readonly sha?: string;
  /** The stored record is damaged or of a later format. It counts as empty, and is never written over. */
  readonly isUnreadable?: boolean;
}

/** Edits the ledger's record in place, and may add other refs to change in the same atomic step. It may run again. */
export type Edit = (ledger: Ledger, others: RefChange[]) => Promise<void> | void;

/** Each lost race is another job's success, so this is also how many jobs may finish at the very same moment. */
const ROUNDS = 16;
const PAUSE_MS = 500;
/** GitHub's contents API serves files of up to a megabyte. */
const LARGEST_RECORD = 1_000_000;

export class Records {
  private listing?: Map<string, string>;
  private readonly parsed = new Map<string, EnvironmentRecord | undefined>();
  /** What could not be written still holds for the rest of this command. */
  private readonly unsaved = new Map<string, EnvironmentRecord>();

  constructor(
    private readonly client: Client,
    private readonly refs: Refs,
    private readonly files: Files,
    private readonly log: Log,
    /** Called after a lost race, so that the next edit does not mix the newer record with older answers. */
    private readonly onRace: () => void,
  ) {}

  forget(): void {
    this.listing = undefined;
  }

  /** Whether anyone has written a record, or begun a deployment, since they were last read. */
  async haveChanged(): Promise<boolean> {
    const before = await this.list();
    this.forget();
    const now = await this.list();
    return now.size !== before.size || [...now].some(([ref, sha]) => before.get(ref) !== sha);
  }

  /** The environments that have a record. Each costs a request, which `isWanted` can spare. */
  async environments(isWanted: (folder: string) => boolean = () => true): Promise<LockName[]> {
    const names: LockName[] = [];
    for (const [ref, sha] of await this.list()) {
      const [, folder = ''] = ref.split('/');
      const record = ref === recordRef(folder) && isWanted(folder) ? await this.open(folder, sha) : undefined;
      if (record) names.push(nameOf(record.prefix, record.environment));
    }
    return names;
  }

  async read(given: LockName): Promise<Ledger> {
    const name = within(given);
    const folder = folderOf(name);
    const listing = await this.list();
    const sha = listing.get(recordRef(folder));
    const stored = sha === undefined ? undefined : await this.open(folder, sha);
    const { prefix, environment } = name;
    const record = this.unsaved.get(folder) ??
      stored ?? { format: FORMAT, prefix, environment, slots: [], pipelines: [] };
    const own = [...listing].filter(([ref]) => ref.startsWith(`${NAMESPACE}${folder}/started/`));
    const starts = own.flatMap(([ref, target]) => parseStart(ref, target) ?? []);
    return { name, record, starts, sha, isUnreadable: sha !== undefined && !stored };
  }

  /** Edits the records of these environments in one step. False, after a warning, if that could not be saved. */
  async update(names: readonly LockName[], edit: Edit): Promise<boolean> {
    for (let round = 1; ; round++) {
      const changed: Ledger[] = [];
      const others: RefChange[] = [];
      for (const name of names) {
        const ledger = await this.read(name);
        const before = serializeRecord(ledger.record);
        const draft = { ...ledger, record: JSON.parse(before) as EnvironmentRecord };
        await edit(draft, others);
        if (serializeRecord(draft.record) !== before) changed.push(draft);
      }
      if (!changed.length && !others.length) return true;
      try {
        // One record that cannot be written must not hold back those of other environments.
        const stuck = changed.filter(({ name, isUnreadable }) => isUnreadable || this.unsaved.has(folderOf(name)));
        const writable = changed.filter((ledger) => !stuck.includes(ledger));
        this.keepUnsaved(stuck);
        if (stuck.length && !writable.length) return false;
        if (await this.save(writable, others)) return !stuck.length;
        if (round === ROUNDS) throw new ZervError('Other jobs kept writing it first.');
      } catch (error) {
        this.warn(names, error);
        this.keepUnsaved(changed);
        return false;
      }
      // The pause is random, so that jobs which collided once do not collide again.
      await this.client.clock.sleep(this.client.clock.random() * round * PAUSE_MS);
      this.onRace();
    }
  }

  /** Notes that a deployment has begun. `target` is any commit. */
  async start(name: LockName, ref: string, target: string): Promise<void> {
    try {
      if (!(await this.list()).has(ref)) await this.refs.swap(ref, undefined, target);
    } catch (error) {
      this.warn([name], error);
    }
  }

  private async save(ledgers: readonly Ledger[], others: readonly RefChange[]): Promise<boolean> {
    const files = Object.fromEntries(
      ledgers.map(({ name, record }) => [`${folderOf(name)}.json`, serializeRecord(record)]),
    );
    if (Object.values(files).some((text) => Buffer.byteLength(text) > LARGEST_RECORD)) {
      throw new ZervError(`It would be larger than ${LARGEST_RECORD} bytes. Spread the services over lock prefixes.`);
    }
    const checked = Object.values(files).map(parseRecord);
    if (checked.includes(undefined)) throw new ZervError('It would hold a commit or run that is not valid.');
    const listing = new Map(await this.list());
    const changes = [...others];
    if (ledgers.length) {
      const after = await this.files.commit({ files, message: 'Record deployments', parents: [] }, 'the record');
      ledgers.forEach(({ name }, index) => this.parsed.set(`${after}:${folderOf(name)}`, checked[index]));
      changes.unshift(
        ...ledgers.map(({ name, sha }) => ({ name: recordRef(folderOf(name)), before: sha ?? ABSENT, after }) as const),
      );
    }
    this.forget();
    if (!(await this.refs.swapAll(changes))) return false;
    for (const { name, after } of changes) {
      if (after === ABSENT) listing.delete(name);
      else listing.set(name, after);
    }
    this.listing = listing;
    return true;
  }

  private keepUnsaved(ledgers: readonly Ledger[]): void {
    for (const { name, record } of ledgers) this.unsaved.set(folderOf(name), record);
  }

  private warn(names: readonly LockName[], error: unknown): void {
    if (!(error instanceof ZervError)) throw error;
    const keys = names.map((name) => quote(within(name).key)).join(', ');
    this.log.warn(`The record of ${keys} could not be written, so later runs will know less. ${error.message}`);
  }

  private async list(): Promise<Map<string, string>> {
    return (this.listing ??= new Map([...(await this.refs.list(NAMESPACE))].map(([ref, { sha }]) => [ref, sha])));
  }

  private async open(folder: string, sha: string): Promise<EnvironmentRecord | undefined> {
    const key = `${sha}:${folder}`;
    if (!this.parsed.has(key)) {
      const record = parseRecord(
        (await this.files.read(sha, `${folder}.json`, `the record of ${quote(folder)}`)) ?? '',
      );
      this.parsed.set(key, record);
      if (!record) {
        this.log.warn(
          `The record at refs/${recordRef(folder)} is damaged or of a later format than ${FORMAT}, so of the default branch only its newest commit deploys there. Upgrade this action, or delete that ref to start afresh.`,
        );
      }
    }
    return this.parsed.get(key);
  }
}

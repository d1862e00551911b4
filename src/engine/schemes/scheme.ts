import type { Stage } from '../../version/flow.js';
import type { Formats } from '../../version/format.js';
import type { Version } from '../../version/model.js';
import type { Host } from '../host.js';
import type { Anticipated } from '../read/anticipated.js';
import type { Origin } from '../read/origin.js';

/** A version, with what is needed to describe and explain it. */
export interface Versioned {
  readonly version: Version;
  readonly origin: Origin;
  /** Set if the scheme renders the formats itself, so that they do not follow from `version`. */
  readonly formats?: Formats;
  /** The branch rule that applied, in the flow. */
  readonly stage?: Stage;
  /** The release that the flow built on, if it anticipated one. */
  readonly anticipated?: Anticipated;
}

/**
 * A set of rules that give a commit its version. Making one checks its settings, so that a mistake in them is reported
 * before any repository is read. Schemes differ in which tag they build on, so each says how it reads.
 */
export interface Scheme<Read = unknown> {
  read(host: Host): Promise<Read>;
  apply(reading: Read): Promise<Versioned>;
}

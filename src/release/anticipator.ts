import type { Anticipator } from '../engine/read/anticipated.js';

/** What the entry points hand to the engine. The code behind it loads only for a version that anticipates. */
export const anticipator: Anticipator = async (workspace, options, log) =>
  (await import('./numbering/anticipate.js')).anticipate(workspace, options, log);

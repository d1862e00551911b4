import { runInPool } from './pool.js';
import { ENV } from './process.js';

/**
 * Runs the action's `main` or `post`. Loading the HTTP client costs more than a whole step, so steps that talk to the
 * test server share processes and their modules.
 */
export const runWarm = (entry, { cwd, env }) => runInPool({ entry, cwd, env: { ...ENV, ...env } });

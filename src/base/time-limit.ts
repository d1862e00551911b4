import { runInNewContext } from 'node:vm';
import { codeOf, ZervError } from './errors.js';
import { LIMITS } from './limits.js';

/** Stops synchronous work on a user's template or pattern. The vm's timer also interrupts regexes and WebAssembly. */
export function withinTimeLimit<T>(what: string, work: () => T, milliseconds: number = LIMITS.cpuMilliseconds): T {
  try {
    return runInNewContext('work()', { work }, { timeout: milliseconds, displayErrors: false }) as T;
  } catch (error) {
    if (codeOf(error) !== 'ERR_SCRIPT_EXECUTION_TIMEOUT') throw error;
    throw new ZervError(`${what} takes longer than the limit of ${milliseconds} ms. Simplify it.`);
  }
}

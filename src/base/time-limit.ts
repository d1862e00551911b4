import { runInNewContext } from 'node:vm';
import { codeOf, ZervError } from './errors.js';
import { LIMITS } from './limits.js';

/**
 * Stops synchronous work on a user's template or pattern. The vm's timer also interrupts regexes and WebAssembly. It
 * follows the clock, so work that only waited for a busy machine starts again with more time, and must allow that.
 */
export function withinTimeLimit<T>(what: string, work: () => T, milliseconds: number = LIMITS.cpuMilliseconds): T {
  const start = process.cpuUsage();
  for (let timeout = milliseconds; ; timeout *= 2) {
    try {
      return runInNewContext('work()', { work }, { timeout, displayErrors: false }) as T;
    } catch (error) {
      if (codeOf(error) !== 'ERR_SCRIPT_EXECUTION_TIMEOUT') throw error;
    }
    const { user, system } = process.cpuUsage(start);
    if ((user + system) / 1000 > milliseconds / 2) {
      throw new ZervError(`${what} takes longer than the limit of ${milliseconds} ms. Simplify it.`);
    }
  }
}

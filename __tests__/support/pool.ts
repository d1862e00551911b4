import { afterAll } from '@jest/globals';
import { fork } from 'node:child_process';
import { once } from 'node:events';
import { join, resolve } from 'node:path';

/** Processes that have loaded the bundle already, and run it again for each message. */

const ROOT = process.env.ZERV_TEST_ROOT;
const idle = [];
afterAll(() => Promise.all(idle.splice(0).map((child) => child.kill() && once(child, 'exit'))));

/** warm-step.cjs reads the message. Runs that overlap each get a process. */
export async function runInPool(message) {
  const args = [resolve('__tests__/support/warm-step.cjs'), join(ROOT, 'action')];
  const options = { env: { LANG: 'C.UTF-8' }, execArgv: [], stdio: ['ignore', 'ignore', 'inherit', 'ipc'] };
  const child = idle.pop() ?? fork(join(ROOT, 'quick-start.cjs'), args, options);
  const crash = (code) => child.emit('error', new Error(`The step crashed with ${code}.`));
  child.once('exit', crash).send(message);
  const [result] = await once(child, 'message');
  idle.push(child.off('exit', crash));
  return result;
}

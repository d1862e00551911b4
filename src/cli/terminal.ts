import { fstatSync, writeSync } from 'node:fs';
import { codeOf } from '../base/errors.js';
import { LIMITS, refuseLarger } from '../base/limits.js';
import type { Log } from '../base/log.js';
import { decodeUnicode } from '../base/text.js';
import { localHost, type Host } from '../engine/host.js';
import { anticipator } from '../release/anticipator.js';

/** The CLI's three streams. */

/** Straight to the descriptor, since setting up process.stdout takes longer than working out a version. */
export function print(text: string): void {
  const bytes = Buffer.from(`${text}\n`);
  let written = 0;
  try {
    written = process.platform === 'win32' ? 0 : writeSync(1, bytes);
  } catch (error) {
    if (codeOf(error) === 'EPIPE') return;
  }
  if (written < bytes.length) process.stdout.on('error', () => undefined).write(bytes.subarray(written));
}

export function tell(text: string): void {
  process.stderr.write(`${text}\n`);
}

/** An open stdin that stays silent this long is taken for one that a CI runner left open. */
const TIMEOUT_SECONDS = 2;

function isPiped(): boolean {
  try {
    return !fstatSync(0).isCharacterDevice();
  } catch {
    return false;
  }
}

/** The piped text; undefined if there is no pipe or, unless `wait` is set, if it stays silent. */
export async function readStdin(wait: boolean, log: Log): Promise<string | undefined> {
  if (!isPiped()) return undefined;
  const { stdin } = process;
  const chunks: Buffer[] = [];
  let size = 0;
  let timer: NodeJS.Timeout | undefined;
  const ended = await new Promise<boolean>((resolve) => {
    if (!wait) timer = setTimeout(resolve, TIMEOUT_SECONDS * 1000, false);
    stdin.on('end', () => resolve(true)).on('error', () => resolve(true));
    stdin.on('data', (chunk: Buffer) => {
      clearTimeout(timer);
      chunks.push(chunk);
      if ((size += chunk.length) > LIMITS.documentSize) resolve(true);
    });
  });
  clearTimeout(timer);
  stdin.destroy();
  refuseLarger('The piped input', size, LIMITS.documentSize);
  if (ended) return decodeUnicode('The piped input', Buffer.concat(chunks));
  log.warn(
    `Standard input is open but was silent for ${TIMEOUT_SECONDS} s, so it is not used. Add --source git to skip this wait, or --source stdin to wait for it.`,
  );
  return undefined;
}

export function terminalHost(verbose: boolean): Host {
  const log: Log = {
    debug: (message) => (verbose ? tell(`Debug: ${message}`) : undefined),
    info: tell,
    warn: (message) => tell(`Warning: ${message}`),
  };
  return { ...localHost(log), anticipate: anticipator, readStdin: (wait) => readStdin(wait, log) };
}

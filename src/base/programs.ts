import { accessSync, constants, statSync } from 'node:fs';
import { isAbsolute, join } from 'node:path';

/** Finds programs on PATH. Windows itself looks in the working directory first, where a checkout could plant one. */

const WINDOWS_EXTENSIONS = '.COM;.EXE;.BAT;.CMD';
const BATCH = /\.(cmd|bat)$/i;
const POSIX_PATH = '/usr/bin:/bin';

export interface Lookup {
  readonly env?: NodeJS.ProcessEnv;
  readonly platform?: NodeJS.Platform;
  /** Whether `.cmd` and `.bat` files count on Windows. Only cmd.exe can start those. */
  readonly batchFiles?: boolean;
}

function isProgram(path: string): boolean {
  try {
    if (!statSync(path, { throwIfNoEntry: false })?.isFile()) return false;
    accessSync(path, constants.X_OK);
    return true;
  } catch {
    return false;
  }
}

/** Reads a variable whatever the case of its name, as Windows does and a copy of `process.env` does not. */
function windowsVariable(env: NodeJS.ProcessEnv, name: string): string | undefined {
  return env[Object.keys(env).find((key) => key.toUpperCase() === name) ?? name];
}

function windowsCandidates(name: string, env: NodeJS.ProcessEnv): string[] {
  const extensions = (windowsVariable(env, 'PATHEXT') || WINDOWS_EXTENSIONS)
    .toLowerCase()
    .split(';')
    .filter((extension) => /^\.(com|exe|bat|cmd)$/.test(extension));
  const hasExtension = extensions.some((extension) => name.toLowerCase().endsWith(extension));
  return hasExtension ? [name] : extensions.map((extension) => name + extension);
}

/** The full path of a program, given its bare name. Relative entries of PATH lead into the checkout, and are skipped. */
export function findProgram(name: string, lookup: Lookup = {}): string | undefined {
  const { env = process.env, platform = process.platform, batchFiles = false } = lookup;
  const isWindows = platform === 'win32';
  const folders = isWindows
    ? (windowsVariable(env, 'PATH') ?? '').replaceAll('"', '').split(';')
    : (env.PATH ?? POSIX_PATH).split(':');
  const files = isWindows ? windowsCandidates(name, env).filter((file) => batchFiles || !BATCH.test(file)) : [name];
  return folders
    .filter((folder) => isAbsolute(folder))
    .flatMap((folder) => files.map((file) => join(folder, file)))
    .find(isProgram);
}

import { execFileSync } from 'node:child_process';
import { readFileSync } from 'node:fs';
import { delimiter, join } from 'node:path';
import { ENV, scratch, writeFiles } from './process.js';

/** Sees from outside what a run starts and loads. */

const linesOf = (file) => readFileSync(file, 'utf8').split('\n').filter(Boolean);

/** Puts a script before git on PATH that notes each call's arguments. */
export function watchGit() {
  const real = execFileSync('sh', ['-c', 'command -v git'], { env: ENV, encoding: 'utf8' }).trim();
  const folder = scratch({ calls: '' });
  writeFiles(folder, { git: `#!/bin/sh\necho "$*" >> '${folder}/calls'\nexec '${real}' "$@"\n` });
  return { env: { PATH: folder + delimiter + ENV.PATH }, calls: () => linesOf(join(folder, 'calls')) };
}

/** Notes the files of the bundle and the built-in modules that a run has loaded when it ends. */
export function watchModules() {
  const folder = scratch();
  writeFiles(folder, {
    'hook.cjs': `process.on('exit', () => require('fs').writeFileSync('${folder}/loaded',
      [...Object.keys(require.cache), ...process.moduleLoadList].join('\\n')));`,
  });
  const loaded = () => linesOf(join(folder, 'loaded'));
  return {
    env: { NODE_OPTIONS: `--require ${folder}/hook.cjs` },
    builtIns: () => loaded().flatMap((line) => /^NativeModule (.*)/.exec(line)?.[1] ?? []),
    code: () =>
      loaded()
        .filter((line) => line.includes('/dist/'))
        .map((file) => readFileSync(file, 'utf8'))
        .join('\n'),
  };
}

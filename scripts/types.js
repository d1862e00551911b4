// Type-checks the source, and writes to dist/types/ the declarations that the library's index.d.ts reaches.
import { spawnSync } from 'node:child_process';
import { mkdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { dirname, join } from 'node:path';

const EMITTED = '.cache/types';
const TARGET = 'dist/types';

function copy(name, seen = new Set()) {
  if (seen.has(name)) return;
  seen.add(name);
  const text = readFileSync(join(EMITTED, name), 'utf8');
  mkdirSync(dirname(join(TARGET, name)), { recursive: true });
  writeFileSync(join(TARGET, name), text);
  for (const [, path] of text.matchAll(/['"](\.[^'"]+)\.js['"]/g)) copy(join(dirname(name), `${path}.d.ts`), seen);
}

// Never incremental: tsc writes a union's members in the order that it met them, so a cache would change the result.
rmSync(EMITTED, { recursive: true, force: true });
const flags = ['--declaration', '--emitDeclarationOnly', '--outDir', EMITTED];
const tsc = spawnSync(process.execPath, ['node_modules/typescript/bin/tsc', ...flags], { stdio: 'inherit' });
if (tsc.status !== 0) process.exit(1);

rmSync(TARGET, { recursive: true, force: true });
copy('index.d.ts');
writeFileSync(join(TARGET, 'package.json'), '{ "type": "module" }\n');

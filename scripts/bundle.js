// Builds dist/: one ncc bundle whose chunks the action, the CLI and the library share, and a small entry for each.
import ncc from '@vercel/ncc';
import { execFileSync } from 'node:child_process';
import { mkdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { dirname, join, resolve } from 'node:path';

const COMPILED = resolve('.cache/compiled');
const { version } = JSON.parse(readFileSync('package.json', 'utf8'));
const LIBRARY_EXPORTS = ['flow', 'version', 'render', 'check', 'next', 'from', 'ZervError'];

function write(name, content, mode = 0o644) {
  mkdirSync(dirname(join('dist', name)), { recursive: true });
  writeFileSync(join('dist', name), content, { mode });
}

/** Without this mark, @actions/core drags an HTTP client (for OIDC) into every run. */
function markFreeOfSideEffects(name) {
  const file = `node_modules/${name}/package.json`;
  writeFileSync(file, JSON.stringify({ ...JSON.parse(readFileSync(file, 'utf8')), sideEffects: false }, null, 2));
}

/** V8 compiles `(function` in one pass, but reads an arrow function once when loading and again when it is called. */
function eager(code) {
  return String(code).replace(/^\/\*\*\*\/ \(\((.*)\) => \{$/gm, '/***/ (function ($1) {');
}

/** Ships the declarations that index.d.ts reaches, and no others. */
function copyTypes(name, seen = new Set()) {
  if (seen.has(name)) return;
  seen.add(name);
  const text = readFileSync(join(COMPILED, name), 'utf8');
  write(join('types', name), text);
  for (const [, path] of text.matchAll(/['"](\.[^'"]+)\.js['"]/g)) copyTypes(join(dirname(name), `${path}.d.ts`), seen);
}

rmSync(COMPILED, { recursive: true, force: true });
try {
  execFileSync(process.execPath, ['node_modules/typescript/bin/tsc', '--declaration', '--outDir', COMPILED], {
    stdio: 'inherit',
  });
} catch {
  process.exit(1);
}
// Keeps ncc from the project's tsconfig.json, whose `paths` are for types only.
writeFileSync(join(COMPILED, 'tsconfig.json'), '{}');
markFreeOfSideEffects('@actions/core');
markFreeOfSideEffects('@actions/http-client');

// CommonJS, because starting Node's ES module loader costs more than our own code takes to run.
const { code, assets } = await ncc(join(COMPILED, 'main.js'), {
  esm: false,
  filename: 'main.js',
  cache: false,
  quiet: true,
  license: 'licenses.txt',
});

rmSync('dist', { recursive: true, force: true });
write('main.js', eager(code));
for (const [name, { source }] of Object.entries(assets)) write(name, name.endsWith('.js') ? eager(source) : source);
write('action.js', "require('./main.js').action();\n");
write('post.js', "require('./main.js').post();\n");
write('cli.js', `#!/usr/bin/env node\nrequire('./main.js').cli('${version}');\n`, 0o755);
write('index.mjs', `import main from './main.js';\nexport const { ${LIBRARY_EXPORTS.join(', ')} } = main.library;\n`);
write('package.json', '{ "type": "commonjs" }\n');
write('types/package.json', '{ "type": "module" }\n');
copyTypes('index.d.ts');

// Builds the code in dist/: core.js, the chunks that it loads when they are needed, and a small file for each front.
import ncc from '@vercel/ncc';
import { mkdirSync, readdirSync, rmSync } from 'node:fs';
import { join, resolve } from 'node:path';
import { indexOf, licencesOf, namedChunks } from './bundle/chunks.js';
import { LIBRARY, stage, STAGE } from './bundle/stage.js';
import { write } from './compile.js';

const CORE = 'core.js';
const core = `require('./${CORE}')`;
const ENTRY_POINTS = {
  'action.js': `${core}.action();`,
  'cli.js': `#!/usr/bin/env node\n${core}.cli();`,
  'python.js': `${core}.python();`,
  'library.js': `module.exports = ${core}.library();`,
  'post.js': [
    '// The runner starts this after every command, but only `lock` leaves work for it.',
    `if (process.env.STATE_lock) ${core}.post().then(({ runPost }) => runPost());`,
  ].join('\n'),
};

function fail(message) {
  console.error(message);
  process.exit(1);
}

/** ncc builds an import that it cannot resolve into code that crashes when it is reached. */
function refuseUnresolved({ modules, warnings }) {
  const missing = [...modules].flatMap(({ resource = '' }) => /@@notfound\.js\?(.*)/.exec(resource)?.[1] ?? []);
  const problems = [...missing.map((name) => `Cannot resolve '${name}'.`), ...warnings.map(({ message }) => message)];
  if (problems.length) fail(problems.join('\n'));
}

/** One function of the runtime maps a chunk's number to its file. */
function withChunkNames(code, chunks) {
  const numbered = `"" + chunkId + ".${CORE}"`;
  if (!code.includes(numbered)) fail("ncc's runtime has changed, and the chunks cannot be named.");
  return code.replace(numbered, `{\n${chunks.map(({ id, name }) => `  ${id}: '${name}',\n`).join('')}}[chunkId]`);
}

/** V8 compiles `(function` in one pass, but reads an arrow function once when loading and again when it is called. */
const eager = (code) => code.replace(/^\/\*\*\*\/ \(\((.*)\) => \{$/gm, '/***/ (function ($1) {');

/** fdir looks for picomatch at run time, and would load any that lies in a node_modules above the bundle. We need none. */
const selfContained = (code) => code.replace(/^try \{\s*__require\.resolve\("picomatch"\);[^}]*\} catch \{\}\n/m, '');

const [dist, cache, entry] = [resolve('dist'), resolve('.cache/ncc'), stage()];
// ncc reads the tsconfig.json of the folder that it runs in, and the project's has `paths` that are for types only.
process.chdir(STAGE);
const { code, assets, stats } = await ncc(entry, {
  // CommonJS, because starting Node's ES module loader costs more than our own code takes to run.
  esm: false,
  filename: CORE,
  cache,
  quiet: true,
  // ncc would take any path that it can work out, even the working directory, for files to copy.
  customEmit: (path) => (path.endsWith('.wasm') ? undefined : false),
}).catch(({ message }) => fail(message));
// On exit, ncc would rewrite files in its own folder, and then distrust its cache because they have changed.
process.removeAllListeners('exit');
const { compilation } = stats;
refuseUnresolved(compilation);
const chunks = namedChunks(compilation);
const library = [...compilation.modules].find(
  (module) => (module.rootModule ?? module).resource === resolve(STAGE, `${LIBRARY}.js`),
);
const exported = compilation.moduleGraph.getProvidedExports(library);

const files = {
  ...Object.fromEntries(Object.entries(ENTRY_POINTS).map(([name, text]) => [name, `${text}\n`])),
  'index.mjs': `import library from './library.js';\nexport const { ${exported.join(', ')} } = library;\n`,
  'package.json': '{ "type": "commonjs" }\n',
  'contents.txt': indexOf(chunks),
  'licenses.txt': licencesOf(chunks),
  [CORE]: eager(withChunkNames(code, chunks)),
};
for (const [given, { source }] of Object.entries(assets)) {
  const chunk = chunks.find((chunk) => chunk.given === given);
  files[chunk?.name ?? given] = chunk ? eager(selfContained(String(source))) : source;
}

mkdirSync(dist, { recursive: true });
for (const name of readdirSync(dist)) if (name !== 'types') rmSync(join(dist, name), { recursive: true });
for (const [name, text] of Object.entries(files))
  write(join(dist, name), text, { mode: name === 'cli.js' ? 0o755 : 0o644 });

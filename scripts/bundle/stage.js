// Lays out what ncc reads: our code without its types, and one entry that leads to every front.
import { cpSync, readFileSync, rmSync } from 'node:fs';
import { join, resolve } from 'node:path';
import { compile, write } from '../compile.js';
import { gather, GATHERED } from './gather.js';

export const STAGE = resolve('.cache/bundle');

/** Each front is a chunk of its own. */
const ENTRY_POINTS = {
  action: 'src/action/main',
  cli: 'src/cli/main',
  python: 'src/python/main',
  post: 'src/action/run',
};
export const LIBRARY = 'src/index';
/** Each further file costs time to load, so core.js gathers all that these import, which every plain version needs. */
const CORE = ['src/engine/pipeline', 'src/engine/render/text', 'src/engine/render/explain', 'src/release/anticipator'];

const WRITTEN_BY = { 'entry.cjs': 'scripts/bundle/stage.js', [GATHERED]: 'scripts/bundle/gather.js' };

const ENTRY = [
  ...Object.entries(ENTRY_POINTS).map(([front, file]) => `exports.${front} = () => import('./${file}.js');`),
  `exports.gathered = () => require('./${GATHERED}');`,
  '// On Node, import() has loaded the chunk by the time it returns, so the library need not wait for the promise.',
  `exports.library = () => (import('./${LIBRARY}.js'), __webpack_require__(require.resolveWeak('./${LIBRARY}.js')));`,
].join('\n');

/** One character outside ASCII makes Node load a whole file as two-byte text. Only a raw string would show the escape. */
function inAscii(code) {
  if (code.includes('String.raw')) return code;
  return code.replace(/[\x80-\uffff]/g, (unit) => `\\u${unit.charCodeAt(0).toString(16).padStart(4, '0')}`);
}

/** Unless it is marked so, @actions/core brings its HTTP client, which only OIDC needs, into every warning. */
function stageFreeOfSideEffects(name) {
  const [from, to] = [join('node_modules', name), join(STAGE, 'node_modules', name)];
  cpSync(from, to, { recursive: true });
  const manifest = JSON.parse(readFileSync(join(from, 'package.json'), 'utf8'));
  write(join(to, 'package.json'), JSON.stringify({ ...manifest, sideEffects: false }));
}

/** The file in the project that a staged one comes from. */
export const sourceName = (path) => WRITTEN_BY[path] ?? path.replace(/\.js$/, '.ts');

/** Returns the entry's path. */
export function stage() {
  const { version } = JSON.parse(readFileSync('package.json', 'utf8'));
  const sources = [...Object.values(ENTRY_POINTS), LIBRARY, ...CORE];
  rmSync(STAGE, { recursive: true, force: true });
  const roots = CORE.map((file) => `${file}.js`);
  for (const [path, code] of gather(roots, compile(sources))) {
    const text = inAscii(code).replace(/\bOWN_VERSION\b/g, JSON.stringify(version));
    write(join(STAGE, path), `// ${sourceName(path)}\n${text}`);
  }
  stageFreeOfSideEffects('@actions/core');
  write(join(STAGE, 'tsconfig.json'), '{}');
  write(join(STAGE, 'entry.cjs'), ENTRY);
  return join(STAGE, 'entry.cjs');
}

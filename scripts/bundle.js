// Builds the code in dist/: an entry point for each front, and named chunks that they load when they need them.
import { chmodSync, copyFileSync, mkdirSync, readdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { basename, dirname, join, relative, resolve } from 'node:path';
import { rolldown } from 'rolldown';

const ENTRIES = {
  action: 'src/action/main.ts',
  post: 'src/action/post.ts',
  cli: 'src/cli/main.ts',
  python: 'src/python/main.ts',
  library: 'src/index.ts',
};
/**
 * Each further file costs time to load, so these chunks gather what a plain version needs: everything that their
 * source files import, and that no earlier chunk has.
 */
const GATHERED = {
  core: [
    'src/engine/pipeline.ts',
    'src/engine/render/text.ts',
    'src/engine/render/explain.ts',
    'src/release/anticipator.ts',
  ],
  settings: ['src/settings/table.ts'],
  'action-core': ['src/action/run.ts'],
  'cli-core': ['src/cli/run.ts'],
};
/** MiniJinja reads this file from the folder that its code lies in. */
const WASM = 'node_modules/minijinja-js/dist/node/minijinja_js_bg.wasm';

const packageOf = (id) => /.*node_modules[\\/]((?:@[^\\/]+[\\/])?[^\\/]+)/.exec(id)?.[1].replace('\\', '/');
const libraryChunk = (id) => `libraries/${packageOf(id).replace(/^@/, '').replace('/', '-')}`;
const packageFolder = (id) => /.*node_modules[\\/](?:@[^\\/]+[\\/])?[^\\/]+/.exec(id)?.[0];

function staticImports(id, graph, found = new Set()) {
  if (found.has(id)) return found;
  found.add(id);
  for (const imported of graph.getModuleInfo(id)?.importedIds ?? []) staticImports(imported, graph, found);
  return found;
}

let gathered;

/** Each library has a chunk of its own. What is neither gathered nor a library, the bundler splits by what loads it. */
function groupOf(id, graph) {
  if (packageOf(id)) return libraryChunk(id);
  gathered ??= Object.entries(GATHERED).map(([name, files]) => ({
    name,
    ids: files.reduce((found, file) => staticImports(resolve(file), graph, found), new Set()),
  }));
  return gathered.find(({ ids }) => ids.has(id))?.name ?? null;
}

/** A chunk of our own code is named after its main source file: src/cli/commands/next.ts is cli-commands-next.js. */
function fileNameOf({ name, facadeModuleId, moduleIds }) {
  const own = moduleIds.filter((id) => !packageOf(id));
  if (name in GATHERED || name === 'rolldown-runtime' || name.startsWith('libraries/')) return `${name}.js`;
  const main = facadeModuleId ?? own.findLast((id) => basename(id, '.ts') === name) ?? own.at(-1);
  if (packageOf(main)) return `${libraryChunk(main)}-exports.js`;
  return `chunks/${relative('src', main).replace(/[\\/]/g, '-').replace(/\.ts$/, '')}.js`;
}

function licenceOf(folder) {
  const { name, license } = JSON.parse(readFileSync(join(folder, 'package.json'), 'utf8'));
  const file = readdirSync(folder).find((entry) => /^licen[sc]e/i.test(entry));
  return [name, license, file && readFileSync(join(folder, file), 'utf8').trim()].filter(Boolean).join('\n');
}

function write(name, content) {
  mkdirSync(dirname(join('dist', name)), { recursive: true });
  writeFileSync(join('dist', name), content);
}

const { version } = JSON.parse(readFileSync('package.json', 'utf8'));
const build = await rolldown({
  input: ENTRIES,
  platform: 'node',
  // The project's tsconfig.json has `paths` that are for types only.
  tsconfig: false,
  resolve: { extensionAlias: { '.js': ['.ts', '.js'] } },
  transform: { define: { OWN_VERSION: JSON.stringify(version) }, target: 'node20' },
  // Otherwise @actions/core brings its HTTP client, which only OIDC needs, into every run.
  treeshake: { moduleSideEffects: [{ test: /@actions[\\/](core|http-client|exec|io)[\\/]/, sideEffects: false }] },
  preserveEntrySignatures: 'allow-extension',
  // Debug comments would hold paths, which differ between machines.
  experimental: { attachDebugInfo: 'none' },
  onLog(level, log, report) {
    // An import that cannot be resolved would build cleanly, and crash only when it is reached.
    if (log.code === 'UNRESOLVED_IMPORT') report('error', log);
    else if (log.code !== 'INEFFECTIVE_DYNAMIC_IMPORT') report(level, log);
  },
});
const { output } = await build.generate({
  // CommonJS, because starting Node's ES module loader costs more than our own code takes to run.
  format: 'cjs',
  dynamicImportInCjs: false,
  strict: true,
  // One character outside ASCII makes Node load a whole file as two-byte text. Names and layout stay, for audits.
  minify: { compress: false, mangle: false, codegen: { removeWhitespace: false, asciiOnly: true } },
  minifyInternalExports: false,
  comments: { legal: true, annotation: false, jsdoc: false },
  banner: ({ name, isEntry }) => (isEntry && name === 'cli' ? '#!/usr/bin/env node' : ''),
  chunkFileNames: fileNameOf,
  codeSplitting: {
    includeDependenciesRecursively: false,
    groups: [{ name: groupOf, debugName: 'gathered chunks and libraries' }],
  },
});

mkdirSync('dist', { recursive: true });
for (const name of readdirSync('dist')) if (name !== 'types') rmSync(join('dist', name), { recursive: true });
for (const { fileName, code } of output) write(fileName, code);
chmodSync('dist/cli.js', 0o755);
copyFileSync(WASM, join('dist/libraries', basename(WASM)));

const { exports } = output.find(({ fileName }) => fileName === 'library.js');
write('index.mjs', `import library from './library.js';\nexport const { ${exports.join(', ')} } = library;\n`);
write('package.json', '{ "type": "commonjs" }\n');
const libraries = new Set(output.flatMap(({ moduleIds }) => moduleIds.flatMap((id) => packageFolder(id) ?? [])));
write('licenses.txt', `${[...libraries].map(licenceOf).sort().join('\n\n')}\n`);

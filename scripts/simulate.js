// Runs the simulation of deployments: node scripts/simulate.js [--seeds N] [--from SEED] [--without PART] [--trace]
// It is bundled first, since under Jest it would take several times as long.
import { mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { fileURLToPath, pathToFileURL } from 'node:url';
import { parseArgs } from 'node:util';
import { rolldown } from 'rolldown';

const PARTS = ['record-check', 'waking', 'compare-and-swap'];
const { values } = parseArgs({
  options: {
    seeds: { type: 'string', default: '2000' },
    from: { type: 'string', default: '1' },
    without: { type: 'string' },
    trace: { type: 'boolean' },
  },
});
if (values.without && !PARTS.includes(values.without)) throw new Error(`--without takes one of ${PARTS.join(', ')}.`);

/** Makes every commit of the default branch pass as new enough. */
const withoutRecordCheck = {
  name: 'without-record-check',
  transform: (code) =>
    code.replace(
      'export async function supersededOnDefault(',
      'export async function supersededOnDefault() {}\nasync function unused(',
    ),
};

const folder = mkdtempSync(join(tmpdir(), 'zerv-simulation-'));
try {
  const build = await rolldown({
    input: fileURLToPath(new URL('../__tests__/support/simulation/main.ts', import.meta.url)),
    platform: 'node',
    resolve: { extensionAlias: { '.js': ['.ts', '.js'] } },
    plugins: values.without === 'record-check' ? [withoutRecordCheck] : [],
  });
  await build.write({ dir: folder, entryFileNames: 'main.mjs', chunkFileNames: '[name].mjs' });
  await build.close();
  const { simulate } = await import(pathToFileURL(join(folder, 'main.mjs')).href);
  const result = await simulate({ ...values, seeds: Number(values.seeds), from: Number(values.from) });
  console.log(JSON.stringify(result, undefined, 2));
  process.exitCode = result.violations.length ? 1 : 0;
} finally {
  rmSync(folder, { recursive: true });
}

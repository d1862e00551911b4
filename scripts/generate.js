// Writes the files that follow from the table of settings. With --check, it fails if one of them is stale.
import { existsSync, readFileSync, writeFileSync } from 'node:fs';
import { actionYml } from './generate/action-yml.js';
import { flowYml } from './generate/flow-yml.js';
import { actionPage, configPage, flagsPage } from './generate/pages.js';

const FLOW = '.github/workflows/flow.yml';
const FILES = {
  'action.yml': actionYml(),
  [FLOW]: flowYml(readFileSync(FLOW, 'utf8')),
  'docs/action.md': actionPage(),
  'docs/config-keys.md': configPage(),
  'docs/flags.md': flagsPage(),
};

for (const [path, text] of Object.entries(FILES)) {
  if (!process.argv.includes('--check')) writeFileSync(path, text);
  else if (!existsSync(path) || readFileSync(path, 'utf8') !== text) {
    console.error(`${path} is stale. Run: npm run generate`);
    process.exitCode = 1;
  }
}

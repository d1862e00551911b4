// Writes the files that follow from the table of settings and from the pipeline's workflow.
// With --check, it fails if one of them is stale.
import { readFileSync, writeFileSync } from 'node:fs';
import { actionYml } from './generate/action-yml.js';
import { flowYml } from './generate/flow-yml.js';
import { actionTables, configTables, flagTables, withTables } from './generate/pages.js';
import { SCHEMA } from './generate/schema.js';
import { EXAMPLES, withWorkflows } from './generate/workflows.js';

const edited = (path, edit, ...args) => ({ [path]: edit(readFileSync(path, 'utf8'), ...args) });
const FILES = {
  'action.yml': actionYml(),
  'zerv.schema.json': `${JSON.stringify(SCHEMA, undefined, 2)}\n`,
  ...edited('.github/workflows/flow.yml', flowYml),
  ...edited('docs/reference/action.md', withTables, actionTables()),
  ...edited('docs/reference/cli.md', withTables, flagTables()),
  ...edited('docs/reference/config.md', withTables, configTables()),
  ...edited('README.md', withWorkflows),
  ...edited('docs/getting-started.md', withWorkflows),
  ...EXAMPLES,
};

for (const [path, text] of Object.entries(FILES)) {
  if (!process.argv.includes('--check')) writeFileSync(path, text);
  else if (readFileSync(path, 'utf8') !== text) {
    console.error(`${path} is stale. Run: npm run generate`);
    process.exitCode = 1;
  }
}

// Writes the two reference pages, from action.yml and from the CLI's help. With --check, fails if either is stale.
import { execFileSync } from 'node:child_process';
import { readFileSync, writeFileSync } from 'node:fs';
import { parse } from 'yaml';

const NOTICE = '<!-- Written by `npm run docs`. Edit its source, not this file. -->';
const { inputs, outputs } = parse(readFileSync('action.yml', 'utf8'));

/** One table for each set of commands, which a description names before its colon. */
function tables(entries, columns) {
  const groups = new Map();
  for (const [name, { description, default: fallback }] of Object.entries(entries)) {
    const [, commands, text] = /^(.*?): (.*)/.exec(description);
    const cells = [`\`${name}\``, text, fallback && `\`${fallback}\``].slice(0, columns.length);
    groups.set(commands, [...(groups.get(commands) ?? [columns, columns.map(() => '---')]), cells]);
  }
  return [...groups].flatMap(([commands, rows]) => [
    `### For ${commands === 'all' ? 'every command' : commands.replace(/\w+/g, '`$&`')}`,
    rows.map((cells) => `| ${cells.join(' | ')} |`).join('\n'),
  ]);
}

const help = (...args) => execFileSync(process.execPath, ['dist/cli.js', ...args, '--help'], { encoding: 'utf8' });
const commands = [...help().matchAll(/^ {2}(\w+) {2,}[A-Z]/gm)].map(([, name]) => name);

const PAGES = {
  'docs/action.md': [
    "# The action's inputs and outputs",
    'Write a list with commas, one entry a line, or as JSON, and a map as YAML or JSON. An empty input means its default.\n' +
      'An output that is a list or a map is JSON, and an empty list is `[]`.',
    ...['## Inputs', ...tables(inputs, ['Input', 'Meaning', 'Default'])],
    ...['## Outputs', ...tables(outputs, ['Output', 'Meaning'])],
  ],
  'docs/flags.md': [
    "# The CLI's commands and flags",
    ...commands.flatMap((name) => [`## zerv ${name}`, `\`\`\`text\n${help(name)}\`\`\``]),
  ],
};

for (const [path, blocks] of Object.entries(PAGES)) {
  const text = `${[NOTICE, ...blocks].join('\n\n')}\n`;
  if (!process.argv.includes('--check')) writeFileSync(path, text);
  else if (readFileSync(path, 'utf8') !== text) {
    console.error(`${path} is stale. Run: npm run docs`);
    process.exitCode = 1;
  }
}

// The reference pages.
import { execFileSync } from 'node:child_process';
import { actionDefault, commandsOf, configKey, inputName, INPUTS, meaningOf, OUTPUTS, SETTINGS } from './table.js';

const code = (value) => (value === undefined ? '' : `\`${value}\``);
const page = (...blocks) => `<!-- Written by \`npm run generate\` from src/settings/. -->\n\n${blocks.join('\n\n')}\n`;

function table(columns, rows) {
  const line = (cells) => `| ${cells.map((cell) => cell.replaceAll('|', '\\|')).join(' | ')} |`;
  return [columns, columns.map(() => '---'), ...rows].map(line).join('\n');
}

function tablesByCommands(entries, columns, rowOf) {
  return [...new Set(entries.map(commandsOf))].flatMap((commands) => [
    `### For ${commands === 'all' ? 'every command' : commands.replace(/\w+/g, '`$&`')}`,
    table(columns, entries.filter((entry) => commandsOf(entry) === commands).map(rowOf)),
  ]);
}

export function actionPage() {
  const inputRow = (input) => [code(inputName(input)), meaningOf(input), code(actionDefault(input))];
  return page(
    "# The action's inputs and outputs",
    [
      'An empty input means its default, or the value in [zerv.toml](config.md) if the file has that key.',
      'Write a list with commas, one entry a line, as a YAML list or as JSON. Entries may be in quotes, and `#` after a',
      'space starts a comment. Write a map as YAML or JSON. An output that is a list or a map is JSON.',
    ].join('\n'),
    '## Inputs',
    ...tablesByCommands(INPUTS, ['Input', 'Meaning', 'Default'], inputRow),
    '## Outputs',
    ...tablesByCommands(OUTPUTS, ['Output', 'Meaning'], ({ name, description }) => [code(name), description]),
  );
}

const CONFIG_TABLES = {
  top: 'The top level',
  flow: '`[flow]`, for `flow`, `stamp` and the action',
  version: '`[version]`, for `zerv version`',
  release: '`[release]`, for `next` and `release`',
};

export function configPage() {
  const row = (setting) => [code(configKey(setting)), meaningOf(setting), code(setting.default)];
  return page(
    '# The keys of zerv.toml',
    '[zerv.toml](config.md) says where the file lies and what wins over it.',
    ...Object.entries(CONFIG_TABLES).flatMap(([name, heading]) => [
      `## ${heading}`,
      table(['Key', 'Meaning', 'Default'], SETTINGS.filter(({ config }) => config?.includes(name)).map(row)),
    ]),
  );
}

export function flagsPage() {
  const help = execFileSync(process.execPath, ['dist/cli.js', '--llm-help'], { encoding: 'utf8' });
  return page(
    "# The CLI's commands and flags",
    ...help.split(/^(?=Usage: )/m).flatMap((text) => [`## ${/zerv \w+/.exec(text)[0]}`, `\`\`\`text\n${text}\`\`\``]),
  );
}

// The tables of the reference pages.
import { execFileSync } from 'node:child_process';
import { TABLES } from './schema.js';
import { actionDefault, ALL_COMMANDS, inputName, INPUTS, meaningOf, OUTPUTS, product, SETTINGS } from './table.js';

const MARK = '<!-- `npm run generate` writes the rest of this page from src/settings/. -->';

/** The page's own text, and then the tables. */
export function withTables(page, blocks) {
  return `${[page.split(MARK)[0].trimEnd(), MARK, ...blocks.filter(Boolean)].join('\n\n')}\n`;
}

const code = (value) => `\`${value}\``;

const words = (text) => text.trim().replace(/\s+/g, ' ');

function table(heading, rows) {
  const line = (cells) => `| ${cells.map((cell) => cell.replaceAll('|', '\\|')).join(' | ')} |`;
  return rows.length ? [[heading, 'Meaning'], ['---', '---'], ...rows].map(line).join('\n') : '';
}

const withDefault = (meaning, value) => (value === undefined ? meaning : `${meaning} Default: ${code(value)}.`);

/** Joins neighbouring rows that have the same meaning. */
function joined(rows) {
  const result = [];
  for (const [name, meaning] of rows) {
    const last = result.at(-1);
    if (last?.[1] === meaning) last[0] += `, ${name}`;
    else result.push([name, meaning]);
  }
  return result;
}

/** `-C, --directory <path>` gives `--directory`. */
const bare = (name) => name.replace(/^`-\w, /, '`').replace(/ [<[].*/, '`');

/**
 * Makes the function that writes a page's tables of one kind, section by section. A row of name and meaning is printed
 * once. A later section only names it, with a link to the section that has it.
 */
function tableWriter(heading) {
  const sections = [];
  return (link, rows) => {
    const isIn = (list) => (row) => list.some((other) => String(other) === String(row));
    const references = sections.flatMap((section) => {
      const shared = rows.filter(isIn(section.rows));
      if (!shared.length) return [];
      const missing = section.rows.filter((row) => !isIn(shared)(row));
      const names = (list) => list.map(([name]) => bare(name)).join(', ');
      if (shared.length < 4 || missing.length >= shared.length) return [`${names(shared)} as in ${section.link}`];
      return [`all in the table of ${section.link}${missing.length ? ` except ${names(missing)}` : ''}`];
    });
    const own = rows.filter((row) => !sections.some((section) => isIn(section.rows)(row)));
    sections.push({ link, rows: own });
    const label = own.length ? `Further ${heading.toLowerCase()}s` : `${heading}s`;
    return [table(heading, joined(own)), references.length > 0 && `${label}: ${references.join('; ')}.`];
  };
}

const PURPOSES = {
  version: "Gives this commit's [version](../versions.md).",
  plan: "Lists what this run should [deploy](../deploying.md), and takes and releases a pull request's locks.",
  lock: 'Locks an environment for the deploy job, and records the result when the job ends.',
  unlock: 'Releases a lock.',
  status: 'Reports what runs where, and who holds each environment.',
  release: 'Tags the next [release](../releases.md), and publishes it on GitHub.',
  tag: 'Creates the tags that you name.',
  stamp: 'Writes the version [into files](../stamping.md).',
  doctor: '[Checks the repository](../doctor.md) and its workflows.',
};

export function actionTables() {
  const isCommon = ({ action }) => action.length === ALL_COMMANDS.length;
  const inputRow = (input) => [code(inputName(input)), withDefault(meaningOf(input), actionDefault(input))];
  const outputRow = ({ name, description }) => [code(name), description];
  const [writeInputs, writeOutputs] = ['Input', 'Output'].map(tableWriter);
  const sectionOf = (command) => {
    const link = `[${code(command)}](#${command})`;
    const applies = (entry) => entry.action.includes(command) && !isCommon(entry);
    return [
      `## ${code(command)}`,
      PURPOSES[command],
      ...writeInputs(link, INPUTS.filter(applies).map(inputRow)),
      ...writeOutputs(link, OUTPUTS.filter(applies).map(outputRow)),
    ];
  };
  return [
    '## Every command',
    table('Input', INPUTS.filter(isCommon).map(inputRow)),
    ...ALL_COMMANDS.flatMap(sectionOf),
  ];
}

/** The parser has every flag's spelling, and the table has its description with the Markdown. */
function flagRows(command) {
  const settings = SETTINGS.filter(({ cli }) => cli?.includes(command));
  const options = product.flagParser(command).options.filter(({ hidden, long }) => !hidden && long !== '--verbose');
  return options.map(({ flags, description }) => {
    const setting = settings.find((entry) => description.startsWith(entry.description.replaceAll('`', '')));
    if (!setting) return [code(flags), description.replace(/--[\w-]+/, code)];
    const { type, default: fallback } = setting;
    const meaning = withDefault(meaningOf(setting), type.placeholder && fallback);
    return [code(flags), type.fromRepeated ? `${meaning} Repeatable.` : meaning];
  });
}

export function flagTables() {
  const help = execFileSync(process.execPath, ['dist/cli.js', '--llm-help'], { encoding: 'utf8' });
  const write = tableWriter('Argument');
  const commands = help.matchAll(/^Usage: (zerv (\w+).*)\n\n([^]*?)\n\n(?:Arguments:\n +(\S+)([^]*?)\n\n)?/gm);
  // Most commands share flags with `flow`, so it comes first and holds them.
  const ordered = [...commands].sort((a, b) => Number(b[2] === 'flow') - Number(a[2] === 'flow'));
  return ordered.flatMap(([, usage, command, summary, argument, meaning]) => {
    const positional = argument ? [[code(argument), words(meaning)]] : [];
    return [
      `## zerv ${command}`,
      `${code(usage)}: ${words(summary)}.`,
      ...write(`[${code(command)}](#zerv-${command})`, [...positional, ...flagRows(command)]),
    ];
  });
}

export function configTables() {
  const row = ([key, { description, enum: all, default: fallback }]) => {
    // The presets are too many for a cell.
    const choices = all?.length < 10 ? all : undefined;
    return [code(key), withDefault(meaningOf({ description, type: { choices } }), fallback)];
  };
  const write = tableWriter('Key');
  return Object.entries(TABLES).flatMap(([heading, { description, properties }]) => {
    const link = heading
      ? `[${code(heading)}](#${heading.toLowerCase().replace(/\W/g, '')})`
      : '[the top level](#the-top-level)';
    return [
      `## ${heading ? code(heading) : 'The top level'}`,
      description,
      ...write(link, Object.entries(properties).map(row)),
    ];
  });
}

import type { Command } from 'commander';
import { oneOf } from '../base/choices.js';
import { codeOf, messageOf, ZervError } from '../base/errors.js';
import { runFlow } from '../engine/pipeline.js';
import type { CliCommand } from '../settings/setting.js';
import type { Subcommand } from './command.js';
import { report } from './report.js';
import { print, tell, terminalHost } from './terminal.js';

type Loader<Name extends CliCommand> = () => Promise<{ default: Subcommand<Name> }>;

/** Only the command that was asked for is loaded. */
const COMMANDS: { [Name in CliCommand]: [summary: string, load: Loader<Name>] } = {
  init: ['Write zerv.toml and the workflow, or move from another tool', () => import('./commands/init.js')],
  flow: ['The version of this commit, by the branch rules', () => import('./commands/flow.js')],
  version: ['The version of the base tag, with overrides and bumps', () => import('./commands/version.js')],
  render: ['A given version in another format', () => import('./commands/render.js')],
  check: ['Whether a version is valid', () => import('./commands/check.js')],
  next: ['The next release, by the Conventional Commits', () => import('./commands/next.js')],
  prepare: ['Write the next release into the manifests and the changelog', () => import('./commands/prepare.js')],
  packages: ["The version and next release of each of a monorepo's packages", () => import('./commands/packages.js')],
  status: ['What runs in each environment, and who holds its lock', () => import('./commands/status.js')],
  doctor: ['Check that a repository on GitHub is ready for the workflow', () => import('./commands/doctor.js')],
  stamp: ['Write the version into manifests and source files', () => import('./commands/stamp.js')],
  from: ["The version by dunamai's scheme, from any VCS", () => import('./commands/from.js')],
};
const NAMES = Object.keys(COMMANDS) as CliCommand[];

/** Where to find what people look for in the CLI, and only a workflow does. */
const NOT_IN_THE_CLI: readonly (readonly [RegExp, string])[] = [
  [
    /^release$/,
    "The action's command release makes releases, in the workflow that zerv init writes. zerv next shows the next one.",
  ],
  [
    /^(rollback|deploy|redeploy|pin|freeze|unfreeze)$/,
    'Run your workflow with it as the input order, as in: gh workflow run zerv.yml -f order="rollback production".',
  ],
  [/^(plan|lock|unlock|tag)$/, 'It is a command of the action, for a step in a workflow.'],
];

function examples(lines: readonly string[]): string {
  return `\nExamples:\n${lines.map((line) => `  ${line}`).join('\n')}`;
}

async function load<Name extends CliCommand>(name: Name): Promise<{ parser: Command; subcommand: Subcommand<Name> }> {
  const [summary, loader]: [string, Loader<Name>] = COMMANDS[name];
  const [{ default: subcommand }, { flagParser }] = await Promise.all([loader(), import('../settings/flags.js')]);
  const parser = flagParser(name)
    .description(summary)
    .configureOutput({ writeOut: (text) => print(text.replace(/\n$/, '')) })
    .addHelpText('after', examples(subcommand.examples));
  subcommand.define?.(parser);
  return { parser, subcommand };
}

function overview(): string {
  return [
    'Usage: zerv <command> [options]\n\nA version for every commit.\n\nCommands:',
    ...NAMES.map((name) => `  ${name.padEnd(10)}${COMMANDS[name][0]}`),
    '\nOptions:\n  -h, --help     this help; after a command, its flags\n  --llm-help     the help of every command',
    '  -V, --version  the version of zerv itself',
    examples(['zerv flow --explain', 'zerv render 1.2.3-rc.1 --output-format pep440', 'zerv flow --help']),
  ].join('\n');
}

/** As in zerv, --verbose and --config-file may come before the command's name. */
function commandIndex(args: readonly string[]): number {
  let index = 0;
  while (/^(-v|--verbose|--config-file(=.*)?)$/s.test(args[index] ?? ''))
    index += args[index] === '--config-file' ? 2 : 1;
  if (index > args.length) throw new ZervError('--config-file needs a path. Give one, and then a command.');
  return index;
}

/** zerv reads `-C=folder` as `-C folder`, where commander would keep the equals sign in the value. */
function withoutEqualsSigns(args: readonly string[], parser: Command): string[] {
  const takesValue = (word: string): boolean =>
    parser.options.some(({ required, long, short }) => required && (word === long || word === short));
  const end = args.includes('--') ? args.indexOf('--') : args.length;
  return args.map((word, index) => {
    const isFlag = index < end && !takesValue(args[index - 1] ?? '');
    return isFlag && takesValue(word.slice(0, 2)) ? word.replace(/^(..)=(?=.)/, '$1') : word;
  });
}

async function runCommand(first: string, rest: readonly string[]): Promise<void> {
  // The commonest call has no flags, and so no need to load their parser.
  if (first === 'flow' && !rest.length) return report(await runFlow({}, terminalHost(false)));
  const advice = NOT_IN_THE_CLI.find(([names]) => names.test(first))?.[1];
  if (advice) throw new ZervError(`The CLI has no command ${first}. ${advice}`);
  const name = oneOf('command', first, NAMES);
  const { parser, subcommand } = await load(name);
  parser.parse(withoutEqualsSigns(rest, parser), { from: 'user' });
  const trailing = rest.includes('--') ? rest.slice(rest.indexOf('--') + 1) : [];
  const host = terminalHost(parser.opts().verbose === true);
  const { readFlags } = await import('../settings/flags.js');
  await subcommand.run(await readFlags(name, parser), host, parser.args, trailing);
}

async function dispatch(args: readonly string[], ownVersion: string): Promise<void> {
  const start = commandIndex(args);
  const [first = '--help', ...after] = args.slice(start);
  if (first === 'help' && after.length) return dispatch([...after, '--help'], ownVersion);
  if (['help', '-h', '--help'].includes(first)) print(overview());
  else if (first === '-V' || first === '--version') print(`zerv ${ownVersion}`);
  else if (first === '--llm-help') for (const name of NAMES) (await load(name)).parser.outputHelp();
  else await runCommand(first, [...args.slice(0, start), ...after]);
}

export async function run(args: readonly string[], ownVersion: string): Promise<void> {
  try {
    await dispatch(args, ownVersion);
  } catch (error) {
    // Commander ends --help by throwing.
    if (String(codeOf(error)).startsWith('commander.')) return;
    tell(
      `Error: ${messageOf(error)}${error instanceof ZervError ? '' : ' (This was not foreseen. Please report it.)'}`,
    );
    process.exitCode = 1;
  }
}

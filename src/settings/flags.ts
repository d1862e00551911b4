import { Command, Option } from 'commander';
import { separated } from '../base/casing.js';
import { ZervError } from '../base/errors.js';
import type { Flags } from './options.js';
import type { CliCommand, Setting } from './setting.js';
import { entryPointDefault, SETTINGS } from './table.js';
import { eitherOr } from './types.js';

/** The table's settings as flags: for the CLI, and for the action's inputs that hold arguments for it. */

function settingsOf(name: CliCommand): Setting[] {
  return SETTINGS.filter(({ cli }) => cli?.includes(name));
}

function helpOf({ description, type, default: fallback }: Setting): string {
  return [
    description.replaceAll('`', ''),
    type.choices && `One of: ${type.choices.join(', ')}.`,
    type.placeholder && fallback !== undefined && `The default is ${String(fallback)}.`,
    type.fromRepeated && 'Repeatable.',
  ]
    .filter(Boolean)
    .join(' ');
}

function optionOf(setting: Setting): Option {
  const { name, type } = setting;
  const argument = type.argument ?? (type.placeholder && `<${type.placeholder}>`);
  const option = new Option(setting.flag ?? `--${separated(name, '-')} ${argument ?? ''}`.trim(), helpOf(setting));
  const collect = (value: string, earlier: string[] | undefined): string[] => [...(earlier ?? []), value];
  return type.fromRepeated && !option.variadic ? option.argParser(collect) : option;
}

function refuseBoth(command: Command, name: string): void {
  const seen = new Set<string>();
  for (const event of [`option:${name}`, `option:no-${name}`]) {
    command.on(event, () => {
      if (seen.add(event).size > 1)
        throw new ZervError(`--${name} conflicts with --no-${name}. Give only one of them.`);
    });
  }
}

/** A parser that knows the command's flags. Commander's own complaints become our one line of error. */
export function flagParser(name: CliCommand): Command {
  const command = new Command(`zerv ${name}`)
    .configureOutput({ outputError: () => undefined })
    .exitOverride((error) => {
      if (!error.exitCode) throw error;
      const message = error.message.replace(/^error: (.)/, (_, first: string) => first.toUpperCase());
      throw new ZervError(`${message.replace('\n', ' ').replace(/\.$/, '')}. See zerv ${name} --help.`);
    })
    .option('-v, --verbose', 'Log each git command on standard error.')
    .helpOption('-h, --help', 'Show this help.');
  for (const setting of settingsOf(name)) {
    const option = optionOf(setting);
    const { alias, negation, group = 'Options' } = setting;
    command.optionsGroup(`${group}:`).addOption(option);
    if (alias) command.option(alias, `Another name for --${option.name()}.`);
    if (negation) command.option(`--no-${option.name()}`, negation);
    if (setting.type === eitherOr) refuseBoth(command, option.name());
  }
  // zerv takes this flag with every command, also with those that read no file.
  if (!settingsOf(name).some((setting) => setting.name === 'configFile'))
    command.addOption(new Option('--config-file <path>').hideHelp());
  return command;
}

/** The flags that a parser has read, under the settings' names. A flag that was not given has no key. */
export async function readFlags<C extends CliCommand>(name: C, command: Command): Promise<Flags<C>> {
  const given = command.opts<Record<string, string | string[] | boolean | undefined>>();
  const flags: Record<string, unknown> = {};
  for (const setting of settingsOf(name)) {
    const { type, alias } = setting;
    const option = optionOf(setting);
    const raw = given[option.attributeName()] ?? (alias && given[new Option(alias).attributeName()]);
    const what = `--${option.name()}`;
    let value: unknown = raw ?? entryPointDefault(setting);
    if (typeof raw === 'string') value = await type.fromText(what, raw);
    else if (Array.isArray(raw)) value = type.fromRepeated?.(what, raw);
    if (value !== undefined) flags[setting.name] = value;
  }
  return flags as Flags<C>;
}

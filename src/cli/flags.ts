import { Command, type OptionValues } from 'commander';
import { ZervError } from '../base/errors.js';
import { OUTPUT_FORMATS } from '../engine/options.js';
import { print } from './terminal.js';

/** The flags that several commands share. Values are checked by the engine, so every front gives the same errors. */

export function collect(value: string, earlier: string[] | undefined): string[] {
  return [...(earlier ?? []), value];
}

/** Commander's own complaints become our one error line. */
export function newCommand(name: string): Command {
  return new Command(name)
    .configureOutput({ outputError: () => undefined, writeOut: (text) => print(text.replace(/\n$/, '')) })
    .exitOverride((error) => {
      if (!error.exitCode) throw error;
      const message = error.message.replace(/^error: (.)/, (_, first: string) => first.toUpperCase());
      throw new ZervError(`${message.replace('\n', ' ').replace(/\.$/, '')}. See ${name} --help.`);
    })
    .option('-v, --verbose', 'log each git command on standard error');
}

/** `--name` and `--no-name`, of which only one may be given. */
export function opposites(command: Command, name: string, on: string, off: string): Command {
  const seen = new Set<string>();
  const note = (flag: string) => (): void => {
    if (seen.add(flag).size > 1) throw new ZervError(`--${name} conflicts with --no-${name}. Give only one of them.`);
  };
  return command
    .option(`--${name}`, on)
    .option(`--no-${name}`, off)
    .on(`option:${name}`, note('on'))
    .on(`option:no-${name}`, note('off'));
}

export function inputFormatFlag(command: Command): Command {
  return command.option('-f, --input-format <format>', 'how to read versions: auto (default), semver or pep440');
}

export function repositoryFlags(command: Command): Command {
  command
    .optionsGroup('Repository:')
    .option('-C, --directory <path>', 'run as if started in this directory')
    .option('--config-file <path>', "read this file instead of the repository's zerv.toml")
    .option('--tag-prefix <prefix>', 'count only tags that start with this, such as api/')
    .option('--include-path <path>', 'count only commits that touch this path; repeatable', collect)
    .option('--fetch', 'get missing history and tags from the remote')
    .option('--strict', 'fail if there is no version tag')
    .option('--ignore-untracked', 'untracked files do not make the tree dirty');
  return inputFormatFlag(command);
}

export function sourceFlag(command: Command): Command {
  return command.option('-s, --source <source>', 'git, stdin or none (default: stdin if piped, else git)');
}

export function outputFlags(command: Command): Command {
  return command
    .optionsGroup('Output:')
    .option('--output-format <format>', `${OUTPUT_FORMATS.join(', ')} (default: semver)`)
    .option('--output-template <template>', "a Tera template, such as 'v{{ major }}'")
    .option('--template <template>', 'another name for --output-template')
    .option('--output-prefix <prefix>', 'text to put before the version');
}

export function versionFlags(command: Command): Command {
  command
    .option('--explain', 'say on standard error why this is the version')
    .optionsGroup('Schema:')
    .option('--schema <preset>', 'standard (default) or calver, or a variant such as standard-base-prerelease')
    .option('--schema-ron <ron>', 'a schema of your own, in RON')
    .option('--custom <json>', 'values for var(custom("key")) and templates')
    .optionsGroup('Overrides:')
    .option('--tag-version <version>', 'the base version')
    .option('--distance <number>', 'the number of commits since the base');
  opposites(command, 'dirty', 'treat the tree as dirty', 'treat the tree as clean')
    .option('--clean', 'treat the commit as on its tag, and the tree as clean')
    .option('--bumped-branch <name>', 'the branch name')
    .option('--bumped-commit-hash <hash>', 'the commit hash')
    .option('--bumped-timestamp <seconds>', "the commit's Unix time");
  for (const part of ['epoch', 'major', 'minor', 'patch', 'post']) {
    command.option(`--${part} <number>`, `the ${part} number, or a template for it`);
  }
  return command
    .option('--pre-release-label <label>', 'alpha, beta or rc')
    .option('--pre-release-num <number>', 'the pre-release number');
}

export function flowFlags(command: Command): Command {
  return versionFlags(command)
    .optionsGroup('Flow:')
    .option('--branch-rules <rules>', 'rules from branch names to pre-releases, in RON, YAML or JSON')
    .option('--post-mode <mode>', 'count the post number by commit or by tag')
    .option('--hash-branch-len <digits>', 'length of the number made from a branch name, 1 to 10 (default: 5)');
}

/** The parsed flags under the engine's names. */
export function optionsOf(command: Command): OptionValues {
  const { includePath, template, ...rest } = command.opts<{ includePath?: string[]; template?: string }>();
  return { outputTemplate: template, ...rest, includePaths: includePath };
}

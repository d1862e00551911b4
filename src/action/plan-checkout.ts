import { resolve } from 'node:path';
import { oneOf } from '../base/choices.js';
import { quote, unlessRefused, ZervError } from '../base/errors.js';
import { isFolder, resolvePath } from '../base/paths.js';
import type { Checkout, Versions } from '../deploy/model/facts.js';
import { describe } from '../engine/render/describe.js';
import { givenVersion } from '../engine/schemes/given.js';
import type { Versioned } from '../engine/schemes/scheme.js';
import type { Deployables, openDeployables } from '../packages/deployable.js';
import type { Inputs } from '../settings/options.js';
import { findRepository } from '../vcs/git/repository.js';
import { readInputs } from './inputs.js';
import type { ActionHost } from './runner.js';
import { directoryOf, flowOptions } from './version-inputs.js';

/** The checkout, as `plan` asks it. It is read only when asked, so a closed pull request needs none to unlock. */

function versionsOf(versioned: Versioned): Versions {
  const { semver, pep440, dockerTag } = describe(versioned);
  return { version: semver, pep440, 'docker-tag': dockerTag };
}

function formatsOf(version: string): Versions {
  return { ...unlessRefused(() => versionsOf(givenVersion(version))), version };
}

async function open(inputs: Inputs<'plan'>, host: ActionHost): ReturnType<typeof openDeployables> {
  const given = await readInputs('version');
  oneOf('scheme for plan:', given.scheme, ['flow']);
  if (given.packages?.length === 0) throw new ZervError('The input packages names none. Give all, or their names.');
  // flow.yml gives the same packages to `release`, so `services` says which of them are also deployed.
  const packages = given.packages && (inputs.services?.length ? inputs.services : given.packages);
  const options = { ...flowOptions(given), packages, bumpedBranch: undefined };
  return (await import('../packages/deployable.js')).openDeployables(options, host);
}

function rootOf(inputs: Inputs<'plan'>): string | undefined {
  const directory = directoryOf(inputs);
  return isFolder(directory) ? findRepository(directory)?.root : undefined;
}

/** Rules in any other file would be ignored, and the run would look as if they held. */
export async function refuseStrayRules(inputs: Inputs<'plan'>): Promise<void> {
  const root = inputs.configFile === undefined ? undefined : rootOf(inputs);
  if (root === undefined) return;
  const path = resolvePath(directoryOf(inputs), inputs.configFile ?? '');
  if (['zerv.toml', '.zerv.toml'].some((name) => resolve(root, name) === path)) return;
  const { readConfigFile } = await import('../settings/config-file.js');
  if (!unlessRefused(() => readConfigFile(path).declared)) return;
  throw new ZervError(
    `${quote(inputs.configFile)} has [environments], [deploy] or required_checks, which count only in the zerv.toml at the repository's root. Move them there.`,
  );
}

export async function withCheckout<T>(
  inputs: Inputs<'plan'>,
  host: ActionHost,
  use: (checkout: Checkout<'later'>) => Promise<T>,
): Promise<T> {
  let opening: ReturnType<typeof open> | undefined;
  const opened = async (): Promise<Deployables> => (await (opening ??= open(inputs, host))).opened;
  const isAbsent = (): boolean => !inputs.packages && rootOf(inputs) === undefined;
  const { event } = host;
  try {
    return await use({
      packages: async (picked) => (await opened()).packages(picked),
      differing: async (sha, other) => (await opened()).differing(sha, other),
      changedSince: async (base) => (await opened()).changedSince(base),
      tagPrefixes: async () => (await opened()).tagPrefixes(),
      formats: (version) => Promise.resolve(formatsOf(version)),
      releases: async (sha) => {
        if (!isAbsent()) return (await opened()).releases(sha);
        throw new ZervError(
          'deploy = "releases" finds releases in the checkout, and plan has none. Add actions/checkout before it.',
        );
      },
      versions: async (sha, branch) => {
        const all = isAbsent() ? [] : await (await opened()).versions(sha, branch);
        const found = new Map([...all].map(([name, versioned]) => [name, versionsOf(versioned)]));
        // The step before may have worked the version out by other rules, and has the last word on the run's own commit.
        const version =
          !inputs.packages && sha === (event.payload.pull_request?.head?.sha ?? event.sha) ? inputs.version : undefined;
        if (version === undefined || found.get('')?.version === version) return found;
        return new Map([['', formatsOf(version)]]);
      },
    });
  } finally {
    await opening?.then(
      ({ close }) => close(),
      () => undefined,
    );
  }
}

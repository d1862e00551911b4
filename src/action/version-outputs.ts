import { jsonFields } from '../base/casing.js';
import { code, table } from '../base/markdown.js';
import { describe } from '../engine/render/describe.js';
import { explain } from '../engine/render/explain.js';
import type { Versioned } from '../engine/schemes/scheme.js';
import type { Inputs } from '../settings/options.js';
import { log, setOutputs, writeSummary, type Outputs } from './runner.js';

/** The outputs and the summary of `version`, which `release` and `stamp` give too. */

/** Names that a template may not take, besides those of `version`. */
const OTHER_OUTPUTS = ['versions', 'created', 'release-url', 'stamped-files'];

/** Everything is rendered before anything is set, so a broken template leaves no outputs behind. */
export async function versionOutputs(versioned: Versioned, inputs: Inputs<'version'>): Promise<Outputs> {
  const info = describe(versioned);
  // As text, since a number could lose digits.
  const [major, minor, patch] = info.semver.split(/[.+-]/, 3);
  const outputs = {
    semver: info.semver,
    pep440: info.pep440,
    'pep440-public': info.pep440Public,
    'docker-tag': info.dockerTag,
    'docker-tags': info.dockerTags.join('\n'),
    'v-semver': info.vSemver,
    'v-major': info.vMajor,
    'v-major-minor': info.vMajorMinor,
    major,
    minor,
    patch,
    'is-release': info.isRelease,
    'is-tagged': info.isTagged,
    'base-tag': info.baseTag,
    distance: info.distance,
    dirty: info.dirty,
    branch: info.branch,
    sha: info.sha,
  };
  const hasExtras = inputs.templates ?? inputs.outputFormats ?? inputs.outputTemplates ?? inputs.customOutputs;
  const reserved = [...Object.keys(outputs), ...OTHER_OUTPUTS, ...(inputs.command === 'release' ? ['tag'] : [])];
  const extras = hasExtras
    ? await (await import('./extra-outputs.js')).renderExtras(versioned, inputs, reserved)
    : undefined;
  const { semver, pep440, dockerTag, vSemver, vMajor, vMajorMinor } = info;
  const usual = jsonFields({ semver, pep440, dockerTag, vSemver, vMajor, vMajorMinor });
  const versions = { ...usual, ...extras?.versions, ...extras?.templates };
  return { ...outputs, ...extras?.templates, versions };
}

export function reportVersion(versioned: Versioned, outputs: Outputs): void {
  const [semver, pep440, docker] = [outputs.semver, outputs.pep440, outputs['docker-tag']] as [string, string, string];
  writeSummary(() => {
    const reasons = explain(versioned, code).map(({ heading, lines }) => [heading, lines.join('<br>')]);
    return [
      `### Version ${code(semver)}`,
      `PEP 440 ${code(pep440)}, Docker ${code(docker)}`,
      table(['Why this version?', ''], reasons),
    ].join('\n\n');
  });
  setOutputs(outputs);
  log.info(`Version ${semver}`);
}

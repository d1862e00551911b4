import { uncapitalized } from '../base/casing.js';
import { isRecord } from '../base/values.js';
import { shortHash, type Component, type Schema, type VarName, type Vars, type Version } from './model.js';
import { tryParse, type Parsed } from './parse.js';
import { formatPep440, type Pep440 } from './pep440.js';
import { identifiers, sanitizeNumber } from './sanitize.js';
import { formatSemver, type SemVer } from './semver.js';
import { strftime, TIME_PATTERNS } from './time.js';

/** Renders the model as SemVer, PEP 440 or a Docker tag. */

type Scalar = bigint | boolean | number | string | undefined;

/** A variable is named after its field, as `BumpedBranch` is after `bumpedBranch`. */
function variableValue(vars: Vars, name: VarName): Scalar {
  if (name === 'PreRelease') return vars.preRelease && `${vars.preRelease.label}.${vars.preRelease.number ?? ''}`;
  if (name === 'BumpedCommitHashShort') return shortHash(vars.bumpedCommitHash);
  if (name === 'LastCommitHashShort') return shortHash(vars.lastCommitHash);
  return vars[uncapitalized(name)];
}

function customValue(custom: unknown, path: string): Scalar {
  let value = custom;
  for (const key of path.split('.')) value = isRecord(value) && Object.hasOwn(value, key) ? value[key] : undefined;
  return typeof value === 'object' ? undefined : (value as Scalar);
}

function textOf(component: Component, vars: Vars): string {
  const time = vars.bumpedTimestamp ?? vars.lastTimestamp;
  switch (component.kind) {
    case 'var':
      return String(variableValue(vars, component.value) ?? '');
    case 'custom':
      return String(customValue(vars.custom, component.value) ?? '');
    case 'ts':
      return time === undefined ? '' : strftime(TIME_PATTERNS.get(component.value) ?? component.value, time);
    default:
      return String(component.value);
  }
}

/** The value, if the schema shows this one of epoch, pre-release, post and dev. */
function shown<T>({ extraCore }: Schema, name: VarName, value: T): T | undefined {
  return extraCore.some((component) => component.kind === 'var' && component.value === name) ? value : undefined;
}

/** The base tag, provided that what the schema shows of epoch, pre-release, post and dev is still what the tag says. */
function intactTag({ schema, vars }: Version): Parsed | undefined {
  const tag = tryParse(vars.lastTagVersion ?? '');
  const same = (name: VarName, ours: Scalar, theirs: Scalar): boolean => shown(schema, name, ours) === theirs;
  const intact =
    tag &&
    same('Epoch', vars.epoch, tag.epoch) &&
    same('PreRelease', vars.preRelease?.label, tag.pre?.label) &&
    same('PreRelease', vars.preRelease?.number, tag.pre?.number) &&
    same('Post', vars.post, tag.post) &&
    same('Dev', vars.dev, tag.dev);
  return intact ? tag : undefined;
}

/** Up to `most` numbers of the schema's core become the release. Its other parts become identifiers. */
function splitCore({ schema, vars }: Version, most: number): { numbers: bigint[]; rest: string[] } {
  const numbers: bigint[] = [];
  const rest: string[] = [];
  for (const component of schema.core) {
    const text = textOf(component, vars);
    if (numbers.length < most && sanitizeNumber(text)) numbers.push(BigInt(text));
    else rest.push(...identifiers(text));
  }
  return { numbers, rest };
}

/** In SemVer these are written after their names, as in `post.3`. */
const KEYED: readonly VarName[] = ['Epoch', 'Post', 'Dev'];

function isSecondary(component: Component): boolean {
  return component.kind === 'var' && (component.value === 'PreRelease' || KEYED.includes(component.value));
}

export function toSemver(version: Version): SemVer {
  const { schema, vars } = version;
  const { numbers, rest: pre } = splitCore(version, 3);
  const [major = 0n, minor = 0n, patch = 0n] = numbers;
  // A tag's pre-release, such as `rc1` or `SNAPSHOT`, keeps its spelling until a bump or an override changes it.
  const written = intactTag(version)?.semver;
  const spellAt = written && schema.extraCore.find(isSecondary);
  for (const component of schema.extraCore) {
    if (written && isSecondary(component)) {
      if (component === spellAt) pre.push(...written.pre);
      continue;
    }
    const parts = identifiers(textOf(component, vars));
    const keyed = parts.length > 0 && component.kind === 'var' && KEYED.includes(component.value);
    pre.push(...(keyed ? [component.value.toLowerCase()] : []), ...parts);
  }
  const build = schema.build.map((component) => textOf(component, vars));
  const asWritten = written && build.join('.') === written.build.join('.');
  return { release: [major, minor, patch], pre, build: asWritten ? written.build : build.flatMap(identifiers) };
}

export function toPep440(version: Version): Pep440 {
  const { schema, vars } = version;
  const { numbers: release, rest } = splitCore(version, Infinity);
  const others = [...schema.extraCore.filter((component) => !isSecondary(component)), ...schema.build];
  const local = [...rest, ...(intactTag(version)?.leftovers ?? []), ...others.map((other) => textOf(other, vars))];
  return {
    epoch: shown(schema, 'Epoch', vars.epoch),
    release: release.length ? release : [0n],
    pre: shown(schema, 'PreRelease', vars.preRelease),
    post: shown(schema, 'Post', vars.post),
    dev: shown(schema, 'Dev', vars.dev),
    local: local.flatMap(identifiers).map((part) => part.toLowerCase()),
  };
}

/** Any version text without its `+` part. */
export function publicPart(text: string): string {
  return text.replace(/\+.*/, '');
}

const DOCKER_TAG_LENGTH = 128;
/** Room for the distance and the short hash, which end a version and tell builds apart. */
const DOCKER_TAIL = 24;

/** Any version text as a Docker tag, cut in the middle if it is too long. */
export function asDockerTag(text: string, room: number = DOCKER_TAG_LENGTH): string {
  const tag = text.replace(/[^\w.-]/g, '-');
  return tag.length <= room ? tag : tag.slice(0, Math.max(0, room - DOCKER_TAIL)) + tag.slice(-DOCKER_TAIL);
}

/** Renders a Docker tag. If it is too long, the branch name is cut first, since the other parts tell versions apart. */
export function toDocker(version: Version, prefixLength = 0): string {
  const room = DOCKER_TAG_LENGTH - prefixLength;
  const whole = formatSemver(toSemver(version));
  if (whole.length <= room) return asDockerTag(whole);
  const bumpedBranch = identifiers(version.vars.bumpedBranch ?? '')
    .join('.')
    .slice(0, room - whole.length);
  return asDockerTag(formatSemver(toSemver({ ...version, vars: { ...version.vars, bumpedBranch } })), room);
}

/** One version in every format. */
export interface Formats {
  readonly semver: string;
  readonly pep440: string;
  /** Without the `+` part, which PyPI refuses. */
  readonly pep440Public: string;
  readonly docker: string;
}

export function formatsOf(version: Version): Formats {
  const pep440 = toPep440(version);
  return {
    semver: formatSemver(toSemver(version)),
    pep440: formatPep440(pep440),
    pep440Public: formatPep440({ ...pep440, local: [] }),
    docker: toDocker(version),
  };
}

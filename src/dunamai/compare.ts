import { unlessRefused } from '../base/errors.js';
import { compareLists, compareNumbers, compareValues, type Order } from '../version/order.js';
import { compareParsed, tryParse } from '../version/parse.js';
import { comparePep440, parsePep440, type Pep440 } from '../version/pep440.js';
import type { Parts } from './options.js';
import { serialize } from './serialize.js';

/** The order of tags, and of whole versions, in dunamai's scheme. */

/** The tag's version without its metadata, in a form that the version model reads. */
export function plainVersion({ epoch, base, stage, revision }: Parts): string {
  const suffix = stage === undefined ? '' : `-${stage}${revision === undefined ? '' : `.${revision}`}`;
  return (epoch ? `${epoch}!` : '') + base + suffix;
}

function baseNumbers({ base }: Parts): bigint[] {
  return base.split(/\D+/).map(BigInt);
}

/** Tags rank as they do in the flow. A base that only a custom pattern can read ranks by the numbers in it. */
export function compareTags(a: Parts, b: Parts): Order {
  const [x, y] = [tryParse(plainVersion(a)), tryParse(plainVersion(b))];
  return x && y ? compareParsed(x, y) : compareLists(baseNumbers(a), baseNumbers(b), compareValues);
}

function asPep440(parts: Parts): Pep440 | undefined {
  return unlessRefused(() => parsePep440(serialize(parts, { metadata: false })));
}

function compareFields(a: Parts, b: Parts): Order {
  return (
    compareValues(a.epoch ?? 0n, b.epoch ?? 0n) ||
    compareNumbers(baseNumbers(a), baseNumbers(b)) ||
    compareValues(a.stage ?? '', b.stage ?? '') ||
    compareValues(a.revision ?? 0n, b.revision ?? 0n)
  );
}

/** dunamai's order: that of PEP 440, or field by field if PEP 440 lacks a stage. The other parts break ties. */
export function compareVersions(a: Parts, b: Parts): Order {
  const [x, y] = [asPep440(a), asPep440(b)];
  return (
    (x && y ? comparePep440(x, y) : compareFields(a, b)) ||
    compareValues(a.distance, b.distance) ||
    compareValues(a.commit ?? '', b.commit ?? '') ||
    Number(a.dirty ?? false) - Number(b.dirty ?? false) ||
    compareValues(a.taggedMetadata ?? '', b.taggedMetadata ?? '') ||
    compareValues(a.branch ?? '', b.branch ?? '') ||
    compareValues(a.timestamp ?? -Infinity, b.timestamp ?? -Infinity)
  );
}

import type { Label, Section, Version } from './model.js';
/** Overrides and bumps. They apply from the highest part down, and a bump resets every lower part. */
export type NumberField = 'epoch' | 'major' | 'minor' | 'patch' | 'preReleaseNum' | 'post' | 'dev';
/** A change to a section of the schema is written `INDEX=VALUE`. The index `~1` or `-1` means its last part. */
export type Changes = Readonly<Partial<Record<NumberField, bigint> & Record<Section, readonly string[]>>> & {
    readonly preReleaseLabel?: Label;
};
export interface Edits {
    readonly set: Changes;
    readonly bump: Changes;
}
export declare function applyEdits(version: Version, edits: Edits): Version;

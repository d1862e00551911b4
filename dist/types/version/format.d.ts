import { type Version } from './model.js';
import { type Pep440 } from './pep440.js';
import { type SemVer } from './semver.js';
export declare function toSemver(version: Version): SemVer;
export declare function toPep440(version: Version): Pep440;
/** Any version text without its `+` part. */
export declare function publicPart(text: string): string;
/** Any version text as a Docker tag, cut in the middle if it is too long. */
export declare function asDockerTag(text: string, room?: number): string;
/** If the tag would be too long, the branch name is shortened first, since the other parts tell versions apart. */
export declare function toDocker(version: Version, prefixLength?: number): string;
/** One version in every format. */
export interface Formats {
    readonly semver: string;
    readonly pep440: string;
    /** Without the `+` part, which PyPI refuses. */
    readonly pep440Public: string;
    readonly docker: string;
}
export declare function formatsOf(version: Version): Formats;

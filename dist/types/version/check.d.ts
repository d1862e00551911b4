import { type Style } from './styles.js';
declare const CHECK_FORMATS: readonly ["semver", "pep440"];
export interface CheckOptions {
    /** Without it, either format makes the version valid. */
    format?: (typeof CHECK_FORMATS)[number];
    /** Instead of `format`: dunamai's stricter rules for one of its styles. */
    style?: Style;
}
export interface CheckResult {
    readonly valid: boolean;
    /** The normalized version, in each format that it is valid in. */
    readonly semver?: string;
    readonly pep440?: string;
}
export declare function checkVersion(text: string, options?: CheckOptions): CheckResult;
export {};

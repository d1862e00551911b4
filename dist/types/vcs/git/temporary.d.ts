import { type Git, type Setting } from './process.js';
export declare class TemporaryRepository {
    private readonly objectFormat;
    readonly directory: string;
    readonly git: Git;
    /** It reads no config file of the user's, because `includeIf` would choose differently here than in the checkout. */
    constructor(checkout: Git, settings: readonly Setting[], objectFormat: 'sha1' | 'sha256');
    /** A filtered fetch marks the repository as partial, and git would then fetch more whenever it is read. */
    resetConfig(): void;
    /** Every git process that reads it must have ended: Windows cannot remove a file that is open. */
    remove(): void;
    private write;
}

/** Where the parts of a repository are. */
export interface Repository {
    /** The top of the work tree or, without one, the git directory. */
    readonly root: string;
    readonly gitDir: string;
    /** Where linked work trees keep what they share: objects, refs and config. */
    readonly commonDir: string;
    readonly bare: boolean;
    /** Whether git has found this repository itself, and had nothing against its owner. */
    readonly isOwnerChecked: boolean;
}

import { type Git, type Setting } from './process.js';
import type { Settings } from './settings.js';
/** Decides whether the workflow's token goes with the requests to a remote. */
export interface Credentials {
    /** The token goes to this server and to no other. */
    readonly serverUrl: string;
    readonly token: string;
}
/** Nothing if the checkout kept its own header for this remote: a second one would make the server refuse both. */
export declare function authorization(git: Git, settings: Settings, remote: string, credentials: Credentials | undefined): Promise<Setting[]>;

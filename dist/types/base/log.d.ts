/** Where the engine talks to the user. Each front has its own. */
export interface Log {
    debug(message: string): void;
    info(message: string): void;
    warn(message: string): void;
}

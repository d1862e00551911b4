/** Receives the engine's messages to the user. Each entry point has its own. */
export interface Log {
    debug(message: string): void;
    info(message: string): void;
    warn(message: string): void;
}

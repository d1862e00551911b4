/** Receives the engine's messages to the user. Each entry point has its own. */
export interface Log {
    readonly debug: (message: string) => void;
    readonly info: (message: string) => void;
    readonly warn: (message: string) => void;
}

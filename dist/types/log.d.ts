/** Where progress and warnings go. Each edge supplies its own, and makes the text safe to print. */
export interface Log {
    info(message: string): void;
    /** What is being done now. A log without it stays silent about that. */
    progress?(message: string): void;
    warn(message: string): void;
    /** Declares a value that must never be printed. */
    secret(value: string): void;
}
export declare const silentLog: Log;

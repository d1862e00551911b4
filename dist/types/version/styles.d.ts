/** dunamai's three styles. It accepts only the normal form of PEP 440, so it is stricter than `zerv check --format`. */
export declare const STYLES: readonly ["pep440", "semver", "pvp"];
export type Style = (typeof STYLES)[number];
export declare function conforms(text: string, style: Style): boolean;
export declare function checked(text: string, style: Style): string;
type Piece = string | number | bigint;
export interface Pep440Pieces {
    readonly stage?: string;
    readonly revision?: Piece;
    readonly post?: Piece;
    readonly dev?: Piece;
    readonly epoch?: Piece;
    readonly metadata?: readonly Piece[];
}
export declare function pep440Style(base: string, { stage, revision, post, dev, epoch, metadata }: Pep440Pieces): string;
export declare function semverStyle(base: string, pre?: readonly Piece[], metadata?: readonly Piece[]): string;
export declare function pvpStyle(base: string, metadata?: readonly Piece[]): string;
export {};

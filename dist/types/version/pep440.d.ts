import { type Label, type PreRelease } from './model.js';
import { type Order } from './order.js';
export interface Pep440 {
    readonly epoch?: bigint;
    readonly release: readonly bigint[];
    readonly pre?: PreRelease;
    readonly post?: bigint;
    readonly dev?: bigint;
    readonly local: readonly string[];
}
export declare const LABEL_CODES: Readonly<Record<Label, string>>;
/** The label that one of PEP 440's spellings stands for. */
export declare function labelOf(word: string): Label | undefined;
export declare function parsePep440(text: string): Pep440 | undefined;
/** The text of `1!2.3rc4.dev5+linux` in three pieces: `1!2.3`, `rc4.dev5` and `linux`. */
export interface Pep440Text {
    readonly base: string;
    readonly suffix: string;
    readonly local: string;
}
export declare function pep440Parts({ epoch, release, pre, post, dev, local }: Pep440): Pep440Text;
export declare function formatPep440(version: Pep440): string;
export declare function comparePep440(a: Pep440, b: Pep440): Order;

import type { Checkout, Position } from '../../vcs/git/checkout.js';
export interface PassedOver {
    readonly tag: string;
    readonly reason: string;
}
/** The tags that someone might have expected to be the base: those that are nearer, and those that are higher. */
export declare function passedOver({ tags, history, isPackage }: Checkout, { tag: base, ahead, candidates, aliases }: Position): PassedOver[];

import siphash from 'siphash/lib/siphash13.js';

/**
 * The hash from which zerv makes a branch's number. It is Rust's default hash of a string: SipHash-1-3 with a key of
 * zeros, over the text and one byte 0xFF.
 */
export function hashText(text: string): bigint {
  const { h, l } = siphash.hash([0, 0, 0, 0], Buffer.concat([Buffer.from(text), Buffer.of(0xff)]));
  return (BigInt(h >>> 0) << 32n) | BigInt(l >>> 0);
}

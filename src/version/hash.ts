import siphash from 'siphash/lib/siphash13.js';

/** Rust's default hash of a string, from which zerv takes its branch numbers: SipHash-1-3, zero key, 0xFF appended. */
export function hashText(text: string): bigint {
  const { h, l } = siphash.hash([0, 0, 0, 0], Buffer.concat([Buffer.from(text), Buffer.of(0xff)]));
  return (BigInt(h >>> 0) << 32n) | BigInt(l >>> 0);
}

import { createCipheriv, createHash } from 'node:crypto';

/** Words that owe nothing to this project: AES in counter mode, keyed by a label. */
export function goodWords(label, count) {
  const key = createHash('sha256').update(String(label)).digest();
  const bytes = createCipheriv('aes-256-ctr', key, Buffer.alloc(16)).update(
    Buffer.alloc(4 * count),
  );
  return new Uint32Array(bytes.buffer.slice(bytes.byteOffset, bytes.byteOffset + bytes.length));
}

/** A function that gives the values in turn. */
export function inTurn(values) {
  let at = 0;
  return () => values[at++];
}

export function goodFloats(label, count) {
  const words = goodWords(label, 2 * count);
  return Float64Array.from(
    { length: count },
    (_, i) => ((words[2 * i] >>> 5) * 2 ** 26 + (words[2 * i + 1] >>> 6)) / 2 ** 53,
  );
}

export const goodWideWords = (label, count) =>
  new BigUint64Array(goodWords(label, 2 * count).buffer);

const integers = (levels) => ({
  make: (label, count) => goodFloats(label, count).map((u) => Math.floor(u * levels)),
  options: { range: { min: 0, max: levels - 1 } },
});

/** Good data of the kinds that take different paths through the tests. */
export const GOOD_KINDS = {
  coins: integers(2),
  dice: integers(6),
  bytes: integers(256),
  'integers below a prime': integers(1_000_003),
  'integers below 10^12': integers(1e12),
  decimals: { make: (label, count) => goodFloats(label, count).map((u) => Number(u.toFixed(6))) },
  doubles: { make: goodFloats },
  '31-bit words': integers(2 ** 31),
  '32-bit words': { make: goodWords },
  '64-bit words': { make: goodWideWords, options: { bits: 64 } },
};

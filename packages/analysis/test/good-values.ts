import { createHash } from 'node:crypto';

/** Integers below `levels`, at most 2^128, that owe nothing to this project: SHAKE256 of a label. */
export function goodValues(label, count, levels) {
  const bytes = createHash('shake256', { outputLength: 24 * count })
    .update(String(label))
    .digest();
  return Array.from(
    { length: count },
    (_, i) => BigInt(`0x${bytes.toString('hex', 24 * i, 24 * i + 24)}`) % levels,
  );
}

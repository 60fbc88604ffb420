import { rank } from '@prng/gf2';

/** k(v) by its definition: the top v bits of k outputs are independent over all shifts in time. */
export function kByRank(outputs, wordBits, stateBits) {
  const column = (bit, start) =>
    outputs
      .slice(start, start + stateBits)
      .reduce((row, x) => (row << 1n) | ((BigInt(x) >> BigInt(wordBits - 1 - bit)) & 1n), 0n);
  return Array.from({ length: wordBits }, (_, last) => {
    const rows = [];
    for (let k = 0; ; k++) {
      for (let bit = 0; bit <= last; bit++) rows.push(column(bit, k));
      if (rank(rows) < rows.length) return k;
    }
  });
}

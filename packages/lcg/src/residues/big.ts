import { type Congruence, isPowerOfTwo } from '../parameters.js';
import { exactlyScaled, nearlyWhole, type Residue } from './residue.js';

/** floor(2^32 x / m), by a division of `bigint`s only when a double leaves it in doubt. */
export function scaler(m: bigint): (x: bigint) => number {
  const toWord = 2 ** 32 / Number(m);
  return (x) => {
    const estimate = Number(x) * toWord;
    return nearlyWhole(estimate) ? exactlyScaled(x, m) : estimate | 0;
  };
}

/** Any modulus, on `bigint`. `scale` turns a state into a word. */
export function big({ a, c, m }: Congruence, scale = scaler(m)): () => Residue {
  const mask = isPowerOfTwo(m) && m - 1n;
  return () => ({
    value: 0n,
    advance() {
      const sum = a * this.value + c;
      this.value = mask ? sum & mask : sum % m;
      return scale(this.value);
    },
  });
}

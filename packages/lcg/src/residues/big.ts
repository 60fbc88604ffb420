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

class BigResidue implements Residue {
  value = 0n;
  private readonly next: (x: bigint) => bigint;
  private readonly scale: (x: bigint) => number;

  constructor(next: (x: bigint) => bigint, scale: (x: bigint) => number) {
    this.next = next;
    this.scale = scale;
  }

  advance(): number {
    this.value = this.next(this.value);
    return this.scale(this.value);
  }
}

/** Any modulus, on `bigint`. `scale` turns a state into a word. */
export function big({ a, c, m }: Congruence, scale = scaler(m)): () => Residue {
  const mask = m - 1n;
  const next = isPowerOfTwo(m) ? (x: bigint) => (a * x + c) & mask : (x: bigint) => (a * x + c) % m;
  return () => new BigResidue(next, scale);
}

import type { Congruence } from '../parameters.js';
import { exactlyScaled, type Residue } from './residue.js';

/** Any modulus, on `bigint`. `scale` turns a state into a word. */
export function big(
  { a, c, m }: Congruence,
  scale = (x: bigint) => exactlyScaled(x, m),
): () => Residue {
  return () => ({
    value: 0n,
    advance() {
      this.value = (a * this.value + c) % m;
      return scale(this.value);
    },
  });
}

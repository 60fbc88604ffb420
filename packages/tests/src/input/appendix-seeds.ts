import { integerIn } from '@prng/core/engine';
import { modPow } from '@prng/core/integers';

const MULTIPLIER = 2100005341n;
const MODULUS = 2147483647n;
const START = 314159265n;

/**
 * The `count` words of `bits` bits that start a generator in a given repetition, from 0, by
 * Appendix B.1 of Matsumoto and Kurita (1992). Each repetition goes on where the last stopped.
 */
export function appendixSeeds(repetition: number, count: number, bits: number): bigint[] {
  const halves = Math.ceil(integerIn(bits, 'bits', 1, 64) / 32);
  const used =
    2n * BigInt(halves * count) * BigInt(integerIn(repetition, 'the repetition', 0, 2 ** 32));
  let v = (START * modPow(MULTIPLIER, used, MODULUS)) % MODULUS;
  const next = () => {
    v = (v * MULTIPLIER) % MODULUS;
    return v;
  };
  // The paper shifts the first value right, which would leave only 30 bits.
  const half = () => (next() << 1n) ^ (next() >> 16n);
  return Array.from(
    { length: count },
    () => (halves > 1 ? (half() << 32n) | half() : half()) >> BigInt(32 * halves - bits),
  );
}

/**
 * The numbers of NumPy's `default_rng`.
 * @module
 */
import type { Integer, RandomGenerator } from '@prng/core';
import { bigIntIn, integerIn } from '@prng/core/engine';
import { pcg64, seededWords } from './pcg64.js';

/** What `numpy.random.default_rng` returns. Each call gives one value: n calls give those of `size=n`. */
export interface NumpyGenerator {
  /** The generator underneath. */
  readonly generator: RandomGenerator;
  /** A float in [0, 1). */
  random(): number;
  /** An integer from `low` up to but without `high`, or from 0 if only one is given. */
  integers(low: number, high?: number): number;
  integers(low: bigint, high?: bigint): bigint;
  /** So many further children of its seed sequence. */
  spawn(count: number): NumpyGenerator[];
}

/** Lemire's method, on words of so many bits. */
function below(span: bigint, bits: bigint, next: () => bigint): bigint {
  const threshold = (1n << bits) % span;
  for (;;) {
    const product = next() * span;
    if (BigInt.asUintN(Number(bits), product) >= threshold) return product >> bits;
  }
}

function descendant(entropy: readonly Integer[], path: readonly number[]): NumpyGenerator {
  const generator = pcg64.fromWords(seededWords(entropy, path));
  let children = 0;
  // NumPy takes an output's low half first, and keeps the high one however much else is drawn.
  let highHalf: bigint | undefined;
  const next32 = () => {
    const kept = highHalf;
    highHalf = undefined;
    if (kept !== undefined) return kept;
    const output = generator.nextNative();
    highHalf = output >> 32n;
    return BigInt.asUintN(32, output);
  };
  const integers = (first: Integer, second?: Integer) => {
    const low = bigIntIn(second === undefined ? 0 : first, 'low', -(2n ** 63n), 2n ** 63n - 1n);
    const span = bigIntIn(second ?? first, 'high', low + 1n, 2n ** 63n) - low;
    const offset = () =>
      span <= 2n ** 32n ? below(span, 32n, next32) : below(span, 64n, () => generator.nextNative());
    const value = span === 1n ? low : low + offset();
    return typeof (second ?? first) === 'bigint' || typeof first === 'bigint'
      ? value
      : Number(value);
  };
  return {
    generator,
    random: () => generator.nextFloat(),
    integers: integers as NumpyGenerator['integers'],
    spawn: (count) =>
      Array.from({ length: integerIn(count, 'the count', 0, 2 ** 32 - 1) }, () =>
        descendant(entropy, [...path, children++]),
      ),
  };
}

/**
 * `numpy.random.default_rng(seed)`, for a whole number from 0 up or a list of them.
 *
 * @example
 * defaultRng(42).integers(1, 7); // 1
 */
export function defaultRng(seed: Integer | ArrayLike<Integer>): NumpyGenerator {
  return descendant(typeof seed === 'object' ? Array.from(seed) : [seed], []);
}

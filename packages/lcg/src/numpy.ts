/**
 * The numbers of NumPy's `default_rng`.
 * @module
 */
import type { Integer, RandomGenerator } from '@prng/core';
import { bigIntIn, integerIn } from '@prng/core/engine';
import { pcg64, seededWords } from './pcg64.js';

/** What `numpy.random.default_rng` returns. With a `size`, a call gives an array, or for a shape nested ones. */
export interface NumpyGenerator {
  /** The generator underneath. */
  readonly generator: RandomGenerator;
  /** A float in [0, 1). */
  random(): number;
  random(size: number): number[];
  random(size: readonly number[]): unknown[];
  /** An integer from `low` up to but without `high`, or from 0 if only one is given. */
  integers(low: number, high?: number): number;
  integers(low: bigint, high?: bigint): bigint;
  integers(low: number, high: number | null | undefined, size: number): number[];
  integers(low: bigint, high: bigint | null | undefined, size: number): bigint[];
  integers(low: Integer, high: Integer | null | undefined, size: readonly number[]): unknown[];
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

type Size = number | readonly number[] | null | undefined;

/** One value, or an array of this shape. `more` are the arguments after the size, which we do not take. */
function shaped(next: () => unknown, size: Size, more: unknown[]): unknown {
  if (more.some((argument) => argument !== undefined)) {
    throw new RangeError('dtype, endpoint and out are not supported: pass nothing after the size');
  }
  const shape = [size ?? []].flat().map((length) => integerIn(length, 'the size', 0, 2 ** 32 - 1));
  const filled = (axis: number): unknown =>
    axis < shape.length ? Array.from({ length: shape[axis] }, () => filled(axis + 1)) : next();
  return filled(0);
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
    random: ((size?: Size, ...more: unknown[]) =>
      shaped(() => generator.nextFloat(), size, more)) as NumpyGenerator['random'],
    integers: ((low: Integer, high?: Integer | null, size?: Size, ...more: unknown[]) =>
      shaped(() => integers(low, high ?? undefined), size, more)) as NumpyGenerator['integers'],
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

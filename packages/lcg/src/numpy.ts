/**
 * The numbers of NumPy's `default_rng`.
 * @module
 */
import type { Integer, RandomGenerator, SavedState } from '@prng/core';
import { bigIntIn, integerIn, openState, savedInteger, sealState } from '@prng/core/engine';
import { below32 } from '@prng/core/internal';
import { Halves } from './numpy-integers.js';
import { pcg64, seededWords } from './pcg64.js';

const FORMAT = '@prng/lcg/numpy';

/** The generator's own saved state, and beside it the seed sequence and a kept half of an output. */
export type SavedNumpyState = Pick<SavedState, 'format' | 'version' | 'checksum'> & {
  readonly generator: SavedState;
};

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
  /** The versioned state, for `defaultRng.restore`. */
  toJSON(): SavedNumpyState;
}

type Size = number | readonly number[] | null | undefined;

/** `more` are the arguments after the size. */
function refuseMore(more: unknown[]): void {
  if (more.length > 0 && more.some((argument) => argument !== undefined)) {
    throw new RangeError('dtype, endpoint and out are not supported: pass nothing after the size');
  }
}

/** An array of this shape, cut from the values that `draw` gives. */
function shaped(size: number | readonly number[], draw: (count: number) => unknown[]): unknown {
  const shape = [size].flat().map((length) => integerIn(length, 'the size', 0, 2 ** 32 - 1));
  const values = draw(shape.reduce((count, length) => count * length, 1));
  if (shape.length === 1) return values;
  let taken = 0;
  const nested = (axis: number): unknown =>
    axis < shape.length
      ? Array.from({ length: shape[axis] }, () => nested(axis + 1))
      : values[taken++];
  return nested(0);
}

/** The most floats that are made at a time. They stay in the first-level cache. */
const BATCH = 2040;

function floats(generator: RandomGenerator, length: number): number[] {
  // Begun with a float, since V8 would make an array for integers first, and then copy it.
  const values = [0.5];
  values.length = length;
  const batch = new Float64Array(Math.min(length, BATCH));
  for (let filled = 0; filled < length; ) {
    const made = generator.fill(
      length - filled < batch.length ? batch.subarray(0, length - filled) : batch,
    );
    for (let i = 0; i < made.length; i++) values[filled++] = made[i];
  }
  return values;
}

function integers(halves: Halves, low: Integer, high: Integer, size: Size): unknown {
  const isSingle = size === undefined || size === null;
  if (Number.isSafeInteger(low) && Number.isSafeInteger(high)) {
    const least = low as number;
    const span = (high as number) - least;
    if (span > 1 && span <= 2 ** 32) {
      if (isSingle) return least + below32(halves, span);
      return shaped(size, (count) => halves.integers(least, span, count));
    }
  }
  const least = bigIntIn(low, 'low', -(2n ** 63n), 2n ** 63n - 1n);
  const span = bigIntIn(high, 'high', least + 1n, 2n ** 63n) - least;
  const asGiven = typeof low === 'bigint' || typeof high === 'bigint' ? BigInt : Number;
  const next = () => asGiven(least + halves.below(span));
  return isSingle ? next() : shaped(size, (length) => Array.from({ length }, next));
}

/** A `SeedSequence`: the seed, the place of each ancestor among its siblings, and the children so far. */
interface Sequence {
  readonly entropy: readonly Integer[];
  readonly path: readonly number[];
  children: number;
}

function numpyOf(sequence: Sequence, generator: RandomGenerator, kept?: number): NumpyGenerator {
  const { entropy, path } = sequence;
  const halves = new Halves(generator, kept);
  return {
    generator,
    random: ((size?: Size, ...more: unknown[]) => {
      refuseMore(more);
      if (size === undefined || size === null) return generator.nextFloat();
      return shaped(size, (count) => floats(generator, count));
    }) as NumpyGenerator['random'],
    integers: ((low: Integer, high?: Integer | null, size?: Size, ...more: unknown[]) => {
      refuseMore(more);
      const hasHigh = high !== undefined && high !== null;
      return integers(halves, hasHigh ? low : 0, hasHigh ? high : low, size);
    }) as NumpyGenerator['integers'],
    spawn: (count) =>
      Array.from({ length: integerIn(count, 'the count', 0, 2 ** 32 - 1) }, () =>
        descendant(entropy, [...path, sequence.children++]),
      ),
    toJSON: () => ({
      ...sealState({
        format: FORMAT,
        entropy: entropy.map(String),
        path: path.map(String),
        children: sequence.children,
        ...(halves.kept !== undefined && { keptHalf: halves.kept >>> 0 }),
      }),
      generator: generator.toJSON(),
    }),
  };
}

function descendant(entropy: readonly Integer[], path: readonly number[]): NumpyGenerator {
  return numpyOf({ entropy, path, children: 0 }, pcg64.fromWords(seededWords(entropy, path)));
}

/** Text that is not JSON is left for `openState` to refuse. */
function parsed(saved: unknown): unknown {
  try {
    return typeof saved === 'string' ? JSON.parse(saved) : saved;
  } catch {
    return openState(saved, FORMAT);
  }
}

function restore(saved: unknown): NumpyGenerator {
  const { generator, ...sealed } = Object(parsed(saved));
  const { entropy, path, children, keptHalf } = openState(sealed, FORMAT);
  const sequence = {
    entropy: (entropy as string[]).map((word) => savedInteger(word, 'the seed')),
    path: (path as string[]).map(Number),
    children: children as number,
  };
  return numpyOf(sequence, pcg64.restore(generator), keptHalf as number | undefined);
}

/** Makes the generators of `numpy.random.default_rng`. */
export interface DefaultRng {
  (seed: Integer | ArrayLike<Integer>): NumpyGenerator;
  /**
   * What `JSON.stringify` saved, from the text or the object. It draws, and spawns, as the original
   * would have. Throws if the state is damaged.
   */
  restore(saved: unknown): NumpyGenerator;
}

/**
 * `numpy.random.default_rng(seed)`, for a whole number from 0 up or a list of them.
 *
 * @example
 * const rng = defaultRng(42);
 * rng.integers(1, 7); // => 1
 * defaultRng.restore(JSON.stringify(rng)).integers(1, 7) === rng.integers(1, 7); // => true
 */
export const defaultRng: DefaultRng = /* @__PURE__ */ Object.assign(
  (seed: Integer | ArrayLike<Integer>) =>
    descendant(typeof seed === 'object' ? Array.from(seed) : [seed], []),
  { restore },
);

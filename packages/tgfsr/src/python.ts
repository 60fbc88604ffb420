/**
 * The numbers of Python's `random` module, from version 3.2 on.
 * @module
 */
import type { Integer, RandomGenerator } from '@prng/core';
import { integerIn, toBigInt } from '@prng/core/engine';
import { mt19937Python } from './other-seedings.js';
import { type ChoicesOptions, choices, gaussian, sample, sequenceOf } from './python-sampling.js';
import { sha512 } from './sha512.js';

export type { ChoicesOptions };

/** The methods of `random.Random`. Bounds that are bigints give a bigint. */
export interface PythonRandom {
  /** The generator underneath. */
  readonly generator: RandomGenerator;
  /** A float in [0, 1). */
  random(): number;
  /** An integer of so many bits. */
  getrandbits(count: number): bigint;
  /** A member of `range(stop)` or `range(start, stop, step)`. Throws if that is empty. */
  randrange(start: number, stop?: number, step?: number): number;
  randrange(start: bigint, stop?: bigint, step?: bigint): bigint;
  /** An integer from `min` to `max`, both included. */
  randint(min: number, max: number): number;
  randint(min: bigint, max: bigint): bigint;
  /** One of the items. Throws if there is none. */
  choice<Item>(items: ArrayLike<Item>): Item;
  /** So many items, with replacement: `choices(items, { k: 3 })`, or `choices(items, weights, 3)`. */
  choices<Item>(items: ArrayLike<Item>, options?: ChoicesOptions): Item[];
  choices<Item>(
    items: ArrayLike<Item>,
    weights: ArrayLike<number> | null | undefined,
    k?: number,
  ): Item[];
  /** `k` of the items, without replacement. Throws if there are too few. */
  sample<Item>(items: ArrayLike<Item>, k: number): Item[];
  /** A float from `a` to `b`. */
  uniform(a: number, b: number): number;
  /** A normal variate. As between Python's own platforms, its last digit hangs on the engine's sine and logarithm. */
  gauss(mu?: number, sigma?: number): number;
  /** Shuffles in place, and returns the same array. */
  shuffle<Items extends { length: number; [index: number]: unknown }>(items: Items): Items;
}

/** An integer of any sign, text, or an array of bytes, which is Python's `bytes` or `bytearray`. */
export type PythonSeed = Integer | string | ArrayLike<number>;

/** Text and bytes count as one large number: themselves, and then their hash. */
function integerOf(seed: PythonSeed): bigint {
  if (typeof seed !== 'string' && typeof seed !== 'object') {
    const integer = toBigInt(seed, "a seed for Python's seeding");
    return integer < 0n ? -integer : integer;
  }
  const bytes =
    typeof seed === 'string'
      ? new TextEncoder().encode(seed)
      : Uint8Array.from(seed, (byte) => integerIn(byte, 'each byte of a seed', 0, 255));
  return (bytes.reduce((all, byte) => (all << 8n) | BigInt(byte), 0n) << 512n) | sha512(bytes);
}

/** Words fill the result from its low end, and the last gives its top bits. */
function randomBits(generator: RandomGenerator, count: number): bigint {
  let bits = 0n;
  for (let done = 0; done < count; done += 32) {
    bits |= BigInt(generator.nextUint32() >>> Math.max(0, done + 32 - count)) << BigInt(done);
  }
  return bits;
}

/** Python draws as many bits as the count has, though one fewer would do for a power of two. */
function below(generator: RandomGenerator, count: bigint): bigint {
  const width = count.toString(2).length;
  for (;;) {
    const value = randomBits(generator, width);
    if (value < count) return value;
  }
}

function member(generator: RandomGenerator, start: bigint, stop: bigint, step: bigint): bigint {
  if (step === 0n) throw new RangeError('the step must not be 0');
  const count = (stop - start + step - (step > 0n ? 1n : -1n)) / step;
  if (count <= 0n) throw new RangeError(`range(${start}, ${stop}, ${step}) is empty`);
  return start + step * below(generator, count);
}

function checkReals(parameters: Record<string, number>): void {
  for (const [name, value] of Object.entries(parameters)) {
    if (!Number.isFinite(value))
      throw new RangeError(`${name} must be a finite number, not ${value}`);
  }
}

const inKindOf = (bounds: (Integer | undefined)[], value: bigint) =>
  bounds.some((bound) => typeof bound === 'bigint') ? value : Number(value);

/**
 * `random.Random(seed)`.
 *
 * @example
 * pythonRandom(42).randint(1, 6); // 6
 */
export function pythonRandom(seed: PythonSeed): PythonRandom {
  const generator = mt19937Python(integerOf(seed));
  const indexBelow = (count: number) => Number(below(generator, BigInt(count)));
  const randrange = (first: Integer, second?: Integer, step: Integer = 1) => {
    if (second === undefined && BigInt(step) !== 1n) throw new RangeError('a step needs a stop');
    const start = second === undefined ? 0n : toBigInt(first, 'the start');
    const stop = toBigInt(second ?? first, 'the stop');
    return inKindOf([first, second], member(generator, start, stop, toBigInt(step, 'the step')));
  };
  const randint = (min: Integer, max: Integer) =>
    inKindOf([min, max], member(generator, toBigInt(min, 'min'), toBigInt(max, 'max') + 1n, 1n));
  const random = () => generator.nextFloat();
  const standardNormal = gaussian(random);
  return {
    generator,
    random,
    getrandbits: (count) =>
      randomBits(generator, integerIn(count, 'the number of bits', 0, 2 ** 24)),
    randrange: randrange as PythonRandom['randrange'],
    randint: randint as PythonRandom['randint'],
    choice(items) {
      const list = sequenceOf(items, 'choice');
      if (list.length === 0) throw new RangeError('there is nothing to choose from');
      return list[indexBelow(list.length)];
    },
    choices<Item>(
      items: ArrayLike<Item>,
      given?: ChoicesOptions | ArrayLike<number> | null,
      k?: number,
    ) {
      if (typeof given === 'number') throw new TypeError(`pass the count as { k: ${given} }`);
      const options = given && 'length' in given ? { weights: given, k } : { k, ...given };
      return choices(random, sequenceOf(items, 'choices'), options);
    },
    sample(items, k, counts?: unknown) {
      if (counts !== undefined) throw new TypeError('counts are not supported: repeat the items');
      return sample(indexBelow, sequenceOf(items, 'sample'), k);
    },
    uniform(a, b) {
      checkReals({ a, b });
      return a + (b - a) * random();
    },
    gauss(mu = 0, sigma = 1) {
      checkReals({ mu, sigma });
      return mu + standardNormal() * sigma;
    },
    shuffle(items, source?: unknown) {
      if (
        typeof items !== 'object' ||
        typeof items?.length !== 'number' ||
        typeof source === 'function'
      ) {
        throw new TypeError('shuffle takes one array, and works in place');
      }
      for (let i = items.length - 1; i > 0; i--) {
        const other = indexBelow(i + 1);
        [items[i], items[other]] = [items[other], items[i]];
      }
      return items;
    },
  };
}

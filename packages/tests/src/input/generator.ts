// One of our generators as a stream. Its values are its native outputs, as the papers have it, and
// its chunks are those that a file of the same outputs would give.
import { OptionError, type RandomGenerator } from '@prng/core';
import { binaryWidth, bitLength } from '@prng/core/integers';
import { shifter, splitPairs } from '../counting/vectors.js';
import type { StatisticalTest } from '../test.js';
import type { Chunk } from '../values/chunk.js';
import { ditherer } from '../values/dither.js';
import { bitsOf } from '../values/levels.js';
import { type Fill, inTurnsAfter, interleaved, jumpedInTurn } from './interleaving.js';
import { declaredRange, type RangeOptions, SAMPLE_VALUES } from './scale/inference.js';
import { integerScale } from './scale/integers.js';
import type { Seek, Stream } from './stream.js';

/** Gives the next values of the generators, in turn. A chunk holds until the next is made. */
type Reader = (generators: RandomGenerator[]) => (length: number) => Chunk;

const wordsOf = (generators: RandomGenerator[], wordsPerValue: number): Fill =>
  interleaved(
    generators.map(
      (rng): Fill =>
        (words) =>
          rng.fill(words),
    ),
    wordsPerValue,
  );

const clonesOf = (generators: RandomGenerator[]) => generators.map((rng) => rng.clone());

const wordReader: Reader = (generators) => {
  const fill = wordsOf(generators, 1);
  const buffer = new Uint32Array(SAMPLE_VALUES);
  return (length) => {
    const words = fill(buffer.subarray(0, length));
    return { fractions: words, low: words };
  };
};

/** For outputs of 64 bits. Segments take them as they come, so they are split only on demand. */
const halvesReader: Reader = (generators) => {
  const fill = wordsOf(generators, 2);
  const buffer = new Uint32Array(2 * SAMPLE_VALUES);
  const [high, low] = [new Uint32Array(SAMPLE_VALUES), new Uint32Array(SAMPLE_VALUES)];
  return (length) => {
    const halves = fill(buffer.subarray(0, 2 * length));
    let isSplit = false;
    const half = (words: Uint32Array) => {
      if (!isSplit) splitPairs(halves, high, low);
      isSplit = true;
      return words.subarray(0, length);
    };
    return {
      halves,
      get fractions() {
        return half(high);
      },
      get high() {
        return half(high);
      },
      get low() {
        return half(low);
      },
    };
  };
};

/** Outputs that all but fill a power of two are counted from 0, so that their bits stay their own. */
function originOf({ range: { min, max } }: RandomGenerator): bigint {
  return binaryWidth(Number(max + 1n)) === undefined ? min : 0n;
}

/** Gives the places of outputs below 2^32, from their fractions. */
function placeFinder(rng: RandomGenerator): (fractions: Uint32Array) => Uint32Array {
  const modulus = Number(rng.range.max + 1n);
  const bits = bitLength(rng.range.max);
  const origin = Number(originOf(rng));
  if (modulus >= 2 ** 32) return (fractions) => fractions;
  if (origin === 0 && modulus >= 2 ** bits - 1) return shifter(0, 32 - bits);
  const places = new Uint32Array(SAMPLE_VALUES);
  return (fractions) => {
    // A fraction is floor(2^32 x / modulus), so x is the integer nearest to the middle of its cell.
    for (let i = 0; i < fractions.length; i++) {
      places[i] = Math.round(((fractions[i] + 0.5) * modulus) / 2 ** 32) - origin;
    }
    return places.subarray(0, fractions.length);
  };
}

const nativeReader: Reader = (generators) => {
  const [rng] = generators;
  const fillScaled = interleaved(
    generators.map(
      (own): Fill =>
        (words) =>
          own.fillScaled(words),
    ),
  );
  const [scaled, dithered] = [new Uint32Array(SAMPLE_VALUES), new Uint32Array(SAMPLE_VALUES)];
  const dither = ditherer(Number(rng.range.max + 1n));
  const placesOf = placeFinder(rng);
  return (length) => {
    const exact = fillScaled(scaled.subarray(0, length));
    let places: Uint32Array | undefined;
    return {
      fractions: dither(exact, dithered),
      get low() {
        places ??= placesOf(exact);
        return places;
      },
    };
  };
};

function* chunksOf(read: (length: number) => Chunk, length: number): Generator<Chunk> {
  for (let left = length; left > 0; left -= SAMPLE_VALUES)
    yield read(Math.min(left, SAMPLE_VALUES));
}

/** Whether its words are the two halves of each output in turn. */
function drawsHalves(rng: RandomGenerator): boolean {
  if (rng.range.max !== 2n ** 64n - 1n) return false;
  const [high, low] = rng.clone().fill(new Uint32Array(2));
  return rng.clone().nextNative() === (BigInt(high) << 32n) + BigInt(low);
}

/** It goes on from where it last stopped, to spare a jump. */
function wordFiller(origin: RandomGenerator[], wordsPerValue: number): Seek['fillWords'] {
  let generators = clonesOf(origin);
  let position = 0;
  return (start, words) => {
    if (start < position) [generators, position] = [clonesOf(origin), 0];
    generators = jumpedInTurn(generators, (start - position) / wordsPerValue);
    wordsOf(generators, wordsPerValue)(words);
    generators = inTurnsAfter(generators, words.length / wordsPerValue);
    position = start + words.length;
  };
}

function checkOwnRange({ range: { min, max } }: RandomGenerator, options: RangeOptions): void {
  const declared = declaredRange(options);
  if (!declared) return;
  const startsAlike = [0, Number(min)].includes(Number(declared.min));
  if (startsAlike && String(declared.max) === String(max)) return;
  throw new OptionError(
    (spell) =>
      `${spell(options.range ? 'range' : 'bits')} applies to data and to functions, and this generator knows its own range, ${min}:${max}`,
  );
}

/** Options of {@link generatorStream}. A range is refused unless it is the generator's own. */
export interface GeneratorStreamOptions
  extends RangeOptions,
    Pick<Stream, 'cost'>,
    Pick<Seek, 'recipe'> {
  /** The generator for each repetition, from 0. By default repetitions follow on in one stream. */
  reseed?: (repetition: number) => RandomGenerator;
  /**
   * Other generators of the same kind. The stream takes a value from each in turn.
   * @internal
   */
  others?: readonly RandomGenerator[];
}

/** The stream of a generator, from where it stands. The generator itself is not advanced. */
export function generatorStream(
  generator: RandomGenerator,
  options: GeneratorStreamOptions = {},
): Stream & { seek: Seek } {
  checkOwnRange(generator, options);
  const generators = clonesOf([generator, ...(options.others ?? [])]);
  const [rng] = generators;
  const { max } = rng.range;
  const levels = Number(max + 1n);
  const hasHalves = drawsHalves(rng);
  // A wide LCG has poor low bits, which no sampler draws. Its exact values are the words that they do.
  const isCut = max >= 2n ** 32n && !hasHalves;
  const native = hasHalves ? halvesReader : nativeReader;
  const needsWords = (test: StatisticalTest) => (test.view ? isCut : test.bits > bitsOf(levels));
  const places = isCut ? integerScale(0n, 2n ** 32n - 1n) : integerScale(originOf(rng), max);
  return {
    batches: chunksOf((isCut ? wordReader : native)(clonesOf(generators)), Infinity),
    scale: { ...places, levels },
    cost: options.cost,
    seek: {
      recipe: options.recipe,
      needsWords,
      fillWords:
        hasHalves || max === 2n ** 32n - 1n ? wordFiller(generators, hasHalves ? 2 : 1) : undefined,
      wordsNote: isCut
        ? `Outputs have ${bitLength(max)} bits, and tests of exact values read the 32-bit words that samplers draw of them.`
        : `Outputs have ${bitsOf(levels)} bits, so tests that need more read 32-bit words made of several.`,
      open(test, repetition, start, length) {
        const reseeded = test.repetitions > 1 ? options.reseed?.(repetition) : undefined;
        const reader = needsWords(test) ? wordReader : native;
        const started = reseeded ? [reseeded] : jumpedInTurn(clonesOf(generators), start);
        return chunksOf(reader(started), length);
      },
    },
  };
}

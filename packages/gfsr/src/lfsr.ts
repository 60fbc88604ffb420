// A hardware shift register of n bits. Each bit of its contents follows one recurrence, so its successive
// contents are the words of a GFSR, and run on the same engine.
import type { GeneratorFactory, Integer, RandomGenerator, Seed } from '@prng/core';
import {
  bigIntIn,
  checkSeed,
  defineFactory,
  expandBits,
  integerIn,
  SeedExpander,
} from '@prng/core/engine';
import { degree, type Polynomial, reciprocal } from '@prng/gf2/algebra';
import { engineFromWords, isStateOf, restoreEngine, type WordRecurrence } from '@prng/gf2/register';
import { checkPolynomial, type PolynomialLike } from './parameters.js';
import { FORMAT, gfsrRecurrence } from './recurrence.js';

/** One of the two forms. Bit i of a mask is the term x^(i+1) of the polynomial that has the same serial bits. */
export type LfsrParameters =
  | {
      /** A Galois register, which shifts right, and xors this in when a 1 falls out. Its top bit sets the width. */
      readonly mask: Integer;
    }
  | {
      /**
       * A Fibonacci register, as PRBS patterns are defined. It shifts left, and for each term x^i but 1 the
       * new bit takes in the bit i - 1. So here the exponents are lags: x^7 + x^6 + 1 is a[t] = a[t-7] xor a[t-6].
       */
      readonly polynomial: PolynomialLike;
    };

/** Makes registers of one form and feedback. */
export interface LfsrFactory extends GeneratorFactory {
  /** A register whose contents are the seed, which must not be 0. Only text is hashed. */
  (seed?: Seed): RandomGenerator;
  readonly parameters: LfsrForm;
  /** A register from the one word of its contents, whose successor is the first output. */
  fromWords(words: ArrayLike<Integer>): RandomGenerator;
}

/** A register's parameters, in the terms of both forms. */
export interface LfsrForm {
  readonly form: 'galois' | 'fibonacci';
  /** From 2 to 64. */
  readonly width: number;
  readonly mask: bigint;
  /** Its exponents are lags. */
  readonly polynomial: Polynomial;
}

function formOf(parameters: LfsrParameters): LfsrForm {
  const { mask: givenMask, polynomial: given } = Object(parameters);
  if ((givenMask === undefined) === (given === undefined)) {
    throw new TypeError(
      'a register takes either a mask, for the Galois form, or a polynomial, for the Fibonacci form',
    );
  }
  const isGalois = given === undefined;
  const polynomial = isGalois
    ? (bigIntIn(givenMask, 'the mask', 2n, 2n ** 64n - 1n) << 1n) | 1n
    : checkPolynomial(given);
  const width = integerIn(degree(polynomial), "the register's width", 2, 64);
  return Object.freeze({
    form: isGalois ? 'galois' : 'fibonacci',
    width,
    mask: polynomial >> 1n,
    polynomial,
  });
}

function successor({ form, width, mask }: LfsrForm, contents: bigint): bigint {
  if (form === 'galois') return (contents >> 1n) ^ (contents & 1n ? mask : 0n);
  let feedback = 0n;
  for (let tapped = contents & mask; tapped > 0n; tapped >>= 1n) feedback ^= tapped & 1n;
  return BigInt.asUintN(width, (contents << 1n) | feedback);
}

function recurrenceOf(parameters: LfsrForm): WordRecurrence {
  const polynomial = reciprocal(parameters.polynomial);
  const words = gfsrRecurrence(polynomial, {
    parameters: { polynomial, w: parameters.width },
    laidOut: false,
  });
  return {
    ...words,
    fields: { ...words.fields, form: parameters.form },
    describe: () => ({
      parameters,
      transition: { kind: 'linear', polynomial },
      output: { kind: 'state' },
      cost: 1,
    }),
  };
}

/**
 * Describes a linear feedback shift register (LFSR) of up to 64 bits; call the result with its contents. Its
 * outputs are the contents after each step, and {@link serialBits} gives one bit a step. Successive outputs
 * share all bits but one, so it is no source of random numbers.
 *
 * Source: Golomb, "Shift Register Sequences" (1967).
 *
 * @example
 * lfsr({ mask: 0xb400 })(0xace1).nextNative().toString(16); // => 'e270'
 * lfsr({ polynomial: 'PRBS7' })(1).nextNative(); // => 2n
 */
export function lfsr(parameters: LfsrParameters): LfsrFactory {
  const register = formOf(parameters);
  const { width } = register;
  const recurrence = recurrenceOf(register);
  const start = (first: bigint) => {
    if (first === 0n)
      throw new RangeError('the state is dead: a register of zeros never leaves them');
    const words = [successor(register, first)];
    while (words.length < width) words.push(successor(register, words[words.length - 1]));
    return engineFromWords(recurrence, words);
  };
  const create = defineFactory({
    format: FORMAT,
    fromSeed(seed) {
      if (typeof checkSeed(seed, width) !== 'string') return start(BigInt(seed));
      return start(
        1n + (expandBits(new SeedExpander(seed), width + 64) % ((1n << BigInt(width)) - 1n)),
      );
    },
    fromWords(words) {
      if (words?.length !== 1) throw new RangeError(`the state needs 1 word, not ${words?.length}`);
      return start(bigIntIn(words[0], 'word 0', 0n, (1n << BigInt(width)) - 1n));
    },
    fromSaved: (fields) =>
      isStateOf(recurrence, fields) ? restoreEngine(recurrence, fields) : undefined,
  });
  return Object.assign(create, { parameters: register });
}

/**
 * The next `count` bits of a register from {@link lfsr}, one for each step: those that fall out of a Galois
 * register, or that enter a Fibonacci one. Throws for any other generator.
 *
 * Source: Golomb, "Shift Register Sequences" (1967).
 *
 * @example
 * serialBits(lfsr({ polynomial: 'PRBS7' })(127), 14).join(''); // => '00000010000011'
 */
export function serialBits(register: RandomGenerator, count: number): Uint8Array {
  const { form, width } = register.describe().parameters as Partial<LfsrForm>;
  if (!form || !width) throw new RangeError('only a register that lfsr describes has serial bits');
  const bits = new Uint8Array(integerIn(count, 'the number of bits', 0, 2 ** 32 - 1));
  if (form === 'fibonacci' && width > 32) return bits.map(() => Number(register.nextNative() & 1n));
  // A 1 that falls out of a Galois register sets its top bit, through the mask.
  const place = form === 'galois' ? 31 : 32 - width;
  bits.set(register.fillScaled(new Uint32Array(count)).map((word) => (word >>> place) & 1));
  return bits;
}

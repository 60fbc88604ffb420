// The recurrence x[n] = a1 x[n-1] + ... + ak x[n-k] mod m, and its jumps.
import type { Integer, Recurrence } from '@prng/core';
import { bigIntIn, expandBits, integerIn, type SeedExpander, toBigInt } from '@prng/core/engine';
import { bitLength, mod } from '@prng/core/integers';

/** The parameters of a multiple recursive generator. */
export interface MrgParameters {
  /** The multipliers a1 to ak, for an order k from 1 to 32. They may be negative, and ak is not 0. */
  readonly a: readonly Integer[];
  /** From 2 to 2^64. */
  readonly m: Integer;
}

/**
 * The parameters as bigints, with the multipliers from 0 up. Throws if one is out of range.
 * @internal
 */
export function mrgRecurrence(parameters: MrgParameters): Recurrence {
  const m = bigIntIn(parameters.m, 'm', 2n, 2n ** 64n);
  if (!Array.isArray(parameters.a)) throw new TypeError('a must be the list of the multipliers');
  const order = integerIn(parameters.a.length, 'the order', 1, 32);
  const a = Array.from(parameters.a, (given, i) => mod(toBigInt(given, `a${i + 1}`), m));
  if (a[order - 1] === 0n)
    throw new RangeError(`the last multiplier, a${order}, must not be 0 modulo m`);
  return Object.freeze({ a: Object.freeze(a), m });
}

/** The value after these, of which the last are the newest. */
export function successor({ a, m }: Recurrence, words: ArrayLike<bigint>): bigint {
  let sum = 0n;
  for (let i = 0; i < a.length; i++) if (a[i] !== 0n) sum += a[i] * words[words.length - 1 - i];
  return sum % m;
}

/** z^steps modulo the characteristic polynomial z^k - a1 z^(k-1) - ... - ak, with its constant term first. */
function powerOfZ({ a, m }: Recurrence, steps: bigint): bigint[] {
  const order = a.length;
  let power = a.map((_, i) => BigInt(i === 0));
  for (const bit of steps.toString(2)) {
    const shift = Number(bit);
    const square = new Array<bigint>(2 * order).fill(0n);
    for (let i = 0; i < order; i++) {
      square[2 * i + shift] += power[i] * power[i];
      const twice = 2n * power[i];
      for (let j = i + 1; j < order; j++) square[i + j + shift] += twice * power[j];
    }
    for (let top = 2 * order - 1; top >= order; top--) {
      const leading = square[top] % m;
      for (let i = 0; i < order; i++) if (a[i] !== 0n) square[top - 1 - i] += leading * a[i];
    }
    power = square.slice(0, order).map((coefficient) => coefficient % m);
  }
  return power;
}

/**
 * The state so many steps after `words`, the oldest first. By Cayley and Hamilton, a power of the step's
 * matrix is a sum of its first k, with the coefficients of `powerOfZ`, which takes a k-th of the work.
 */
export function leapWords(
  recurrence: Recurrence,
  words: readonly bigint[],
  steps: bigint,
): bigint[] {
  if (steps < 0n) throw new RangeError(`a jump must be forwards, not ${steps}`);
  const weights = powerOfZ(recurrence, steps);
  const values = [...words];
  while (values.length < 2 * words.length - 1) values.push(successor(recurrence, values));
  return words.map(
    (_, place) =>
      weights.reduce((sum, weight, i) => sum + weight * values[place + i], 0n) % recurrence.m,
  );
}

/** A state that is not all zero. With 64 bits to spare, each remainder is as good as uniform. */
export function hashedWords({ a, m }: Recurrence, expander: SeedExpander): bigint[] {
  for (;;) {
    const words = a.map(() => expandBits(expander, bitLength(m) + 64) % m);
    if (words.some(Boolean)) return words;
  }
}

/** The states of some components, one after another. Throws if there are too few, or one is too large or dead. */
export function checkedWords(
  components: readonly Recurrence[],
  words: ArrayLike<Integer>,
): bigint[] {
  const moduli = components.flatMap(({ a, m }) => a.map(() => m));
  if (words?.length !== moduli.length) {
    throw new RangeError(`the state needs ${moduli.length} words, not ${words?.length}`);
  }
  const checked = moduli.map((m, i) => bigIntIn(words[i], `word ${i}`, 0n, m - 1n));
  const rest = [...checked];
  if (components.every(({ a }) => rest.splice(0, a.length).some(Boolean))) return checked;
  throw new RangeError('the state is dead: a recurrence has only zeros');
}

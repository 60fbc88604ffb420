import type { Integer } from '@prng/core';
import { integerIn, toBigInt } from '@prng/core/engine';
import { degree, MAX_DEGREE, type Polynomial, parsePolynomial } from '@prng/gf2/algebra';

/**
 * A characteristic polynomial, as bits or as text: x^n + x^m + 1 is a[t+n] = a[t+m] xor a[t].
 * Fushimi's paper writes the reciprocal: his 1 + z^32 + z^521 is x^521 + x^489 + 1 here.
 */
export type PolynomialLike = Polynomial | string;

/** Vertical words: bit j of word t, from the top, is a[t + offset j] of one sequence a. */
export interface GfsrParameters {
  readonly polynomial: PolynomialLike;
  /** From 1 to 64. */
  readonly w: number;
  /**
   * Where the columns come from; `'fushimi'` by default.
   * - `'fushimi'`: word t is the bits from s t on, s being the least power of two from w up.
   * - `'bit-reversed'`: the same bits in the order 0, s/2, s/4, 3s/4, ..., which spreads better.
   * - `'lewis-payne'`: each column lags the next by `delay`, after 5001 p bits are passed over.
   * - a list of w phase offsets.
   */
  readonly init?: 'fushimi' | 'bit-reversed' | 'lewis-payne' | readonly Integer[];
  /** For `'lewis-payne'`; 100 times the degree by default. */
  readonly delay?: Integer;
}

/** Horizontal words: word t is the w bits of a sequence from position `step` t on. */
export interface TauswortheParameters {
  readonly polynomial: PolynomialLike;
  readonly step: Integer;
  /** From 1 to 64. */
  readonly w: number;
}

/** Throws unless the polynomial has a constant term and a degree from 1 to the limit. */
export function checkPolynomial(given: PolynomialLike): Polynomial {
  const polynomial = typeof given === 'string' ? parsePolynomial(given) : given;
  integerIn(degree(polynomial), "the polynomial's degree", 1, MAX_DEGREE);
  if (polynomial & 1n) return polynomial;
  throw new RangeError('the polynomial needs a constant term, or its sequence dies out');
}

export function atLeast(value: unknown, what: string, least: bigint): bigint {
  const whole = toBigInt(value, what);
  if (whole < least) throw new RangeError(`${what} must be at least ${least}, not ${whole}`);
  return whole;
}

/** Parameters whose polynomial has been read. */
export type Checked<Parameters> = Parameters & { readonly polynomial: Polynomial };

export function checkGfsr(parameters: GfsrParameters): Checked<GfsrParameters> {
  const { init = 'fushimi', delay } = parameters;
  const w = integerIn(parameters.w, 'w', 1, 64);
  const common = { polynomial: checkPolynomial(parameters.polynomial), w };
  if (delay !== undefined && init !== 'lewis-payne') {
    throw new RangeError('a delay belongs to the lewis-payne initialisation only');
  }
  if (typeof init !== 'string') {
    if (init.length !== w) throw new RangeError(`w = ${w} needs ${w} offsets, not ${init.length}`);
    return {
      ...common,
      init: Object.freeze(init.map((offset) => atLeast(offset, 'an offset', 0n))),
    };
  }
  if (!['fushimi', 'bit-reversed', 'lewis-payne'].includes(init)) {
    throw new RangeError(`init must be fushimi, bit-reversed, lewis-payne or offsets, not ${init}`);
  }
  return {
    ...common,
    init,
    ...(delay !== undefined && { delay: atLeast(delay, 'the delay', 1n) }),
  };
}

export function checkTausworthe(parameters: TauswortheParameters): Checked<TauswortheParameters> {
  return {
    polynomial: checkPolynomial(parameters.polynomial),
    step: atLeast(parameters.step, 'the step', 1n),
    w: integerIn(parameters.w, 'w', 1, 64),
  };
}

import { bitLength } from '@prng/core/integers';

/**
 * A polynomial over GF(2): bit i is the coefficient of x^i, and addition is `^`. As a recurrence,
 * x^n + x^m + 1 always means a[t+n] = a[t+m] xor a[t].
 */
export type Polynomial = bigint;

/** The highest degree accepted. */
export const MAX_DEGREE = 4_194_304;

function checked(p: Polynomial): Polynomial {
  if (typeof p === 'bigint' && p >= 0n) return p;
  throw new RangeError(`a polynomial is a non-negative bigint, not ${String(p)}`);
}

/** The degree; -1 for the zero polynomial. Throws unless `p` is a non-negative `bigint`. */
export function degree(p: Polynomial): number {
  return bitLength(checked(p)) - 1;
}

/** The exponents of the terms, highest first. */
export function exponents(p: Polynomial): number[] {
  const digits = checked(p).toString(2);
  const found: number[] = [];
  for (let i = digits.indexOf('1'); i >= 0; i = digits.indexOf('1', i + 1)) {
    found.push(digits.length - 1 - i);
  }
  return found;
}

/** The sum of x^e over the list. Throws unless each is a whole number up to {@link MAX_DEGREE}. */
export function fromExponents(list: readonly number[]): Polynomial {
  let top = 0;
  for (const exponent of list) {
    if (!Number.isInteger(exponent) || exponent < 0 || exponent > MAX_DEGREE) {
      throw new RangeError(`an exponent must be from 0 to ${MAX_DEGREE}, not ${exponent}`);
    }
    top = Math.max(top, exponent);
  }
  const words = new Int32Array((top >> 5) + 1);
  for (const exponent of list) words[exponent >> 5] ^= 1 << exponent;
  return fromWords(words);
}

/** x^n p(1/x): the same terms in reverse, whose sequence is that of `p` run backwards. */
export function reciprocal(p: Polynomial): Polynomial {
  return BigInt(`0b${[...checked(p).toString(2)].reverse().join('')}`);
}

/** Writes the coefficients to zeroed `words`, lowest first. */
export function toWords(p: Polynomial, words: Int32Array): Int32Array {
  const hex = p.toString(16);
  for (let end = hex.length, i = 0; end > 0; end -= 8) {
    words[i++] = Number.parseInt(hex.substring(end - 8, end), 16);
  }
  return words;
}

/** The integer whose bits are those of `words`, the lowest word first. */
export function fromWords(words: Int32Array): Polynomial {
  let hex = '0x0';
  for (let i = words.length; i-- > 0; ) hex += (words[i] >>> 0).toString(16).padStart(8, '0');
  return BigInt(hex);
}

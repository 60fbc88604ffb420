import { exponents, fromWords, type Polynomial, toWords } from './polynomial.js';
import { COPY_MARGINS, layOut, paddedBytes, shiftKernel, shiftList } from './shifts.js';

/**
 * Reduces `value`, of degree below 2n, then for each digit of `digits` squares it and, if the
 * digit is 1, multiplies by x. So (1, binary digits of e) gives x^e, and k zeros raise to 2^k.
 */
export type Squarer = (value: Polynomial, digits: string) => Polynomial;

/**
 * A {@link Squarer} modulo f, of degree n >= 1.
 *
 * Write f = x^n (1 + g), with g in powers of 1/x. The quotient of p by f is the whole part of
 * (p / x^n) / (1 + g), and 1 / (1 + g) = (1 + g)(1 + g^2)(1 + g^4)... Over GF(2), g^2 is g with
 * its exponents doubled, so each factor is a few shifts, and those of n or more drop out.
 */
export function squarer(f: Polynomial): Squarer {
  const terms = exponents(f);
  const n = terms[0];
  const passes: number[][] = [];
  let gaps = terms.map((exponent) => n - exponent).filter((gap) => gap > 0 && gap < n);
  for (; gaps.length > 0; gaps = gaps.map((gap) => 2 * gap).filter((gap) => gap < n)) {
    passes.push(gaps);
  }
  const product = terms.map((exponent) => -exponent).reverse();
  const lists = [[n & 7], product, ...passes].map(shiftList);
  const bytes = paddedBytes(n);
  const reduce = (p: Polynomial) =>
    addShifts(
      p,
      passes.reduce((q, gaps) => addShifts(q, q, gaps), p >> BigInt(n)),
      product,
    );

  return (value, digits) => {
    const kernel = shiftKernel();
    if (!kernel)
      return [...digits].reduce(
        (p, digit) => reduce(plainSquare(p) << BigInt(digit)),
        reduce(value),
      );
    const [words, [at, quotient, zero, copies, top, multiple, ...factors]] = layOut([
      toWords(value, new Int32Array(bytes / 2)),
      bytes,
      bytes,
      8 * (bytes + COPY_MARGINS),
      ...lists,
    ]);
    for (let i = 0; ; i++) {
      kernel.add(quotient, zero, bytes, at + (n >> 3), bytes, top, copies);
      for (const list of factors) {
        kernel.add(quotient, quotient, bytes, quotient, bytes, list, copies);
      }
      kernel.add(at, at, bytes, quotient, bytes, multiple, copies);
      if (i === digits.length) return fromWords(words.subarray(at / 4, (at + bytes) / 4));
      kernel.square(at, bytes, Number(digits[i]));
    }
  };
}

/** `addend` plus `source` shifted right by each distance. */
export function addShifts(addend: Polynomial, source: Polynomial, distances: number[]): Polynomial {
  return distances.reduce((sum, distance) => sum ^ (source >> BigInt(distance)), addend);
}

const plainSquare = (p: Polynomial) => BigInt(`0b${[...p.toString(2)].join('0')}`);

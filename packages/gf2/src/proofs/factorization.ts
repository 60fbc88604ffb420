import { expandBits, SeedExpander } from '@prng/core/engine';
import { divide, gcd, multiply } from '../polynomials/arithmetic.js';
import { denseSquarer } from '../polynomials/dense-squaring.js';
import { degree, exponents, fromExponents, type Polynomial } from '../polynomials/polynomial.js';
import { checkedDegree, factorsOfDegreeDividing, type ProgressListener } from './irreducibility.js';

/** An irreducible factor and its exponent. */
export interface PolynomialFactor {
  polynomial: Polynomial;
  multiplicity: number;
}

/** What is known of a polynomial's factors. */
export interface PolynomialFactors {
  /** In increasing order. */
  factors: PolynomialFactor[];
  /** What is left, with no factor of low degree; 1 when the factoring is complete. */
  unfactored: Polynomial;
}

/** Factors are sought up to degree WORK / n^2, which is all of them for n up to 5,000. */
const WORK = 5000 ** 3 / 2;
const DEGREES_PER_GCD = 32;

/** Cantor and Zassenhaus: splits a product of distinct irreducibles of degree d by traces. */
function splitEqualDegree(f: Polynomial, d: number, expander: SeedExpander): Polynomial[] {
  if (degree(f) <= d) return f === 1n ? [] : [f];
  const square = denseSquarer(f);
  for (;;) {
    const element = expandBits(expander, degree(f));
    let trace = element;
    for (let i = 1; i < d; i++) trace = square(trace, '0') ^ element;
    const part = gcd(f, trace);
    if (part !== 1n && part !== f) {
      return [part, divide(f, part).quotient].flatMap((g) => splitEqualDegree(g, d, expander));
    }
  }
}

/** f without any factor q, and how many there were. Squaring q keeps high powers quick. */
function divideOut(f: Polynomial, q: Polynomial): [rest: Polynomial, count: number] {
  const once = divide(f, q);
  if (once.remainder) return [f, 0];
  const [rest, pairs] = divideOut(once.quotient, multiply(q, q));
  const last = divide(rest, q);
  return last.remainder ? [rest, 2 * pairs + 1] : [last.quotient, 2 * pairs + 2];
}

/** For f with a constant term: takes out the factors of degree 1, 2, 3, ... in turn. */
function factorByDegree(f: Polynomial, onProgress?: ProgressListener): PolynomialFactors {
  const n = degree(f);
  const factors: PolynomialFactor[] = [];
  const expander = new SeedExpander(0);
  let rest = f;
  /** `multiple` is divisible by all factors of degree d that are left, and by no others. */
  const take = (multiple: Polynomial, d: number) => {
    for (const polynomial of splitEqualDegree(gcd(rest, multiple), d, expander)) {
      const [smaller, multiplicity] = divideOut(rest, polynomial);
      rest = smaller;
      factors.push({ polynomial, multiplicity });
    }
  };

  let d = 0;
  const terms = exponents(f);
  while (d < Math.min(16, Math.log2(n) - 1)) take(factorsOfDegreeDividing(terms, ++d), d);

  const limit = () => Math.min(WORK / n ** 2, degree(rest) / 2);
  const square = denseSquarer(f);
  for (let power = d < limit() ? square(2n, '0'.repeat(d)) : 0n; d < limit(); ) {
    const batch: Polynomial[] = [];
    while (batch.length < DEGREES_PER_GCD) {
      power = square(power, '0');
      batch.push(power ^ 2n);
    }
    const common = gcd(
      rest,
      batch.reduce((product, g) => square(multiply(product, g), '')),
    );
    if (common !== 1n) for (const [i, g] of batch.entries()) take(gcd(g, common), d + i + 1);
    d += batch.length;
    onProgress?.(Math.min(1, d / limit()));
  }
  if (rest === 1n || degree(rest) > 2 * d + 1) return { factors, unfactored: rest };
  return { factors: [...factors, { polynomial: rest, multiplicity: 1 }], unfactored: 1n };
}

/**
 * The irreducible factors: all of them up to degree 5,000, and beyond that the small ones.
 * Throws for the zero polynomial.
 *
 * @example
 * factorPolynomial(parsePolynomial('x^17+x^2+1'));
 */
export function factorPolynomial(f: Polynomial, onProgress?: ProgressListener): PolynomialFactors {
  if (checkedDegree(f) < 0) throw new RangeError('the zero polynomial has no factors');
  const terms = exponents(f);
  const lowest = terms[terms.length - 1];
  // f is x^lowest times g(x^power), and for a power of two that is g(x)^power.
  const bits = terms.reduce((union, exponent) => union | (exponent - lowest), 0);
  const power = bits & -bits;
  const root = power ? fromExponents(terms.map((exponent) => (exponent - lowest) / power)) : 1n;
  const found = power ? factorByDegree(root, onProgress) : { factors: [], unfactored: 1n };
  const factors = found.factors.map((factor) => ({
    ...factor,
    multiplicity: factor.multiplicity * power,
  }));
  if (lowest > 0) factors.push({ polynomial: 2n, multiplicity: lowest });
  return {
    factors: factors.sort((a, b) => (a.polynomial < b.polynomial ? -1 : 1)),
    unfactored: fromExponents(exponents(found.unfactored).map((exponent) => exponent * power)),
  };
}

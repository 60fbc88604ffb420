import type { AffineTransition } from '@prng/core';
import { bitLength } from '@prng/core/integers';
import { degree, divide, type ProgressListener, registerPeriod } from '@prng/gf2';
import type { Findings } from './findings.js';
import type { Known } from './inspected.js';
import { polynomialFigures } from './linear.js';
import type { InspectOptions } from './options.js';

/** A state's component in the subspace of a primitive factor of degree p returns after just 2^p - 1 steps. */
export function inspectAffine(
  { polynomial, primitiveFactor, outputs }: AffineTransition,
  known: Known,
  { factors }: InspectOptions,
  onProgress: ProgressListener,
): Findings {
  const isFactor = divide(polynomial, primitiveFactor).remainder === 0n;
  const proof = isFactor ? registerPeriod(primitiveFactor, { factors, onProgress }) : undefined;
  const divisor = proof?.maximal ? proof.period : null;
  const p = degree(primitiveFactor);
  const bits = Array.from({ length: bitLength(known.rng.range.max) }, (_, bit) => bit);
  return {
    period: null,
    periodDivisor: divisor ?? undefined,
    maximalPeriod: null,
    longestPeriod: null,
    figures: {
      polynomial: polynomialFigures({
        polynomial,
        irreducible: false,
        maximal: false,
        period: null,
      }),
      equidistribution: null,
    },
    reasons: {
      period: divisor
        ? `the polynomial has a primitive factor of degree ${p}, and which multiple it is depends on the seed`
        : `the factor of degree ${p} is not proved to be a primitive factor of the polynomial`,
      equidistribution: `it is computed only for a step that is linear and makes one output, and this one is affine and makes ${outputs}`,
    },
    // Outputs a step apart obey the polynomial.
    structure: [{ kind: 'linear', degree: outputs * degree(polynomial), bits }],
    warnings: [],
    notes: [],
  };
}

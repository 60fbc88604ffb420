// The comparison generators of Matsumoto and Kurita, "Twisted GFSR Generators" (1992), and others.
// Every seed is hashed into the first p bits of the m-sequence, which are never all zero.
import type { Listing } from '@prng/core';
import { fromExponents } from '@prng/gf2/algebra';
import { type RegisterFactory, registerFactory } from './factory.js';
import { gfsrLayout, powerOfTwoLayout } from './gfsr.js';
import type { GfsrParameters, TauswortheParameters } from './parameters.js';

const fushimi = (terms: number[], listing: Listing): RegisterFactory<GfsrParameters> =>
  registerFactory({
    listing,
    parameters: { polynomial: fromExponents(terms), w: 32, init: 'fushimi' } as const,
    layout: powerOfTwoLayout,
  });

const delayed = (terms: number[], listing: Listing): RegisterFactory<GfsrParameters> =>
  registerFactory({
    listing,
    parameters: { polynomial: fromExponents(terms), w: 32, init: 'lewis-payne' } as const,
    layout: gfsrLayout,
    zeroMeansAllOnes: true,
  });

/**
 * Lewis and Payne's generator of 1973, x^98 + x^27 + 1. The seed 0 gives their published stream.
 *
 * Source: Lewis and Payne, "Generalized Feedback Shift Register Pseudorandom Number Algorithm"
 * (1973).
 *
 * @example
 * lewisPayne(0).nextUint32(); // => 1587561535
 */
export const lewisPayne = /* @__PURE__ */ delayed([98, 27, 0], {
  name: 'lewis-payne',
  bits: 32,
  period: '2^98 - 1',
  summary: 'the first GFSR, of 1973; flawed',
});

/**
 * x^521 + x^158 + 1 with Lewis and Payne's initialisation. The seed 0 starts from all ones.
 *
 * Source: Matsumoto and Kurita, "Twisted GFSR Generators" (1992).
 *
 * @example
 * l521('run 1').fill(new Float64Array(1000));
 */
export const l521 = /* @__PURE__ */ delayed([521, 158, 0], {
  name: 'l521',
  bits: 32,
  period: '2^521 - 1',
  summary: 'trinomial GFSR, Lewis-Payne start; flawed',
});

/**
 * Fushimi's a[t] = a[t-521] xor a[t-32], which is x^521 + x^489 + 1, with his initialisation.
 *
 * Source: Fushimi, "Algorithms for Generating Uniform Random Numbers" (1983).
 *
 * @example
 * f521('run 1').fill(new Float64Array(1000));
 */
export const f521 = /* @__PURE__ */ fushimi([521, 489, 0], {
  name: 'f521',
  bits: 32,
  period: '2^521 - 1',
  summary: "Fushimi's trinomial GFSR; flawed",
});

/**
 * A pentanomial of degree 89, with Fushimi's initialisation.
 *
 * Source: Matsumoto and Kurita, "Twisted GFSR Generators" (1992).
 *
 * @example
 * pf89('run 1').fill(new Float64Array(1000));
 */
export const pf89 = /* @__PURE__ */ fushimi([89, 72, 53, 17, 0], {
  name: 'pf89',
  bits: 32,
  period: '2^89 - 1',
  summary: 'pentanomial GFSR',
});

/**
 * A pentanomial of degree 521, with Fushimi's initialisation.
 *
 * Source: Matsumoto and Kurita, "Twisted GFSR Generators" (1992).
 *
 * @example
 * pf521('run 1').fill(new Float64Array(1000));
 */
export const pf521 = /* @__PURE__ */ fushimi([521, 424, 236, 111, 0], {
  name: 'pf521',
  bits: 32,
  period: '2^521 - 1',
  summary: 'pentanomial GFSR',
});

/**
 * Kirkpatrick and Stoll's x^250 + x^103 + 1, with Fushimi's initialisation. See also `r250Gsl`.
 *
 * Source: Kirkpatrick and Stoll, "A Very Fast Shift-Register Sequence Random Number Generator"
 * (1981).
 *
 * @example
 * r250('run 1').fill(new Float64Array(1000));
 */
export const r250 = /* @__PURE__ */ fushimi([250, 103, 0], {
  name: 'r250',
  bits: 32,
  period: '2^250 - 1',
  summary: "Kirkpatrick and Stoll's trinomial; flawed",
});

/**
 * Ziff's lags 471, 1586, 6988 and 9689, with Fushimi's initialisation. See also `gfsr4Gsl`.
 *
 * Source: Ziff, "Four-Tap Shift-Register-Sequence Random-Number Generators" (1998).
 *
 * @example
 * gfsr4('run 1').fill(new Float64Array(1000));
 */
export const gfsr4 = /* @__PURE__ */ fushimi([9689, 9218, 8103, 2701, 0], {
  name: 'gfsr4',
  bits: 32,
  period: '2^9689 - 1',
  summary: "Ziff's four-tap GFSR",
});

/**
 * Tootill's Tausworthe generator a[t] = a[t-607] xor a[t-273]: 23 bits of every 512.
 *
 * Source: Matsumoto and Kurita, "Twisted GFSR Generators" (1992).
 *
 * @example
 * g607('run 1').fill(new Float64Array(1000));
 */
export const g607: RegisterFactory<TauswortheParameters> = /* @__PURE__ */ registerFactory({
  listing: {
    name: 'g607',
    bits: 23,
    period: '2^607 - 1',
    summary: "Tootill's Tausworthe trinomial; flawed",
  },
  parameters: { polynomial: /* @__PURE__ */ fromExponents([607, 334, 0]), step: 512, w: 23 },
  layout: (parameters) => powerOfTwoLayout(parameters, parameters.step),
});

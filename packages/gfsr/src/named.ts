// The comparison generators of Matsumoto and Kurita, "Twisted GFSR Generators" (1992), and others.
// Every seed is hashed into the first p bits of the m-sequence, which are never all zero.
import { defineFactory, type RegisterFactory } from './factory.js';
import { gfsrLayout, powerOfTwoLayout } from './gfsr.js';
import type { GfsrParameters, TauswortheParameters } from './parameters.js';

/** The sum of x^e over these exponents and 0. */
const sum = (terms: number[]) => terms.reduce((f, exponent) => f | (1n << BigInt(exponent)), 1n);

const fushimi = (terms: number[]): RegisterFactory<GfsrParameters> =>
  defineFactory({ polynomial: sum(terms), w: 32, init: 'fushimi' } as const, powerOfTwoLayout);

const delayed = (terms: number[]): RegisterFactory<GfsrParameters> =>
  defineFactory({ polynomial: sum(terms), w: 32, init: 'lewis-payne' } as const, gfsrLayout, true);

/** Lewis and Payne's generator of 1973, x^98 + x^27 + 1. The seed 0 gives their published stream. */
export const lewisPayne = /* @__PURE__ */ delayed([98, 27]);

/** x^521 + x^158 + 1 with Lewis and Payne's initialisation. The seed 0 starts from all ones. */
export const l521 = /* @__PURE__ */ delayed([521, 158]);

/** Fushimi's a[t] = a[t-521] xor a[t-32], which is x^521 + x^489 + 1, with his initialisation. */
export const f521 = /* @__PURE__ */ fushimi([521, 489]);

/** A pentanomial of degree 89, with Fushimi's initialisation. */
export const pf89 = /* @__PURE__ */ fushimi([89, 72, 53, 17]);

/** A pentanomial of degree 521, with Fushimi's initialisation. */
export const pf521 = /* @__PURE__ */ fushimi([521, 424, 236, 111]);

/** Kirkpatrick and Stoll's x^250 + x^103 + 1, with Fushimi's initialisation. See also `r250Gsl`. */
export const r250 = /* @__PURE__ */ fushimi([250, 103]);

/** Ziff's lags 471, 1586, 6988 and 9689, with Fushimi's initialisation. See also `gfsr4Gsl`. */
export const gfsr4 = /* @__PURE__ */ fushimi([9689, 9218, 8103, 2701]);

const tootill = (): RegisterFactory<TauswortheParameters> =>
  defineFactory({ polynomial: sum([607, 334]), step: 512, w: 23 }, (parameters) =>
    powerOfTwoLayout(parameters, parameters.step),
  );

/** Tootill's Tausworthe generator a[t] = a[t-607] xor a[t-273]: 23 bits of every 512. */
export const g607 = /* @__PURE__ */ tootill();

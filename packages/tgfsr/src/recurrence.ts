import { BLOCK, WORKSPACE_WORDS, workspace } from '@prng/core/engine';
import type { WordRecurrence } from '@prng/gf2/register';
import type { TgfsrParameters } from './parameters.js';
import { twistedPolynomial } from './polynomial.js';

export const FORMAT = '@prng/tgfsr';

export interface TwistKernel {
  twist(...args: [bytes: number, n: number, m: number, masks: number, ...shifts: number[]]): void;
}

/** What differs between words of one limb and words of two. */
export interface Width {
  readonly limbs: 1 | 2;
  kernel(): TwistKernel | undefined;
  /** `masks` holds the low and high limb of each constant that {@link twistedRecurrence} lists. */
  stepper(n: number, m: number, masks: Int32Array, shifts: number[]): WordRecurrence['step'];
}

const MASKS_AT = WORKSPACE_WORDS - 16;

/** The recurrence for checked parameters. `maximal` says that its period has been proved. */
export function twistedRecurrence(
  parameters: TgfsrParameters,
  width: Width,
  maximal: boolean,
): WordRecurrence {
  const { tempering, ...twist } = parameters;
  const { w, n, m, a, r = 0 } = twist;
  const { u = 1, d = 0, s = 1, b = 0, t = 1, c = 0, l = 0 } = tempering ?? {};
  const { limbs } = width;
  const ones = (count: number) => (1n << BigInt(count)) - 1n;
  const aligned = (mask: number | bigint) => BigInt(mask) << BigInt(32 * limbs - w);
  // Below a narrow word are spare bits, which right shifts must leave at zero.
  const constants = [
    aligned(1),
    aligned(a) ^ (aligned(1) >> 1n),
    aligned(ones(r)),
    aligned(d),
    aligned(b),
    aligned(c),
    aligned(l ? ones(w) : 0),
  ];
  const masks = new Int32Array(new BigUint64Array(constants).buffer);
  const shifts = [u, s, t, l];
  // A vector of new words must not depend on itself, and the window must fit.
  const vectorizes = (n - m) * limbs >= 4 && (n + 2 * BLOCK + 4) * limbs < MASKS_AT;
  const extend = (count: number) => {
    workspace().set(masks, MASKS_AT);
    width.kernel()?.twist(4 * count, n, m, 4 * MASKS_AT, ...shifts);
  };
  const fields = Object.entries({ ...twist, ...tempering }).map(([name, value]) => [
    name,
    typeof value === 'bigint' ? String(value) : value,
  ]);
  return {
    wordBits: w,
    length: n,
    // Without the top bit of a, the matrix A is singular.
    transient: BigInt(a) >> BigInt(w - 1) ? Math.min(r, 1) : n * w,
    period: maximal ? ones(n * w - r) : undefined,
    fields: { format: FORMAT, ...Object.fromEntries(fields) },
    polynomial: () => twistedPolynomial(parameters),
    step: width.stepper(n, m, masks, shifts),
    vector: () => (vectorizes && width.kernel() ? extend : undefined),
  };
}

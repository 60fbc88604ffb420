import type { Listing } from '@prng/core';
import { BLOCK, SCRATCH_WORDS } from '@prng/core/engine';
import type { WordRecurrence } from '@prng/gf2/register';
import type { TgfsrParameters } from './parameters.js';
import { twistedPolynomial } from './polynomial.js';

export const FORMAT = '@prng/tgfsr';

interface TwistKernel {
  twist(...args: [bytes: number, n: number, m: number, masks: number, ...shifts: number[]]): void;
}

/** What differs between words of one limb and words of two. */
export interface Width {
  readonly limbs: 1 | 2;
  /** The binary of its {@link TwistKernel}. */
  readonly kernel: string;
  /** `masks` holds the low and high limb of each constant that {@link twistedRecurrence} lists. */
  stepper(n: number, m: number, masks: Int32Array, shifts: number[]): WordRecurrence['step'];
}

/** The kernel finds its seven 64-bit constants at the end of the scratch. */
const MASKS_AT = SCRATCH_WORDS - 16;

/** The recurrence for checked parameters. A listed generator's period has been proved. */
export function twistedRecurrence(
  parameters: TgfsrParameters,
  width: Width,
  listing?: Listing,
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
    // This is added when the word is odd, so it also clears the lowest bit where the shift left it.
    aligned(a) ^ (aligned(1) >> 1n),
    aligned(ones(r)),
    aligned(d),
    aligned(b),
    aligned(c),
    aligned(l ? ones(w) : 0),
  ];
  const masks = new Int32Array(new BigUint64Array(constants).buffer);
  // A shift whose mask is zero has no effect. It is set to mt19937's, for which the kernel is quickest.
  const shifts = [d ? u : 11, s, t, l || 18];
  // A vector of new words must not depend on itself, and the window must fit.
  const vectorizes = (n - m) * limbs >= 4 && (n + 2 * BLOCK + 4) * limbs < MASKS_AT;
  const extend: WordRecurrence['extend'] = (scratch, count) => {
    const kernel = scratch.kernel<TwistKernel>(width.kernel);
    if (!kernel) return false;
    scratch.words.set(masks, MASKS_AT);
    kernel.twist(4 * count, n, m, 4 * MASKS_AT, ...shifts);
    return true;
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
    period: listing ? ones(n * w - r) : undefined,
    fields: { format: FORMAT, ...Object.fromEntries(fields) },
    polynomial: () => twistedPolynomial(parameters),
    step: width.stepper(n, m, masks, shifts),
    extend: vectorizes ? extend : undefined,
    describe: () => ({
      name: listing?.name,
      parameters,
      transition: {
        kind: 'linear',
        polynomial: twistedPolynomial(parameters),
        twist: r === 0 ? { w, n } : undefined,
      },
      output: { kind: tempering ? 'linear' : 'state' },
      cost: vectorizes ? 1 : 8,
    }),
  };
}

import type { Listing } from '@prng/core';
import { BLOCK, SCRATCH_WORDS } from '@prng/core/engine';
import { exponents, type Polynomial } from '@prng/gf2/algebra';
import type { WordRecurrence } from '@prng/gf2/register';
import { binary } from './generated/taps.js';

export const FORMAT = '@prng/gfsr';

interface TapKernel {
  extend(bytes: number, top: number, taps: number, count: number): void;
}

/** The degree and then the lower exponents, increasing, in limbs. */
function tapsOf(polynomial: Polynomial, limbs: number): [top: number, taps: Int32Array] {
  const [top, ...rest] = exponents(polynomial).map((exponent) => exponent * limbs);
  return [top, Int32Array.from(rest.reverse())];
}

/** The least multiple whose second term is `gap` or more below its first, and so can be vectorised. */
function widened(polynomial: Polynomial, gap: number): Polynomial {
  const [n, next] = exponents(polynomial);
  if (n - next >= gap) return polynomial;
  let multiple = polynomial << BigInt(gap - 1);
  for (let shift = gap - 2; shift >= 0; shift--) {
    if ((multiple >> BigInt(n + shift)) & 1n) multiple ^= polynomial << BigInt(shift);
  }
  return multiple;
}

function vectorPath(polynomial: Polynomial, limbs: number): WordRecurrence['extend'] {
  const [top, taps] = tapsOf(polynomial, limbs);
  const [wideTop, wideTaps] = tapsOf(widened(polynomial, 4 / limbs), limbs);
  const list = wideTaps.map((tap) => 4 * tap);
  const listAt = SCRATCH_WORDS - list.length - 1;
  if (wideTop + 2 * BLOCK * limbs > listAt) return undefined;
  return (scratch, count) => {
    const kernel = scratch.kernel<TapKernel>(binary);
    if (!kernel) return false;
    const { words } = scratch;
    // The multiple has a higher degree, so it needs a few more words to start from.
    for (let k = 0; k < wideTop - top; k++) {
      words[top + k] = taps.reduce((sum, tap) => sum ^ words[k + tap], 0);
    }
    words.set(list, listAt);
    kernel.extend(4 * count, 4 * wideTop, 4 * listAt, list.length);
    return true;
  };
}

/** Where a recurrence comes from, as far as its description tells. */
export interface Origin {
  /** Only a generator whose polynomial is proved primitive may have one. */
  listing?: Listing;
  parameters: { polynomial: Polynomial; w: number };
  /** Whether the words stand where the parameters put them. */
  laidOut: boolean;
}

/** Up to 16 terms, memory bounds the speed. Beyond, a word costs a quarter of its terms. */
function costOf(terms: number): number {
  return terms <= 16 ? 1 : Math.min(128, 2 ** Math.ceil(Math.log2(terms / 4)));
}

/** Words each bit of which follows `polynomial`. */
export function gfsrRecurrence(
  polynomial: Polynomial,
  { listing, parameters, laidOut }: Origin,
): WordRecurrence {
  const { w } = parameters;
  const limbs = Math.ceil(w / 32);
  const [top, taps] = tapsOf(polynomial, limbs);
  const replace = (ring: Int32Array, at: number) => {
    const old = ring[at];
    let sum = old;
    for (let i = 1; i < taps.length; i++) {
      const index = at + taps[i];
      sum ^= ring[index < top ? index : index - top];
    }
    ring[at] = sum;
    return old;
  };
  return {
    wordBits: w,
    length: top / limbs,
    transient: 0,
    period: listing ? (1n << BigInt(top / limbs)) - 1n : undefined,
    fields: { format: FORMAT, w, polynomial: exponents(polynomial).join() },
    polynomial: () => polynomial,
    step(ring, at, low) {
      if (limbs > 1) low[0] = replace(ring, at + 1);
      return replace(ring, at);
    },
    extend: vectorPath(polynomial, limbs),
    describe: () => ({
      name: listing?.name,
      parameters,
      transition: {
        kind: 'linear',
        polynomial,
        sequence: { polynomial: parameters.polynomial, laidOut },
      },
      output: { kind: 'state' },
      cost: costOf(taps.length + 1),
    }),
  };
}

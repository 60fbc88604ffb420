import { BLOCK, WORKSPACE_WORDS, workspace, workspaceKernel } from '@prng/core/engine';
import { exponents, type Polynomial } from '@prng/gf2/algebra';
import type { WordRecurrence } from '@prng/gf2/register';
import { binary } from './generated/taps.js';

export const FORMAT = '@prng/gfsr';

const kernel = /* @__PURE__ */ workspaceKernel<{
  extend(bytes: number, top: number, taps: number, count: number): void;
}>(binary);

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

function vectorPath(polynomial: Polynomial, limbs: number): WordRecurrence['vector'] {
  const [top, taps] = tapsOf(polynomial, limbs);
  const [wideTop, wideTaps] = tapsOf(widened(polynomial, 4 / limbs), limbs);
  const list = wideTaps.map((tap) => 4 * tap);
  const listAt = WORKSPACE_WORDS - list.length - 1;
  const fits = wideTop + 2 * BLOCK * limbs <= listAt;
  const extend = (count: number) => {
    const words = workspace();
    // The multiple has a higher degree, so it needs a few more words to start from.
    for (let k = 0; k < wideTop - top; k++) {
      words[top + k] = taps.reduce((sum, tap) => sum ^ words[k + tap], 0);
    }
    words.set(list, listAt);
    kernel()?.extend(4 * count, 4 * wideTop, 4 * listAt, list.length);
  };
  return () => (fits && kernel() ? extend : undefined);
}

/** Words of w bits, each bit of which follows `polynomial`. `maximal` says that it is primitive. */
export function gfsrRecurrence(
  polynomial: Polynomial,
  w: number,
  maximal: boolean,
): WordRecurrence {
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
    period: maximal ? (1n << BigInt(top / limbs)) - 1n : undefined,
    fields: { format: FORMAT, w, polynomial: exponents(polynomial).join() },
    polynomial: () => polynomial,
    step(ring, at, low) {
      if (limbs > 1) low[0] = replace(ring, at + 1);
      return replace(ring, at);
    },
    vector: vectorPath(polynomial, limbs),
  };
}

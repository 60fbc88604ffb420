// Harada, "Optimal Multipliers for the Spectral Test of Random Number Generators" (1974): instead
// of testing multipliers, choose a long vector (n1, n2), solve n1 a = n2 (mod h), and keep a if
// that vector is its shortest. Slices are rings of n1^2 + n2^2, from the longest possible inwards.
import { gcd, modInverse } from '@prng/core/integers';
import { FloatLattice, SMALL_MODULUS } from '../lattice/float-lattice.js';
import { isPowerOf } from '../lattice/spectral.js';
import type { Method, Scope } from './multiplier-methods.js';

const lattice = /* @__PURE__ */ new FloatLattice();

/**
 * Theorems 4 and 5: the period is maximal for certain ratios n2 / n1 modulo 8 and 25. Entry r of
 * the table says whether a = r is such a ratio.
 */
function maximalRatios(decimal: boolean, mixed: boolean): boolean[] {
  const length = (mixed ? 4 : 8) * (decimal ? (mixed ? 5 : 25) : 1);
  return Array.from({ length }, (_, a) => {
    if (mixed) return a === 1;
    const primitiveModulo25 = [2, 3].includes(a % 5) && ![7, 18].includes(a % 25);
    return [3, 5].includes(a % 8) && (!decimal || primitiveModulo25);
  });
}

/** The cut on C_2 above which about `count` multipliers are expected. */
export function cutFor(count: number, h: bigint): number {
  // Of random plane lattices, 1.65 e^2 are within e of the hexagonal one.
  return ((2 * Math.PI) / Math.sqrt(3)) * Math.max(0, 1 - Math.sqrt((12 * count) / Number(h)));
}

/** `cut` is the least C_2 = pi nu_2^2 / h. */
export function harada({ m, h, from, to }: Scope, mixed: boolean, cut: number): Method {
  const decimal = isPowerOf(10, m);
  const fits = maximalRatios(decimal, mixed);
  const modulus = Number(h);
  if ((!decimal && !isPowerOf(2, m)) || modulus % fits.length !== 0 || modulus > SMALL_MODULUS) {
    throw new RangeError(
      `Harada's method takes moduli 2^l from 32 and 10^l from 10^7, with a lattice modulus up to 2^50, not ${m}`,
    );
  }
  const isMaximal = (a: number) => fits[a - Math.floor(a / fits.length) * fits.length];
  const longest = Math.ceil((2 / Math.sqrt(3)) * modulus) + 1;
  const shortest = Math.max(2, Math.ceil((cut * modulus) / Math.PI));
  const width = Math.ceil(32 * Math.sqrt(modulus));

  /** The multipliers whose shortest vector is (n1, n2), for n2 from `low` to `high`. */
  const solve = (n1: number, low: number, high: number, found: Set<number>) => {
    // Harada takes n1 prime to h. With a common factor g, which n2 must share, there are g solutions.
    const g = Number(gcd(BigInt(n1), h));
    const part = modulus / g;
    const first = Math.ceil(low / g);
    if (first * g > high) return;
    const inverse = modInverse(BigInt(n1 / g), BigInt(part));
    const step = Number(inverse);
    let least = Number((inverse * BigInt(first)) % BigInt(part));
    for (
      let n2 = first * g;
      n2 <= high;
      n2 += g, least += least + step < part ? step : step - part
    ) {
      for (let a = least; a < modulus; a += part) {
        const promising = isMaximal(a) || isMaximal(modulus - a);
        if (promising && lattice.start(a, modulus) === n1 * n1 + n2 * n2) found.add(a);
      }
    }
  };

  return {
    description: `harada: built from short vectors, down to C_2 = ${Number(cut.toFixed(6))}`,
    slices: Math.max(0, Math.ceil((longest - shortest + 1) / width)),
    feed(slice, sieve) {
      const outer = longest - slice * width;
      const inner = Math.max(shortest, outer - width + 1);
      const found = new Set<number>();
      // By Theorem 1, a, -a, 1/a and -1/a share their figures, so n1 >= n2 >= 0 is enough.
      for (let n1 = Math.ceil(Math.sqrt(inner / 2)); n1 * n1 <= outer; n1++) {
        const low = Math.ceil(Math.sqrt(Math.max(0, inner - n1 * n1)));
        solve(n1, low, Math.min(n1, Math.floor(Math.sqrt(outer - n1 * n1))), found);
      }
      // Theorems 2 and 3: all four have the maximal period if multiplicative, and two if mixed.
      const variants = [...found].flatMap((x) => {
        const a = BigInt(x);
        const inverse = modInverse(BigInt(x), h);
        return [a, h - a, inverse, h - inverse];
      });
      for (const a of new Set(variants))
        if (isMaximal(Number(a)) && a >= from && a <= to) sieve.offer(a);
      return 0;
    },
  };
}

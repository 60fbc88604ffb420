// Bulk speed for the arithmetics that have no lanes of their own. These kernels take the state as a
// `bigint`, so they serve however a residue holds it.
import type { Scratch } from '@prng/core/engine';
import { bitLength } from '@prng/core/integers';
import { binary as anyModulus } from '../generated/any-modulus.js';
import { binary as wide } from '../generated/wide.js';
import { leap } from '../leap.js';
import type { Congruence } from '../parameters.js';
import type { Arithmetic, Pooling, Residue } from './residue.js';

/** The address at which both kernels find their constants. */
const CONSTANTS_AT = 0x8000;

/** Each state is made from the one so many before it. */
const LAG = 8;

const constantsIn = ({ words }: Scratch) => new BigUint64Array(words.buffer, CONSTANTS_AT, 8);

interface AnyModulusKernel {
  words(count: number, x: bigint, m: bigint, digits: number, min: number): bigint;
}

/** What Shoup's multiplication needs of a step. */
const shoupConstants = ({ a, c, m }: Congruence) => [a, c, (a << 64n) / m, (c << 64n) / m];

const UNPOOLED: Pooling = { digits: 1, min: 0 };

/** Adds the kernel for any modulus below 2^64. */
export function withAnyModulusKernel(arithmetic: Arithmetic): Arithmetic {
  return (congruence) => {
    const newResidue = arithmetic(congruence);
    let constants: BigUint64Array | undefined;
    function makeScaled(this: Residue, scratch: Scratch, count: number, pooling = UNPOOLED) {
      const kernel = scratch.kernel<AnyModulusKernel>(anyModulus);
      if (!kernel) return false;
      constants ??= BigUint64Array.from(
        [congruence, leap(congruence, LAG)].flatMap(shoupConstants),
      );
      constantsIn(scratch).set(constants);
      const last = kernel.words(count, this.value, congruence.m, pooling.digits, pooling.min);
      this.value = BigInt.asUintN(64, last);
      return true;
    }
    return () => Object.assign(newResidue(), { makeScaled });
  };
}

type WideKernel = Record<'tops' | 'folded' | 'foldedNarrow', (count: number) => void>;

/** Adds a kernel for powers of two up to 2^128, whose name says what it makes of a state. */
export function withWideKernel(arithmetic: Arithmetic, name: keyof WideKernel): Arithmetic {
  return (congruence) => {
    const { a, c, m } = congruence;
    const newResidue = arithmetic(congruence);
    const spareBits = BigInt(128 - bitLength(m - 1n));
    function makeScaled(this: Residue, scratch: Scratch, count: number) {
      const kernel = scratch.kernel<WideKernel>(wide);
      if (!kernel) return false;
      const words = constantsIn(scratch);
      [this.value << spareBits, a, c << spareBits].forEach((constant, i) => {
        words[2 * i] = constant;
        words[2 * i + 1] = constant >> 64n;
      });
      kernel[name](count);
      this.value = ((words[1] << 64n) | words[0]) >> spareBits;
      return true;
    }
    return () => Object.assign(newResidue(), { makeScaled });
  };
}

import { bulkWords } from './bulk-words.js';
import { type LcgFactory, lcgFactory, stateDesign } from './factory.js';
import type { Design } from './lcg-engine.js';
import { type Congruence, congruence, isPowerOfTwo, type LcgParameters } from './parameters.js';
import { big } from './residues/big.js';
import { double } from './residues/double.js';
import { folding, foldsQuickly } from './residues/folding.js';
import { withAnyModulusKernel, withWideKernel } from './residues/kernels.js';
import { M31, mersenne } from './residues/mersenne.js';
import { powerOfTwo } from './residues/power-of-two.js';
import type { Arithmetic } from './residues/residue.js';

/** The quickest arithmetic for a modulus. */
function arithmeticFor(m: bigint): Arithmetic {
  if (isPowerOfTwo(m)) return m <= 1n << 64n ? powerOfTwo() : withWideKernel(big, 'tops');
  if (m === BigInt(M31)) return mersenne;
  if (m < 1n << 53n) return withAnyModulusKernel(double);
  const stepwise = foldsQuickly(m) ? folding : big;
  return m < 1n << 64n ? withAnyModulusKernel(stepwise) : stepwise;
}

/**
 * The `cost` of a generator's description. Batteries read less of a costly generator, so these figures
 * stay as released, although kernels have made some of the moduli quicker.
 */
function costOf(m: bigint): number {
  if (m === BigInt(M31) || (isPowerOfTwo(m) && m <= 1n << 64n)) return 1;
  return m < 1n << 53n ? 8 : 64;
}

function generalDesign(checked: Congruence): Design {
  const design = stateDesign(checked, arithmeticFor(checked.m));
  return { ...design, cost: costOf(checked.m), makeWords: bulkWords(design.words) };
}

/**
 * Describes a congruential generator; call the result with a seed. An integer seed is x0, and
 * the first output is x1. Throws if a parameter is out of range.
 *
 * Source: Knuth, "The Art of Computer Programming", volume 2 (1969).
 *
 * @example
 * lcg({ a: 69069, c: 1, m: 2 ** 32 })(1).nextNative(); // => 69070n
 */
export function lcg(parameters: LcgParameters): LcgFactory {
  return lcgFactory({ parameters: congruence(parameters), design: generalDesign });
}

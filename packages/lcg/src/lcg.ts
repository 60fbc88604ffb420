import { type LcgFactory, lcgFactory, stateDesign } from './factory.js';
import type { Design } from './lcg-engine.js';
import { type Congruence, congruence, isPowerOfTwo, type LcgParameters } from './parameters.js';
import { big } from './residues/big.js';
import { double } from './residues/double.js';
import { folding, foldsQuickly } from './residues/folding.js';
import { M31, mersenne } from './residues/mersenne.js';
import { powerOfTwo } from './residues/power-of-two.js';
import type { Arithmetic } from './residues/residue.js';

/** The quickest arithmetic for a modulus, and its cost beside that of a kernel. */
function arithmeticFor(m: bigint): { arithmetic: Arithmetic; cost: number } {
  if (isPowerOfTwo(m) && m <= 1n << 64n) return { arithmetic: powerOfTwo(), cost: 1 };
  if (m === BigInt(M31)) return { arithmetic: mersenne, cost: 1 };
  if (m < 1n << 53n) return { arithmetic: double, cost: 8 };
  return { arithmetic: !isPowerOfTwo(m) && foldsQuickly(m) ? folding : big, cost: 64 };
}

function generalDesign(checked: Congruence): Design {
  const { arithmetic, cost } = arithmeticFor(checked.m);
  return { ...stateDesign(checked, arithmetic), cost };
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

import { defineFactory, type LcgFactory, stateDesign } from './factory.js';
import type { Design } from './lcg-engine.js';
import { type Congruence, congruence, isPowerOfTwo, type LcgParameters } from './parameters.js';
import { big } from './residues/big.js';
import { double } from './residues/double.js';
import { folding, foldsQuickly } from './residues/folding.js';
import { M31, mersenne } from './residues/mersenne.js';
import { powerOfTwo } from './residues/power-of-two.js';
import type { Arithmetic } from './residues/residue.js';

function arithmeticFor(m: bigint): Arithmetic {
  if (isPowerOfTwo(m)) return m <= 1n << 64n ? powerOfTwo() : big;
  if (m === BigInt(M31)) return mersenne;
  if (m < 1n << 53n) return double;
  return foldsQuickly(m) ? folding : big;
}

export function generalDesign(checked: Congruence): Design {
  return stateDesign(checked, arithmeticFor(checked.m));
}

/**
 * Describes a congruential generator; call the result with a seed. An integer seed is x0, and
 * the first output is x1. Throws if a parameter is out of range.
 */
export function lcg(parameters: LcgParameters): LcgFactory {
  return defineFactory(congruence(parameters), generalDesign);
}

/**
 * Proofs of the period. They stand apart from the generators because they load the factor table.
 * @module
 */
import { degree, type ProofOptions, type RegisterPeriod, registerPeriod } from '@prng/gf2';
import { decimate } from './m-sequence.js';
import {
  checkGfsr,
  checkTausworthe,
  type GfsrParameters,
  type TauswortheParameters,
} from './parameters.js';

/**
 * The period of the words. For a Tausworthe generator, the polynomial is that of every
 * `step`-th bit, and a step that shares a factor with 2^p - 1 shortens the period.
 *
 * Source: Fushimi, "Algorithms for Generating Uniform Random Numbers" (1983).
 *
 * @example
 * gfsrPeriod(f521.parameters).maximal; // => true
 */
export function gfsrPeriod(
  parameters: GfsrParameters | TauswortheParameters,
  options?: ProofOptions,
): RegisterPeriod {
  if (!('step' in parameters)) return registerPeriod(checkGfsr(parameters).polynomial, options);
  const { polynomial, step } = checkTausworthe(parameters);
  const ofWords = decimate(polynomial, step);
  const p = degree(polynomial);
  if (degree(ofWords) === p) return registerPeriod(ofWords, options);
  const reason = `the step leaves the words a recurrence of degree ${degree(ofWords)}, not ${p}`;
  return { ...registerPeriod(ofWords), maximal: false, reason };
}

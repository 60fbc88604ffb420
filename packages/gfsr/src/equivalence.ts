// Theorem 2 of Fushimi, "Algorithms for Generating Uniform Random Numbers" (1983, in Japanese).
import { gcd, mod, modInverse } from '@prng/core/integers';
import { degree, type Polynomial, powMod } from '@prng/gf2/algebra';
import { bitOrder, explicitOffsets, fushimiStep } from './columns.js';
import { decimate } from './m-sequence.js';
import {
  type Checked,
  checkGfsr,
  checkTausworthe,
  type GfsrParameters,
  type TauswortheParameters,
} from './parameters.js';

const fullPeriod = (polynomial: Polynomial) => (1n << BigInt(degree(polynomial))) - 1n;

/** 1 / distance modulo 2^p - 1, which must be a period of the sequence. */
function inverse(distance: bigint, polynomial: Polynomial, what: string): bigint {
  const period = fullPeriod(polynomial);
  const p = degree(polynomial);
  if (powMod(2n, period, polynomial) !== 1n)
    throw new RangeError('the polynomial is not primitive');
  if (gcd(distance, period) === 1n) return modInverse(distance, period);
  throw new RangeError(
    `${what} shares the factor ${gcd(distance, period)} with the period 2^${p} - 1`,
  );
}

/**
 * How far each bit column, from the top, is ahead in the columns' common sequence. Throws if the
 * columns are not shifts of one sequence: the step must be prime to the period.
 */
export function phaseOffsets(parameters: GfsrParameters | TauswortheParameters): bigint[] {
  const horizontal = (polynomial: Polynomial, step: bigint, order: number[]) => {
    const spacing = inverse(step, polynomial, 'the step');
    return order.map((place) => (BigInt(place) * spacing) % fullPeriod(polynomial));
  };
  if ('step' in parameters) {
    const { polynomial, step, w } = checkTausworthe(parameters);
    return horizontal(polynomial, BigInt(step), bitOrder(w));
  }
  const checked = checkGfsr(parameters);
  const { polynomial, w, init } = checked;
  return (
    explicitOffsets(checked) ??
    horizontal(polynomial, BigInt(fushimiStep(w)), bitOrder(w, init === 'bit-reversed'))
  );
}

/**
 * The GFSR with the same cycle of words. Given the top bits of the Tausworthe generator's first p
 * outputs, its `fromBits` gives the same stream. Throws unless the step is prime to the period.
 */
export function toGfsr(parameters: TauswortheParameters): Checked<GfsrParameters> {
  const { polynomial, step, w } = checkTausworthe(parameters);
  const init = phaseOffsets({ polynomial, step, w });
  return { polynomial: decimate(polynomial, step), w, init };
}

/**
 * The Tausworthe generator with the same cycle of words. Throws unless the columns are equally
 * spaced, by a distance prime to the period.
 */
export function toTausworthe(parameters: GfsrParameters): Checked<TauswortheParameters> {
  const { polynomial, w } = checkGfsr(parameters);
  const offsets = phaseOffsets(parameters);
  const gaps = offsets
    .slice(1)
    .map((offset, j) => mod(offset - offsets[j], fullPeriod(polynomial)));
  if (new Set(gaps).size > 1) throw new RangeError('the bit columns are not equally spaced');
  const [spacing = 1n] = gaps;
  const step = inverse(spacing, polynomial, 'the spacing');
  return { polynomial: decimate(polynomial, spacing), step, w };
}

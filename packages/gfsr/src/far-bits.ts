// Reading a sequence at positions too far apart to generate all that lies between.
import { degree, multiply, type Polynomial, powMod } from '@prng/gf2/algebra';
import { packedToBigInt } from '@prng/gf2/register';
import { extendBits, type Sampler, sampleDirectly } from './bits.js';

/** A function from p bits of a sequence to the p bits `distance` later. */
export function advancer(polynomial: Polynomial, distance: bigint): (start: bigint) => bigint {
  const p = degree(polynomial);
  // If x^distance is the sum of x^e, then a[t + distance] is the sum of a[t + e]. Those are right
  // shifts, which a product with the terms reversed makes all at once.
  const digits = powMod(2n, distance, polynomial).toString(2).padStart(p, '0');
  const reversed = BigInt(`0b${[...digits].reverse().join('')}`);
  return (start) => {
    const sequence = packedToBigInt(extendBits(polynomial, start, 2 * p));
    return BigInt.asUintN(p, multiply(sequence, reversed) >> BigInt(p - 1));
  };
}

/** The quicker {@link Sampler} for this step. */
export function samplerFor(polynomial: Polynomial, step: bigint): Sampler {
  const p = degree(polynomial);
  const direct = sampleDirectly(polynomial, Number(step));
  let advance: ((start: bigint) => bigint) | undefined;
  return (start, count, visit) => {
    if (step <= 64 * p && Number(step) * count < 2 ** 30) return direct(start, count, visit);
    advance ??= advancer(polynomial, step);
    for (let t = 0, bits = start; t < count; t++, bits = advance(bits))
      visit(extendBits(polynomial, bits, 64), 0, t);
  };
}

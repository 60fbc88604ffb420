// The state of a known LCG from the top bits of a few successive ones, after Frieze, Hastad, Kannan,
// Lagarias and Shamir, "Reconstructing Truncated Integer Variables Satisfying Linear Congruences" (1988).
//
// For each vector h of the spectral test's lattice, h . x is known modulo m for successive states x.
// If h is short, the bounds on x leave that sum only one value, or a few. A basis of such vectors so
// turns the congruences into linear equations, which are solved exactly.
import { mod } from '@prng/core/integers';
import { IntegerLattice } from '../lattice/integer-lattice.js';
import { reducePlane } from '../lattice/plane.js';

/** The least and the greatest that a state may be. They may reach past 0 or the modulus. */
export type Bounds = readonly [least: bigint, greatest: bigint];

/** Beyond so many choices of the sums, the bounds are too wide to be of use. */
const MOST_CHOICES = 4096n;

/** For equations with these rows: the weights of their right sides in the first unknown, over a denominator. */
function firstUnknown(
  rows: readonly (readonly bigint[])[],
): [weights: bigint[], denominator: bigint] {
  // Bareiss's elimination, whose divisions are exact, on the transposed system with the right side (1, 0, ...).
  const size = rows.length;
  const system = rows.map((_, i) => [...rows.map((row) => row[i]), BigInt(i === 0)]);
  let previous = 1n;
  for (let k = 0; k < size; k++) {
    const at = system.findIndex((row, i) => i >= k && row[k] !== 0n);
    [system[k], system[at]] = [system[at], system[k]];
    const pivot = system[k];
    for (let i = 0; i < size; i++) {
      const row = system[i];
      if (i !== k) system[i] = row.map((x, j) => (x * pivot[k] - row[k] * pivot[j]) / previous);
    }
    previous = pivot[k];
  }
  return [system.map((row) => row[size]), previous];
}

/**
 * Every state from which x -> (a x + c) mod m stays within the bounds, the first of which are its own;
 * `undefined` if they leave too much open. It takes from 2 to about 20 bounds.
 *
 * @example
 * // Microsoft's rand shows the top 15 of 31 bits.
 * const bounds = [41n, 18467n, 6334n, 26500n].map((top) => [top << 16n, (top << 16n) + 65535n]);
 * statesWithin({ a: 214013n, c: 2531011n, m: 2n ** 31n }, bounds); // => [ 2745024n ]
 */
export function statesWithin(
  { a, c, m }: { readonly a: bigint; readonly c: bigint; readonly m: bigint },
  bounds: readonly Bounds[],
): bigint[] | undefined {
  if (bounds.length < 2) throw new RangeError('it takes the bounds of two states at least');
  const lattice = IntegerLattice.ofMultiplier(reducePlane(a, m), a, m);
  while (lattice.basis.length < bounds.length) lattice.grow();
  const orbit = (first: bigint) => {
    const states = [first];
    while (states.length < bounds.length) states.push((a * states[states.length - 1] + c) % m);
    return states;
  };

  const fromZero = orbit(0n);
  const sums = lattice.basis.map((h) => {
    const dot = (state: (i: number) => bigint) => h.reduce((sum, x, i) => sum + x * state(i), 0n);
    const least = dot((i) => bounds[i][h[i] < 0n ? 1 : 0]);
    const greatest = dot((i) => bounds[i][h[i] < 0n ? 0 : 1]);
    const first = least + mod(dot((i) => fromZero[i]) - least, m);
    return { first, count: first > greatest ? 0n : (greatest - first) / m + 1n };
  });
  const choices = sums.reduce((product, { count }) => product * count, 1n);
  if (choices === 0n) return [];
  if (choices > MOST_CHOICES) return undefined;

  const [weights, denominator] = firstUnknown(lattice.basis);
  const isWithin = (x: bigint, i: number) =>
    mod(x - bounds[i][0], m) <= bounds[i][1] - bounds[i][0];
  const states = new Set<bigint>();
  for (let choice = 0n; choice < choices; choice++) {
    let [rest, numerator] = [choice, 0n];
    for (const [i, { first, count }] of sums.entries()) {
      numerator += weights[i] * (first + m * (rest % count));
      rest /= count;
    }
    const state = mod(numerator / denominator, m);
    if (orbit(state).every(isWithin)) states.add(state);
  }
  return [...states];
}

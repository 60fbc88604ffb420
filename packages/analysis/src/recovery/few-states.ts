// A congruence from a handful of its whole states. Their differences d follow d' = a d, so each
// d[i] d[i+2] - d[i+1]^2 is a multiple of the modulus, and a few of those leave little else in common.
import { gcd, mod, modInverse } from '@prng/core/integers';
import type { Model } from './increment.js';

/** What some values say of a congruence that has them as its states. */
export type StatesFit = { model: Model } | { moreNeeded: number } | undefined;

/** Four values always fit some modulus, and a fifth confirms it. */
const FEWEST_STATES = 5;

/** Each further value leaves a common factor with the chance 1 / 2 or less, so this many mostly settle it. */
const USUALLY_ENOUGH = 7;

/** A common multiple that is more than so many times the largest value leaves too many moduli open. */
const MOST_TRIED = 100_000n;

/** The least a with a * before = after modulo m, if there is one. The caller must check it. */
function ratioModulo(m: bigint, before: bigint, after: bigint): bigint {
  const residue = mod(before, m);
  if (residue === 0n) return 0n;
  const common = gcd(residue, m);
  return mod((after / common) * modInverse(residue / common, m / common), m / common);
}

/** The congruence modulo m that gives all the states. One without an increment is preferred. */
function modelWith(m: bigint, states: bigint[], differences: bigint[]): Model | undefined {
  const multipliers = [states, differences].map(([before, after]) => ratioModulo(m, before, after));
  return multipliers
    .map((a) => ({ a, c: mod(states[1] - a * states[0], m), m, first: states[0] }))
    .find(({ a, c }) =>
      states.every((state, i) => i === 0 || (a * states[i - 1] + c) % m === state),
    );
}

/**
 * The congruence whose states these are, if they settle it; else about how many more it takes; or
 * `undefined` if none has them.
 *
 * @example
 * fitStates([6344n, 1008n, 7910n, 4421n, 7955n, 6647n, 3988n]).model.m; // => 10007n
 */
export function fitStates(states: bigint[]): StatesFit {
  const open = { moreNeeded: Math.max(1, USUALLY_ENOUGH - states.length) };
  if (states.length < FEWEST_STATES) return open;
  const d = states.slice(1).map((state, i) => state - states[i]);
  const multiple = d
    .slice(2)
    .reduce((common, last, i) => gcd(common, d[i] * last - d[i + 1] ** 2n), 0n);
  const least = states.reduce((a, b) => (a > b ? a : b)) + 1n;
  if (multiple === 0n || multiple / least > MOST_TRIED) return open;
  const models: Model[] = [];
  for (let factor = 1n; factor * least <= multiple; factor++) {
    const model = multiple % factor === 0n && modelWith(multiple / factor, states, d);
    if (model) models.push(model);
  }
  if (models.length === 0) return undefined;
  return models.length === 1 ? { model: models[0] } : open;
}

// Differences give the modulus and the multiplier, and leave open where on the circle the states lie.
// That shift decides the increment, which the top bits of a state do not show in general.
import { gcd, mod, modInverse } from '@prng/core/integers';
import type { Sample } from './sample.js';

/** The congruence x -> a x + c mod m, and the state that makes the first value. */
export interface Model {
  a: bigint;
  c: bigint;
  m: bigint;
  first: bigint;
}

/** Where the first state can lie, in units of 1 / (levels m). */
export interface Interval {
  from: bigint;
  width: bigint;
}

/** The values themselves may be the states, of a modulus that is a multiple of the one found. */
export function wholeStates({ a, m }: Model, { places, levels, least }: Sample): Model | null {
  const multiple = (2n * levels + m) / (2n * m);
  const modulus = multiple * m;
  if (multiple === 0n || least < 0n || places.some((place) => place + least >= modulus))
    return null;
  const state = (i: number) => places[i] + least;
  const incrementOf = (multiplier: bigint) => mod(state(1) - multiplier * state(0), modulus);
  // Multipliers that agree modulo m serve alike, and one of the first few may need no increment.
  const lifts = Array.from(
    { length: Number(multiple < 16n ? multiple : 16n) },
    (_, i) => a + BigInt(i) * m,
  );
  const multiplier = lifts.find((lift) => incrementOf(lift) === 0n) ?? a;
  const c = incrementOf(multiplier);
  const fits = places.every(
    (_, i) => i === 0 || (multiplier * state(i - 1) + c) % modulus === state(i),
  );
  return fits ? { a: multiplier, c, m: modulus, first: state(0) } : null;
}

/** An increment is ruled out only if chance would mimic its absence less often than once in so many. */
const LEAST_ODDS = 1000n;

/**
 * A congruence without an increment that gives the values. `steps` starts from 0, so its increment is
 * the first difference. Modulo a power of two, differences show only a half or a quarter of the
 * modulus. With that factor g, the first state x has x (a - 1) / g = that difference, modulo m.
 */
export function withoutIncrement(
  steps: Model,
  { from, width }: Interval,
  levels: bigint,
): Model | null {
  const { m } = steps;
  const circle = levels * m;
  for (const g of [1n, 2n, 4n].filter((g) => g * g * width * LEAST_ODDS < circle)) {
    for (let a = steps.a; a < g * m; a += m) {
      if ((a - 1n) % g !== 0n || gcd((a - 1n) / g, m) !== 1n) continue;
      const residue = mod(steps.c * modInverse((a - 1n) / g, m), m);
      for (let first = residue; first < g * m; first += m) {
        const isInside = mod(first * levels - g * from, g * circle) <= g * width;
        if (isInside) return { a, c: 0n, m: g * m, first };
      }
    }
  }
  return null;
}

/** One of the congruences that give the values at their resolution. */
export function anyIncrement({ a, c, m }: Model, { from, width }: Interval, levels: bigint): Model {
  const first = mod((from + width / 2n) / levels, m);
  return { a, c: mod(c - (a - 1n) * first, m), m, first };
}

import type { Integer } from '@prng/core';
import { bigIntIn, integerIn } from '@prng/core/engine';
import { isPrime, mod } from '@prng/core/integers';
import { congruence, type LcgParameters } from '@prng/lcg';
import { residueClass } from '../correlation/progressions.js';
import { cycleAsProgressions } from '../correlation/serial.js';
import { reducePlane, roundedQuotient } from './plane.js';

/** A corner of the unit square, and pairs (x / m, next x / m) in it. */
export interface PairWindow {
  /** The corner is [0, side) by [0, side). */
  side: number;
  points: [number, number][];
  /** False if there were too many, and these are an even sample. */
  complete: boolean;
}

/** 1/g and 1/g^2 for the root g of g^3 = g + 1. Their multiples modulo 1 cover the square evenly. */
const PROBE_STEPS = [0.7548776662466927, 0.5698402909980532];

/** Probes are placed to this fraction of the lattice's step. */
const PROBE_FINENESS = 1024n;

/** The corner should show this many lines, however far apart they are. */
const LEAST_LINES = 10;

/**
 * The pairs of successive states near the origin, zoomed so that about `points` of them show their
 * lattice. They come from the lattice itself, so the period may be of any length. Where the cycle
 * is not known in closed form, the pairs of all cycles are given.
 * @internal
 */
export function pairsNearOrigin(
  parameters: LcgParameters,
  options: { seed?: Integer; points?: number } = {},
): PairWindow {
  const checked = congruence(parameters);
  const { a, c, m } = checked;
  const wanted = integerIn(options.points ?? 800, 'the number of points', 1, 100_000);
  const seed = bigIntIn(options.seed ?? 1, 'the seed', 0n, m - 1n);
  const parts = (!isPrime(m) && cycleAsProgressions(checked, seed)) || [residueClass(0n, 1n, m)];
  const { step } = parts[0];
  const h = m / step;
  // Turned by a right angle, the dual's basis is one of the lattice of (i, a i mod h).
  const [x0, y0, x1, y1] = reducePlane(a % h, h);
  const orientation = x0 * y1 > x1 * y0 ? 1n : -1n;
  const total = Number(h) * parts.length;
  const side = Math.min(
    1,
    Math.max(Math.sqrt(wanted / total), LEAST_LINES / Math.hypot(Number(x0), Number(y0))),
  );
  const complete = total * side * side <= 1.5 * wanted;

  // Evenly spread probes, each moved to its nearest lattice point.
  const found = new Map<bigint, [number, number]>();
  for (let probe = 0; probe < 20 * wanted && (complete || found.size < wanted); probe++) {
    const { first } = parts[probe % parts.length];
    const second = (a * first + c) % m;
    const [i, j] = [first, second].map((origin, axis) => {
      // The probes reach a twentieth beyond each edge, so that points at the edges are found too.
      const share = 1.1 * ((Math.floor(probe / parts.length) * PROBE_STEPS[axis]) % 1) - 0.05;
      const offset = share * side * Number(m) - Number(origin);
      return BigInt(Math.round(offset * (Number(PROBE_FINENESS) / Number(step))));
    });
    const p = roundedQuotient(-orientation * (i * x1 + j * y1), PROBE_FINENESS * h);
    const q = roundedQuotient(orientation * (i * x0 + j * y0), PROBE_FINENESS * h);
    const x = first + step * (p * y0 + q * y1);
    const point = [x, mod(a * x + c, m)].map((state) => Number(state) / Number(m)) as [
      number,
      number,
    ];
    if (x >= (c ? 0n : 1n) && point[0] < side && point[1] < side) found.set(x, point);
  }
  return { side, points: [...found.values()], complete };
}

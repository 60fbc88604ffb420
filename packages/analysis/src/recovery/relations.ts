// The spectral test run backwards, after Stern, "Secret linear congruential generators are not
// cryptographically secure" (1987). If values are the top of a congruence's states, each vector h of
// its dual lattice makes h[0] d[j] + h[1] d[j+1] + ... small modulo their range, for every j. The d
// are the differences of successive values, which are free of the increment.
import { reduceBasis, type TaggedVector } from '../lattice/reduction.js';
import { distanceFromZero } from './sample.js';

/** The coefficients h, without zeros at either end. */
export type Relation = number[];

/**
 * A relation must keep its sum within a quarter of the range of its start. Given all earlier values, a
 * perfect source makes a sum uniform on a coset of some subgroup, and at most 2/3 of any coset lie so
 * near. So many windows, on values that the lattice has not seen, leave room for 1,000 candidates.
 */
export const FEWEST_WINDOWS = 80;
const MOST_WINDOWS = 1000;

/** Larger coefficients, times a difference, would be rounded. */
const LARGEST_COEFFICIENT = 2 ** 20;

/** The most coefficients that so many differences can propose and then confirm. */
export const longestRelation = (differences: number): number =>
  Math.floor((differences - FEWEST_WINDOWS) / 3);

/** The h of a reduced basis of all (sums in t windows modulo the size, h). */
function proposals(differences: Float64Array, size: number, t: number): Float64Array[] {
  const basis = Array.from({ length: 2 * t }, (_, k): TaggedVector => {
    const coordinates = new Float64Array(2 * t);
    const tag = new Float64Array(t);
    coordinates[k] = k < t ? size : 1;
    if (k >= t) {
      coordinates.set(differences.subarray(k - t, k));
      tag[k - t] = 1;
    }
    return { coordinates, tag };
  });
  reduceBasis(basis);
  return basis.map(({ tag }) => tag);
}

function trimmed(coefficients: Float64Array, size: number): Relation {
  const relation = Array.from(coefficients, (h) => h - size * Math.round(h / size));
  while (relation.at(-1) === 0) relation.pop();
  while (relation[0] === 0) relation.shift();
  return relation;
}

/** How far the relation's sum over the values strays from where it began; `Infinity` if too far. */
function strayOf(relation: Relation, unseen: Float64Array, size: number): number {
  if (relation.length === 0 || !relation.every((h) => Math.abs(h) <= LARGEST_COEFFICIENT)) {
    return Number.POSITIVE_INFINITY;
  }
  const windows = Math.min(MOST_WINDOWS, unseen.length - relation.length + 1);
  let sum = 0;
  let stray = 0;
  for (let start = 0; start < windows; start++) {
    sum = relation.reduce((total, h, i) => total + ((h * unseen[start + i]) % size), sum) % size;
    stray = Math.max(stray, distanceFromZero(sum, size));
    if (stray >= size / 4) return Number.POSITIVE_INFINITY;
  }
  return stray;
}

/**
 * The confirmed relations of up to t coefficients. The tightest come first, since a loose one may
 * hold only modulo a divisor of the modulus.
 */
export function findRelations(differences: Float64Array, size: number, t: number): Relation[] {
  const unseen = differences.subarray(2 * t);
  return proposals(differences, size, t)
    .map((coefficients) => trimmed(coefficients, size))
    .map((relation) => ({ relation, stray: strayOf(relation, unseen, size) }))
    .filter(({ stray }) => Number.isFinite(stray))
    .sort((a, b) => a.stray - b.stray)
    .map(({ relation }) => relation);
}

import { gcd, mod, modInverse } from '@prng/core/integers';
import {
  anyIncrement,
  type Interval,
  type Model,
  wholeStates,
  withoutIncrement,
} from './increment.js';
import { FEWEST_WINDOWS, findRelations, longestRelation, type Relation } from './relations.js';
import { type Circle, distanceFromZero, jumpsAbout, type Sample } from './sample.js';
import { trueDifferences } from './true-differences.js';

/** The values are the states of a congruence, or their top bits. */
export interface RecoveredCongruence {
  /**
   * Both are `null` if only a relation was found. The top bits of a generator without an increment
   * show its lattice modulus, which for a power of two is a half or a quarter of its own.
   */
  modulus: bigint | null;
  multiplier: bigint | null;
  /** Small h for which h[0] x[n] + h[1] x[n+1] + ... is nearly constant, modulo the range. */
  relation: number[];
  /** A congruence that gives all the values at their resolution, but for any run-in before its cycle. */
  model: Model | null;
  /** How many values come before the model's first. */
  runIn: number;
  /** Whether its increment is the only one that fits, or is 0. If not, it is one of many. */
  hasKnownIncrement: boolean;
}

/** A coarser value cannot tell a small sum from a large one. */
const FEWEST_POINTS = 16;

/** The model is confirmed on so many values. */
const CONFIRMING_VALUES = 4096;

/** No modulus up to 2^128 has a prime so many times over. */
const LONGEST_RUN_IN = 128;

/** The fewer bits are seen, the more values a relation needs. Longer ones are beyond the reduction. */
function relationLength(size: number): number {
  if (size >= 2 ** 24) return 20;
  if (size >= 2 ** 13) return 24;
  return size >= 2 ** 10 ? 32 : 48;
}

/**
 * Runs the congruence beside the values. If they follow it, the gap between the two stays the same,
 * but for rounding, or for the small errors by which a combined generator differs from its congruence.
 */
function intervalOfFirstState({ a, c, m }: Model, { places, levels }: Sample): Interval | null {
  const circle = levels * m;
  const origin = places[0] * m;
  let least = 0n;
  let greatest = 0n;
  let x = 0n;
  for (const place of places.subarray(0, CONFIRMING_VALUES)) {
    const gap = mod(place * m - x * levels - origin + circle / 2n, circle) - circle / 2n;
    if (gap < least) least = gap;
    if (gap > greatest) greatest = gap;
    x = (a * x + c) % m;
  }
  if (greatest - least > circle / 8n) return null;
  // A value may have been rounded either way, and may be counted from 1.
  return { from: origin + least - m, width: greatest - least + 3n * m };
}

/** The congruence that takes the same steps as the values' own, but from the state 0. */
function stepsOf(relations: Relation[], differences: Float64Array, size: number): Model | null {
  const found = trueDifferences(relations, differences, size);
  if (!found) return null;
  const { modulus: m, numerators } = found;
  if (m < 2n || gcd(numerators[0], m) !== 1n) return null;
  const a = mod(numerators[1] * modInverse(numerators[0], m), m);
  return { a, c: mod(numerators[0], m), m, first: 0n };
}

function recovered(relation: Relation, steps: Model | null, sample: Sample): RecoveredCongruence {
  const interval = steps && intervalOfFirstState(steps, sample);
  if (!steps || !interval) {
    return {
      modulus: null,
      multiplier: null,
      relation,
      model: null,
      runIn: 0,
      hasKnownIncrement: false,
    };
  }
  const whole = wholeStates(steps, sample);
  const known = whole ?? withoutIncrement(steps, interval, sample.levels);
  const { m: modulus, a: multiplier } = whole ?? steps;
  const model = known ?? anyIncrement(steps, interval, sample.levels);
  return { modulus, multiplier, relation, model, runIn: 0, hasKnownIncrement: known !== null };
}

/** A counter has the multiplier 1. Its differences are constant, and so say nothing of the modulus. */
function findCounter(
  differences: Float64Array,
  size: number,
  sample: Sample,
): RecoveredCongruence | null {
  const [step] = differences;
  if (differences.some((other) => distanceFromZero(other - step, size) > 1)) return null;
  const whole = wholeStates(
    { a: 1n, c: 0n, m: sample.levels, first: 0n },
    { ...sample, least: 0n },
  );
  const model = whole?.c ? whole : null;
  // Sorted values also take steps of 0 and 1.
  if (!model && distanceFromZero(step, size) <= 2) return null;
  return {
    modulus: model?.m ?? null,
    multiplier: model?.a ?? null,
    relation: [-1, 1],
    model,
    runIn: 0,
    hasKnownIncrement: model !== null,
  };
}

export function findCongruence(sample: Sample, circle: Circle): RecoveredCongruence | null {
  const { points, size } = circle;
  const t = Math.min(relationLength(size), longestRelation(points.length - 1));
  if (t < 2 || size < FEWEST_POINTS) return null;
  const differences = points.subarray(1).map((point, i) => point - points[i]);
  const counter = findCounter(differences, size, sample);
  if (counter || !jumpsAbout(circle)) return counter;
  const relations = findRelations(differences, size, t);
  // A relation of one term says only that the values are coarser than their range.
  if (relations.length === 0 || relations.some(({ length }) => length === 1)) return null;
  const recoveredFrom = (start: number) =>
    recovered(relations[0], stepsOf(relations, differences.subarray(start), size), {
      ...sample,
      places: sample.places.subarray(start),
    });
  const found = recoveredFrom(0);
  // Where the multiplier shares a factor with the modulus, the first steps lose a part of the state.
  const settled = Math.min(LONGEST_RUN_IN, differences.length - FEWEST_WINDOWS);
  return found.model ? found : { ...recoveredFrom(settled), runIn: settled };
}

/** Hermite's constants to the power t, for t = 2..8. No others are known below 24. */
export const HERMITE_POWERS = [4 / 3, 2, 4, 8, 64 / 3, 64, 256];

/** The highest dimension that has a normalised score. */
export const MAX_SCORED_DIMENSION = 8;

let lastModulus = 0n;
let lastBounds = [0];

/** The most that nu_t^2 can be for the lattice modulus h, for t = 2..8. */
export function squaredBounds(h: bigint): number[] {
  if (h !== lastModulus) {
    lastBounds = HERMITE_POWERS.map((power, i) => (power * Number(h) ** 2) ** (1 / (i + 2)));
    lastModulus = h;
  }
  return lastBounds;
}

/** nu_t over its upper bound, from 0 to 1, with two summaries. */
export interface Scores {
  /** For t = 2, 3, ..., at most to 8. */
  scores: number[];
  minScore: number;
  /** The mean with weights 1 / (t - 1), after Steele and Vigna. */
  harmonicScore: number;
}

export function scoresOf(nuSquared: readonly bigint[], h: bigint): Scores {
  const bounds = squaredBounds(h);
  const scores: number[] = [];
  let minScore = Number.POSITIVE_INFINITY;
  let sum = 0;
  let weight = 0;
  for (let i = 0; i < nuSquared.length && i < bounds.length; i++) {
    const score = Math.sqrt(Number(nuSquared[i]) / bounds[i]);
    scores.push(score);
    minScore = Math.min(minScore, score);
    sum += score / (i + 1);
    weight += 1 / (i + 1);
  }
  return { scores, minScore, harmonicScore: sum / weight };
}

/** Knuth's C_t: the volume of the ball of radius nu_t, over h. */
export function merit(nuSquared: bigint | number, t: number, h: bigint): number {
  let unitBall = t % 2 ? 2 : 1;
  for (let k = 2 + (t % 2); k <= t; k += 2) unitBall *= (2 * Math.PI) / k;
  return (unitBall * Number(nuSquared) ** (t / 2)) / Number(h);
}

/** For an integer that may be too large for a double. */
export function log2(n: bigint): number {
  const excess = Number(n) < Infinity ? 0 : n.toString(2).length - 64;
  return excess + Math.log2(Number(n >> BigInt(excess)));
}

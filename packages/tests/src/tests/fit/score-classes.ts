// Bounded scores. The cells are joined into classes by the normal quantile z of their F(x), so that a
// function of z has finitely many values, and its moment generating function is a known sum.

import type { Cells } from '../../models/cells.js';
import { normalTails } from '../../special/gamma.js';
import type { Span } from './spans.js';

export interface ScoreClass extends Span {
  z: number;
}

/** z is rounded to a multiple of `step`, and kept between `-bound` and `bound`. */
export function scoreClasses({ probabilities }: Cells, step: number, bound: number): ScoreClass[] {
  const classes: ScoreClass[] = [];
  let z = -bound;
  let upTo = normalTails(z + step / 2).left;
  for (let cell = 0, below = 0; cell < probabilities.length; below += probabilities[cell++]) {
    while (z < bound && below + probabilities[cell] / 2 > upTo) {
      z += step;
      upTo = normalTails(z + step / 2).left;
    }
    if (classes.at(-1)?.z !== z) classes.push({ z, first: cell, last: cell, probability: 0 });
    const open = classes[classes.length - 1];
    open.last = cell;
    open.probability += probabilities[cell];
  }
  return classes;
}

/**
 * The scores of the classes under the polynomials in z of the degrees 1 to `count`, made orthonormal by
 * Gram and Schmidt. For a normal distribution they are Hermite's. Few classes have fewer.
 */
export function polynomialScores(classes: ScoreClass[], count: number): number[][] {
  const inner = (f: number[], g: number[]) =>
    classes.reduce((sum, { probability }, i) => sum + probability * f[i] * g[i], 0);
  const basis = [classes.map(() => 1)];
  while (basis.length <= Math.min(count, classes.length - 1)) {
    let next = basis[basis.length - 1].map((score, i) => score * classes[i].z);
    for (const earlier of basis) {
      const share = inner(next, earlier);
      next = next.map((score, i) => score - share * earlier[i]);
    }
    const norm = Math.sqrt(inner(next, next));
    if (!(norm > 1e-4)) break;
    basis.push(next.map((score) => score / norm));
  }
  return basis.slice(1);
}

/**
 * An upper bound on log E exp(t g), for scores g. Summing by parts, a cdf that is off by up to `slack` at
 * the start of each class moves the mean of a function by at most its jumps there times those slacks.
 */
export function logMgfOf(
  probabilities: number[],
  slack: number[],
  scores: number[],
): (t: number) => number {
  return (t) => {
    let sum = 0;
    for (let i = 0, before = 0; i < scores.length; i++) {
      const term = Math.expm1(t * scores[i]);
      sum += probabilities[i] * term + (slack[i] > 0 ? slack[i] * Math.abs(term - before) : 0);
      before = term;
    }
    return Math.log1p(sum);
  };
}

export const slackAtStarts = ({ slack }: Cells, classes: Span[]): number[] =>
  classes.map(({ first }) => slack?.[first] ?? 0);

export const countsOfClasses = (counts: Float64Array, classes: Span[]): number[] =>
  classes.map(({ first, last }) => counts.subarray(first, last + 1).reduce((a, b) => a + b));

export const dot = (a: number[], b: number[]): number => a.reduce((sum, x, i) => sum + x * b[i], 0);

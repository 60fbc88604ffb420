import type { Tails } from './gamma.js';

const POINTS = 400;

/** Anderson and Darling's series (1954), which converges quickly for small z. */
function leftTail(z: number): number {
  let sum = 0;
  for (let j = 0, coefficient = 1; j < 4; coefficient *= -(j + 0.5) / ++j) {
    const rate = ((4 * j + 1) * Math.PI) ** 2 / (8 * z);
    const step = Math.sqrt(40 / rate) / POINTS;
    for (let i = 0; i < POINTS; i++) {
      const widened = ((i + 0.5) * step) ** 2 + 1;
      sum += coefficient * (4 * j + 1) * Math.exp(z / (8 * widened) - rate * widened) * step;
    }
  }
  return (Math.sqrt(2 * Math.PI) / z) * sum;
}

/**
 * Smirnov's formula for a weighted sum of chi-squares, which converges quickly for large z. The
 * weights are 1 / (j (j + 1)), and it integrates between alternate pairs of their reciprocals.
 */
function rightTail(z: number): number {
  let sum = 0;
  for (let j = 1; j < 12; j += 2) {
    const centre = (j + 1) ** 2;
    const radius = j + 1;
    for (let i = 0; i < POINTS; i++) {
      // The substitution cancels the square-root poles at both ends.
      const angle = (Math.PI * (i + 0.5)) / POINTS;
      const x = centre - radius * Math.cos(angle);
      const determinant = Math.cos((Math.PI / 2) * Math.sqrt(1 + 4 * x)) / (Math.PI * x);
      const term =
        (radius * Math.sin(angle) * Math.exp((-z * x) / 2)) / (x * Math.sqrt(determinant));
      sum += j % 4 === 1 ? term : -term;
    }
  }
  return sum / POINTS;
}

/** The tails of the limiting distribution of A^2. */
export function andersonDarlingTails(z: number): Tails {
  if (z <= 0) return { left: 0, right: 1 };
  const tail = z < 1 ? leftTail(z) : rightTail(z);
  return z < 1 ? { left: tail, right: 1 - tail } : { left: 1 - tail, right: tail };
}

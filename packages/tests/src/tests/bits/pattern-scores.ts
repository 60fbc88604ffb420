// Figures that are indexed by patterns of digits. A dependence that is spread over many patterns is
// gathered into one score, as in Blackman and Vigna, "A New Test for Hamming-Weight Dependencies" (2022).
import { normalTails } from '../../special/gamma.js';

/** Applies a square matrix along each digit of the indices, in place. Its side is their base. */
export function transform(values: Float64Array, matrix: number[][]): void {
  const base = matrix.length;
  const count = values.length / base;
  const old = new Float64Array(values.length);
  // Each pass transforms the lowest digit and moves it to the top, so at the end all are back in place.
  for (let done = 1; done < values.length; done *= base) {
    old.set(values);
    values.fill(0);
    for (let row = 0; row < base; row++) {
      for (let digit = 0; digit < base; digit++) {
        const entry = matrix[row][digit];
        for (let i = 0; i < count; i++) values[row * count + i] += entry * old[base * i + digit];
      }
    }
  }
}

/** Scores with more digits that are not 0 than this make one class. */
const MOST_INVOLVED = 4;

/**
 * The most telling of standard normal scores, and a p-value that allows for them all. One that involves
 * few digits is the likelier to show a flaw, and there are few such. So Bonferroni's bound gives each
 * class an equal share, which its members divide.
 */
export function largestScore(
  scores: Float64Array,
  base: number,
): { index: number; score: number; pValue: number } {
  const classes = Array.from({ length: MOST_INVOLVED + 1 }, () => ({
    size: 0,
    index: 0,
    score: 0,
  }));
  const involved = new Uint8Array(scores.length);
  for (let index = 0; index < scores.length; index++) {
    involved[index] = involved[(index / base) | 0] + Number(index % base > 0);
    const own = classes[Math.min(MOST_INVOLVED, involved[index])];
    own.size++;
    if (Math.abs(scores[index]) <= Math.abs(own.score)) continue;
    own.index = index;
    own.score = scores[index];
  }
  return classes
    .map(({ size, index, score }) => {
      const bound = 2 * normalTails(Math.abs(score)).right * size * classes.length;
      return { index, score, pValue: Math.min(1, bound) };
    })
    .reduce((a, b) => (b.pValue < a.pValue ? b : a));
}

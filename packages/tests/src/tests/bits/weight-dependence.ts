// Blackman and Vigna, "A New Test for Hamming-Weight Dependencies" (2022).
//
// Each unit of the stream is light, middling or heavy by its number of ones, and the last eight such
// marks are a signature. The weight of the unit that follows should not depend on it. Each
// signature's excess weight is close to normal, and a unitary transform then gathers a dependence
// that is spread over many signatures into one figure.

import { weighWords } from '../../counting/vectors.js';
import { bonferroni, type Outcome } from '../../measurement.js';
import { sampling } from '../../segments.js';
import { binomial } from '../../special/binomial.js';
import { countingTest, type StatisticalTest } from '../../test.js';
import { largestScore, transform } from './pattern-scores.js';

const MARKS = 8;
const SIGNATURES = 3 ** MARKS;

/** With fewer units, many signatures are too rare for their excess to be normal. */
const FEWEST_UNITS = 2 ** 18;

const PIECE = 2 ** 13;

/** The mark of each weight. The middling ones have a probability as near to a half as can be. */
function marksOf(bits: number): Uint8Array {
  let reach = 0;
  for (
    let probability = binomial(bits, bits / 2);
    probability + binomial(bits, bits / 2 + reach + 1) < 0.5;
  ) {
    probability += 2 * binomial(bits, bits / 2 + ++reach);
  }
  return Uint8Array.from(
    { length: bits + 1 },
    (_, weight) => 1 + Math.sign(Math.trunc((weight - bits / 2) / (reach + 1))),
  );
}

/** An orthogonal matrix, to be applied along each mark. */
const MATRIX = [
  [1, 1, 1].map((entry) => entry / Math.sqrt(3)),
  [1, 0, -1].map((entry) => entry / Math.SQRT2),
  [1, -2, 1].map((entry) => entry / Math.sqrt(6)),
];

function conclude(cells: Float64Array, bits: number): Outcome {
  const statistic = 'largest excess';
  const excess = new Float64Array(SIGNATURES);
  let units = 0;
  for (let i = 0; i < SIGNATURES; i++) {
    const count = cells[2 * i];
    units += count;
    if (count > 0)
      excess[i] = (cells[2 * i + 1] - (count * bits) / 2) / Math.sqrt((count * bits) / 4);
  }
  if (units < FEWEST_UNITS) return { statistic, reason: 'needs more values' };
  transform(excess, MATRIX);
  const { score, pValue } = largestScore(excess, 3);
  return bonferroni(statistic, Math.abs(score), pValue, 1);
}

/** Puts the weights of the piece's units at the start of `weights`, and returns their number. */
type Weigher = (piece: Uint32Array, weights: Int32Array) => number;

const ofWords =
  (unit: number): Weigher =>
  (piece, weights) => {
    weighWords(piece, weights);
    const units = Math.floor(piece.length / unit);
    for (let i = 0; unit > 1 && i < units; i++) {
      let sum = 0;
      for (let j = unit * i; j < unit * (i + 1); j++) sum += weights[j];
      weights[i] = sum;
    }
    return units;
  };

/** Each bit xored with the one before it in the stream: a one-to-one map, which shows other flaws. */
const ofTransitions: Weigher = (piece, weights) => {
  for (let i = 0; i < piece.length; i++) {
    weights[i] = piece[i] ^ (piece[i] << 1) ^ (i > 0 ? piece[i - 1] >>> 31 : 0);
  }
  weighWords(new Uint32Array(weights.buffer, 0, piece.length), weights);
  return piece.length;
};

/** Counts each unit under the signature before it, and returns the last signature. */
function tally(weights: Int32Array, worth: Int32Array, cells: Float64Array, first: number): number {
  let signature = first;
  for (let i = 0; i < weights.length; i++) {
    cells[2 * signature]++;
    cells[2 * signature + 1] += weights[i];
    // For so small a number, this product and shift divide by 3.
    signature = (Math.imul(signature, 43691) >> 17) + worth[weights[i]];
  }
  return signature;
}

function dependenceTest(
  setting: string,
  bits: number,
  weigh: Weigher,
  share: number,
): StatisticalTest {
  let worth: Int32Array | undefined;
  return countingTest({
    name: 'weight-dependence',
    setting,
    statistics: ['largest excess'],
    share: sampling(share, PIECE),
    count({ low: words }) {
      // For each signature: how often it came, and the sum of the weights that followed.
      const cells = new Float64Array(2 * SIGNATURES);
      const weights = new Int32Array(PIECE);
      // The newest mark is the top digit, so that dividing by 3 forgets the oldest.
      worth ??= Int32Array.from(marksOf(bits), (mark) => (mark * SIGNATURES) / 3);
      let signature = 0;
      for (let at = 0; at < words.length; at += PIECE) {
        const units = weigh(words.subarray(at, at + PIECE), weights);
        signature = tally(weights.subarray(0, units), worth, cells, signature);
      }
      return cells;
    },
    conclude: ({ cells }) => [conclude(cells, bits)],
  });
}

/** Longer units look further back, and so find recurrences with long lags. */
export const weightDependenceTests = () => [
  dependenceTest('words', 32, ofWords(1), 1 / 8),
  dependenceTest('transitions', 32, ofTransitions, 1 / 32),
  dependenceTest('pairs of words', 64, ofWords(2), 1 / 32),
  dependenceTest('16 words', 512, ofWords(16), 1 / 16),
  dependenceTest('256 words', 8192, ofWords(256), 1 / 16),
];

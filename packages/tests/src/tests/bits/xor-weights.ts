// The number of bits in which a value differs from one shortly before. A counter under a weak hash
// changes too few or too many. For fair values these weights are independent, and binomial.

import { popcount } from '../../counting/popcount.js';
import { withKernel } from '../../counting/vectors.js';
import { countText, expectedText } from '../../evidence.js';
import { bonferroni, type Measurement } from '../../measurement.js';
import { sampling } from '../../segments.js';
import { binomialTails } from '../../special/binomial.js';
import { chiSquareTails, type Tails } from '../../special/gamma.js';
import { countingTest, type StatisticalTest, type Supply } from '../../test.js';
import { type WholeValues, wholeValueTests, wordsPerValue } from '../whole-values.js';

const LAGS = [1, 2, 4, 8];
const LONGEST_LAG = 8;

/** So many words at a time stay in the first-level cache, and their sums within 32 bits. */
const PIECE = 4096;

/** The low tail is three standard deviations out. */
const cutOf = (bits: number) => Math.max(0, Math.floor(bits / 2 - 1.5 * Math.sqrt(bits)));

/** For each lag: the sum of the weights, that of their squares, and how many are low. Last, their number. */
export function countXorWeights({ words, bits }: WholeValues): Float64Array {
  const cells = new Float64Array(3 * LAGS.length + 1);
  const step = wordsPerValue(bits);
  const [from, cut, out] = [LONGEST_LAG * step, cutOf(bits), 2 * PIECE];
  const end = words.length - (words.length % 4);
  withKernel((kernel, memory) => {
    const plain = (to: number, lag: number) => {
      memory.fill(0, out, out + 3);
      for (let at = from; at < to; at += step) {
        let weight = 0;
        for (let i = at; i < at + step; i++) weight += popcount(memory[i] ^ memory[i - lag]);
        memory[out] += weight;
        memory[out + 1] += weight ** 2;
        memory[out + 2] += Number(weight <= cut);
      }
    };
    for (let at = from; at < end; at += PIECE) {
      const piece = words.subarray(at - from, Math.min(end, at + PIECE));
      memory.set(piece);
      LAGS.forEach((lag, i) => {
        if (kernel)
          kernel.xorWeights(4 * from, 4 * piece.length, 4 * lag * step, step > 1, cut, 4 * out);
        else plain(piece.length, lag * step);
        for (let sum = 0; sum < 3; sum++) cells[3 * i + sum] += memory[out + sum];
      });
      cells[3 * LAGS.length] += (piece.length - from) / step;
    }
  });
  return cells;
}

const STATISTICS = ['mean', 'variance', 'low tail'];

function conclude(cells: Float64Array, bits: number): Measurement[] {
  const count = cells[3 * LAGS.length];
  const lowProbability = binomialTails(bits, cutOf(bits)).left;
  const figures = LAGS.map((lag, i) => {
    const [sum, squares, lows] = cells.subarray(3 * i);
    const variance = (squares - bits * sum) / count + bits ** 2 / 4;
    // A square has the relative variance 2 - 2 / bits, so their mean is close to a chi-square over this.
    const df = count / (1 - 1 / bits);
    const opening = `the number of bits in which ${countText(count)} values differed from the one ${lag} before`;
    const figure = (value: number, { left, right }: Tails, finding: string) => ({
      value,
      pValue: 2 * Math.min(left, right),
      where: `lag ${lag}`,
      evidence: `${opening} ${finding}`,
    });
    return [
      figure(
        sum / count,
        binomialTails(count * bits, sum),
        `had the mean ${(sum / count).toFixed(4)}, where ${bits / 2} is expected`,
      ),
      figure(
        variance,
        chiSquareTails((df * variance) / (bits / 4), df),
        `had the variance ${variance.toFixed(4)}, where ${bits / 4} is expected`,
      ),
      figure(
        lows,
        binomialTails(count, lows, lowProbability),
        `was at most ${cutOf(bits)} for ${countText(lows)}, ${expectedText(count * lowProbability)}`,
      ),
    ];
  });
  return STATISTICS.map((statistic, i) => {
    const { value, pValue, ...words } = figures
      .map((own) => own[i])
      .reduce((a, b) => (b.pValue < a.pValue ? b : a));
    return { ...bonferroni(statistic, value, pValue, LAGS.length), ...words };
  });
}

const NAMES = { name: 'xor-weights', statistics: STATISTICS };

export const xorWeightTests = (supply: Supply): StatisticalTest[] =>
  wholeValueTests(supply, { ...NAMES, most: 2 ** 20 }, (sample) =>
    conclude(countXorWeights(sample), sample.bits),
  );

export function endlessXorWeights({ exactLevels }: Supply): StatisticalTest {
  const bits = exactLevels === 2 ** 64 ? 64 : 32;
  return countingTest({
    ...NAMES,
    setting: `${bits}-bit words`,
    share: sampling(1 / 16, 4096, 2 ** 23),
    count: ({ low }) => countXorWeights({ words: low, bits }),
    conclude: ({ cells }) => conclude(cells, bits),
  });
}

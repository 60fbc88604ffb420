// The tests of SmallCrush that give each block one score, and compare the scores with their distribution.

import { popcount } from '../../counting/popcount.js';
import { countWeights } from '../../counting/vectors.js';
import { chiSquare, type Measurement, mergedChiSquare } from '../../measurement.js';
import { binomialPmf } from '../../special/binomial.js';
import { occupancyPmf } from '../../special/occupancy.js';
import { blockTest, type StatisticalTest } from '../../test.js';

function scoredTest(
  plan: { name: string; blockLength: number; blocks: number },
  pmfOfScores: () => number[],
  score: (words: Uint32Array, at: number) => number,
  fit: (statistic: string, counts: Int32Array, pmf: number[]) => Measurement = mergedChiSquare,
): StatisticalTest {
  return blockTest({ ...plan, statistics: ['chi-square'], bits: 30 }, () => {
    const pmf = pmfOfScores();
    const counts = new Int32Array(pmf.length);
    return {
      read(words, start, end) {
        for (let at = start; at < end; at += plan.blockLength) counts[score(words, at)]++;
      },
      conclude: () => [fit('chi-square', counts, pmf)],
    };
  });
}

/** The number of different values of bits 7 to 2 in 64 words. */
export function poker(blocks = 400_000): StatisticalTest {
  return scoredTest(
    { name: 'poker', blockLength: 64, blocks },
    () => occupancyPmf(64, 64),
    (words, at) => {
      let low = 0;
      let high = 0;
      for (let i = at; i < at + 64; i++) {
        const bit = 1 << (words[i] >>> 2);
        const upper = (words[i] << 24) >> 31;
        low |= bit & ~upper;
        high |= bit & upper;
      }
      return popcount(low) + popcount(high);
    },
  );
}

/** The number of 256 words whose bits 4 to 2 are all zero. */
export function weightDistribution(blocks = 200_000): StatisticalTest {
  const plan = { name: 'weight-distribution', blockLength: 256, blocks };
  // Shifted to the top, those bits are not all zero in a word that is at least 2^29.
  const weighing = { blockLength: plan.blockLength, shift: 27, cut: 2 ** 29 };
  return blockTest({ ...plan, statistics: ['chi-square'], bits: 30 }, () => {
    const byMisses = new Float64Array(plan.blockLength + 1);
    return {
      read: (words, start, end) => countWeights(words.subarray(start, end), weighing, byMisses),
      conclude: () => [
        mergedChiSquare('chi-square', Int32Array.from(byMisses).reverse(), binomialPmf(256, 1 / 8)),
      ],
    };
  });
}

/** Bits 11 to 2 of three words, side by side. */
function thirtyBits(words: Uint32Array, at: number): number {
  return (
    ((words[at] & 0xffc) << 18) | ((words[at + 1] & 0xffc) << 8) | ((words[at + 2] & 0xffc) >> 2)
  );
}

const SIDE = 60;
const rows = /* @__PURE__ */ new Int32Array(2 * SIDE);

function rankOf(words: Uint32Array, at: number): number {
  for (let i = 0; i < 2 * SIDE; i++) rows[i] = thirtyBits(words, at + 3 * i);
  let rank = 0;
  for (let i = 0; i < 2 * SIDE; i += 2) {
    const left = rows[i];
    const right = rows[i + 1];
    if ((left | right) === 0) continue;
    rank++;
    const half = left ? 0 : 1;
    const toSign = Math.clz32(left || right);
    for (let j = i + 2; j < 2 * SIDE; j += 2) {
      const hasPivot = (rows[j + half] << toSign) >> 31;
      rows[j] ^= left & hasPivot;
      rows[j + 1] ^= right & hasPivot;
    }
  }
  return rank;
}

/** The rank over GF(2) of 60 by 60 matrices. */
export function matrixRank(blocks = 20_000): StatisticalTest {
  const pmf = Array.from({ length: SIDE + 1 }, (_, rank) => {
    let probability = 2 ** -((SIDE - rank) ** 2);
    for (let i = 0; i < rank; i++)
      probability *= (1 - 2 ** (i - SIDE)) ** 2 / (1 - 2 ** (i - rank));
    return probability;
  });
  return scoredTest({ name: 'matrix-rank', blockLength: 6 * SIDE, blocks }, () => pmf, rankOf);
}

function weightOf300Bits(words: Uint32Array, at: number): number {
  let weight = 0;
  for (let i = at; i < at + 30; i += 3) weight += popcount(thirtyBits(words, i));
  return weight;
}

/** Whether the weights of successive blocks of 300 bits are independent. */
export function hammingIndependence(blocks = 500_000): StatisticalTest {
  const single = binomialPmf(300);
  return scoredTest(
    { name: 'hamming-independence', blockLength: 60, blocks },
    () => single.flatMap((first) => single.map((second) => first * second)),
    (words, at) => 301 * weightOf300Bits(words, at) + weightOf300Bits(words, at + 30),
    (statistic, counts, pmf) => {
      // Class 0 takes all the pairs of weights that expect fewer than 10.
      const observed = [0];
      const probabilities = [0];
      pmf.forEach((probability, cell) => {
        const at = blocks * probability < 10 ? 0 : observed.length;
        observed[at] = (observed[at] ?? 0) + counts[cell];
        probabilities[at] = (probabilities[at] ?? 0) + probability;
      });
      return chiSquare(statistic, observed, probabilities);
    },
  );
}

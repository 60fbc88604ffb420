import { countWeights } from '../../counting/vectors.js';
import { chiSquareOfClasses, normal, type Outcome } from '../../measurement.js';
import { sampling } from '../../segments.js';
import { binomialPmf } from '../../special/binomial.js';
import { blockTest, countingTest, type StatisticalTest } from '../../test.js';
import { checkSize, clamp, type TestSize } from '../size.js';

const CLASSES = 8;
/** With fewer blocks, the distributions used here are not to be trusted in their far tails. */
const LEAST_BLOCKS = { classes: 256, 3: 4096, 5: 32768 };

/** Where classes of nearly equal probability begin. None has less than half its share. */
function classStarts(pmf: number[]): number[] {
  const starts = [0];
  let below = 0;
  let atLastStart = 0;
  pmf.forEach((probability, weight) => {
    const pastCut =
      Math.floor(CLASSES * (below + probability / 2)) > Math.round(CLASSES * atLastStart);
    if (pastCut && Math.min(below - atLastStart, 1 - below) >= 0.5 / CLASSES) {
      starts.push(weight);
      atLastStart = below;
    }
    below += probability;
  });
  return starts;
}

/** A function for the central moments of the weights, given their frequencies. */
function centralMoments(frequencies: number[]): (order: number) => number {
  const total = frequencies.reduce((sum, f) => sum + f, 0);
  const mean = frequencies.reduce((sum, f, weight) => sum + f * weight, 0) / total;
  return (order) =>
    frequencies.reduce((sum, f, weight) => sum + f * (weight - mean) ** order, 0) / total;
}

function moment(
  r: 3 | 5,
  observed: number[],
  pmf: number[],
  blocks: number,
  repetitions: number,
): Outcome {
  const statistic = r === 3 ? 'third moment' : 'fifth moment';
  const mu = centralMoments(pmf);
  // A narrow or lopsided distribution of weights gives its moments heavier tails.
  const least = Math.ceil(LEAST_BLOCKS[r] * Math.max(1, 4 / mu(2)));
  if (blocks * repetitions < least) {
    return { statistic, reason: `needs ${(least * (pmf.length - 1)).toLocaleString('en')} values` };
  }
  // The variance of a moment about the sample's own mean.
  const variance =
    mu(2 * r) - mu(r) ** 2 - 2 * r * mu(r - 1) * mu(r + 1) + r * r * mu(2) * mu(r - 1) ** 2;
  const expected = Math.abs(mu(r)) < 1e-7 * Math.sqrt(variance) ? 0 : mu(r);
  return normal(statistic, centralMoments(observed)(r), expected, Math.sqrt(variance / blocks));
}

/** The tests are sized anew for each length that is judged, and this would take most of that time. */
const knownPmfs = new Map<string, number[]>();

function pmfOf(blockLength: number, cut: number): number[] {
  if (!(cut > 0 && cut < 2 ** 32)) return [1];
  const key = [blockLength, cut].join();
  const pmf = knownPmfs.get(key) ?? binomialPmf(blockLength, 1 - cut / 2 ** 32);
  if (WEIGHTS.some((size) => size.blockLength === blockLength)) knownPmfs.set(key, pmf);
  return pmf;
}

type WeightSize = TestSize & { threshold?: number };

/** A weight test's way of counting, and its conclusion from the number of blocks of each weight. */
function weighing({ blockLength, threshold = 0.5, repetitions = 1 }: WeightSize, shift: number) {
  const cut = Math.ceil(threshold * 2 ** 32);
  const pmf = pmfOf(blockLength, cut);
  const starts = classStarts(pmf);
  if (starts.length < 2) {
    throw new RangeError(
      `the threshold must lie well within (0, 1) for blocks of ${blockLength}, not ${threshold}`,
    );
  }
  return {
    traits: {
      name: 'weight',
      setting: `N=${blockLength} >=${threshold}`,
      statistics: ['chi-square'],
    },
    count: (words: Uint32Array, counts: Float64Array) =>
      countWeights(words, { blockLength, cut, shift }, counts),
    conclude(counts: Float64Array): Outcome[] {
      const observed = Array.from(counts);
      const blocks = observed.reduce((sum, count) => sum + count);
      const histogram = { observed, expected: pmf.map((probability) => probability * blocks) };
      return [
        { ...chiSquareOfClasses('chi-square', counts, pmf, starts), histogram },
        moment(3, observed, pmf, blocks, repetitions),
        moment(5, observed, pmf, blocks, repetitions),
      ];
    },
  };
}

/** {@link weightTest} on words that are first shifted left, so that lower bits count. */
function shiftedWeightTest(size: WeightSize, shift: number): StatisticalTest {
  const checked = checkSize(size, 4, LEAST_BLOCKS.classes);
  const { traits, count, conclude } = weighing({ ...size, ...checked }, shift);
  return blockTest({ ...traits, ...checked }, () => {
    const counts = new Float64Array(checked.blockLength + 1);
    return {
      read: (words, start, end) => count(words.subarray(start, end), counts),
      conclude: () => conclude(counts),
    };
  });
}

/** Blocks of 2048 show a trinomial of degree near 521 soonest; a quarter tests the second bit. */
export const WEIGHTS = [
  { blockLength: 2048, threshold: 1 / 2, bits: 1, reads: 2 ** 27 },
  { blockLength: 256, threshold: 1 / 4, bits: 2, reads: 2 ** 25 },
];

/** Weights of as many blocks as there are, in up to 2^27 values. */
export function sizedWeightTest(values: number, size: WeightSize, shift = 0): StatisticalTest {
  const blocks = clamp(Math.min(values, 2 ** 27) / size.blockLength, 256, 2 ** 24);
  return shiftedWeightTest({ ...size, blocks, leastBlocks: 256 }, shift);
}

/** It reads all until it has passed the length of `standard`. */
export function endlessWeightTest(size: WeightSize, shift = 0): StatisticalTest {
  const { blockLength } = size;
  const { traits, count, conclude } = weighing(size, shift);
  return countingTest({
    ...traits,
    setting: `${traits.setting}, words`,
    share: sampling(1 / 16, 256 * blockLength, 2 ** 27),
    count({ low }) {
      const counts = new Float64Array(blockLength + 1);
      count(low.subarray(0, low.length - (low.length % blockLength)), counts);
      return counts;
    },
    conclude: ({ cells }) => conclude(cells),
  });
}

/**
 * The weight distribution test of Matsumoto and Kurita (1992, 1993): the number of values in a
 * block from `threshold` up, 1/2 by default, should be binomial. Its third moment is a statistic
 * of its own, since it exposes trinomials and untempered generators far sooner than chi-square.
 *
 * @example
 * const tests = [weightTest({ blockLength: 256, threshold: 1 / 4, blocks: 200_000 })];
 * runTests(t800(1), { tests }).verdict; // => 'fail'
 */
export function weightTest(size: WeightSize & { blocks: number }): StatisticalTest {
  return shiftedWeightTest(size, 0);
}

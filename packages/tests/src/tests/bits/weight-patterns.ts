// Whether the numbers of ones in successive bytes, or in successive blocks, depend on each other.
//
// Each is put in a class by its weight, and the overlapping patterns of classes are counted. Take
// functions of a class that are orthonormal under its distribution, the first being 1. A score is the
// sum, over all places, of a product of one such function for each digit, over the root of the number of
// places. If the newest digit's function is not the first, each term has mean 0 whatever came before. So
// although patterns overlap, those scores are uncorrelated and close to standard normal. The sum of their
// squares is Pearson's statistic for the patterns, less that for patterns one digit shorter.
import {
  BLOCK_PATTERNS,
  BLOCKS_IN_PATTERN,
  BYTES_IN_PATTERN,
  countBlockPatterns,
  countBytePatterns,
} from '../../counting/patterns.js';
import { countText } from '../../evidence.js';
import { bonferroni, type Measurement, measured, type Outcome } from '../../measurement.js';
import { sampling } from '../../segments.js';
import { binomial } from '../../special/binomial.js';
import { chiSquareTails } from '../../special/gamma.js';
import { countingTest, type StatisticalTest } from '../../test.js';
import { largestScore, transform } from './pattern-scores.js';

/** The values of the polynomials of each degree on the classes, by Gram and Schmidt. */
function orthonormalFunctions(probabilities: number[]): number[][] {
  const dot = (f: number[], g: number[]) =>
    probabilities.reduce((sum, p, i) => sum + p * f[i] * g[i], 0);
  const functions: number[][] = [];
  for (let degree = 0; degree < probabilities.length; degree++) {
    let f = probabilities.map((_, digit) => digit ** degree);
    for (const earlier of functions) {
      const overlap = dot(f, earlier);
      f = f.map((value, i) => value - overlap * earlier[i]);
    }
    const norm = Math.sqrt(dot(f, f));
    functions.push(f.map((value) => value / norm));
  }
  return functions;
}

/**
 * For each function of the newest digit but the first, the scores by the functions of the older ones.
 * `probabilities` are those of the classes.
 */
export function scoresOf(counts: Float64Array, probabilities: number[]): Float64Array[] {
  const base = probabilities.length;
  const root = Math.sqrt(totalOf(counts));
  const sums = counts.slice();
  transform(sums, orthonormalFunctions(probabilities));
  return probabilities.slice(1).map((_, i) => {
    const scores = new Float64Array(sums.length / base);
    for (let older = 0; older < scores.length; older++)
      scores[older] = sums[base * older + 1 + i] / root;
    return scores;
  });
}

const totalOf = (counts: Float64Array): number => counts.reduce((sum, count) => sum + count, 0);

const LARGEST = 'largest score';

/** How far back the units lie that a score takes, the newest being 0. */
function lagsOf(older: number, base: number): number[] {
  const digits = [...older.toString(base)].reverse();
  return [0, ...digits.flatMap((digit, i) => (digit === '0' ? [] : [i + 1]))];
}

/** The most telling score among sets of them, each of which is on the units that it names. */
function largestOf(sets: { units: string; scores: Float64Array }[], base: number): Measurement {
  const { units, index, score, pValue } = sets
    .map((set) => ({ units: set.units, ...largestScore(set.scores, base) }))
    .reduce((a, b) => (b.pValue < a.pValue ? b : a));
  const places = lagsOf(index, base).map((lag) => (lag > 0 ? `n-${lag}` : 'n'));
  return {
    ...bonferroni(LARGEST, Math.abs(score), pValue, sets.length),
    where: units,
    evidence: `for the ${units} ${places.join(', ')}, a joint moment of the weights was ${countText(Math.abs(score))} standard deviations from its mean`,
  };
}

/** A byte has fewer than four ones, four, or more, with these probabilities. */
export const BYTE_CLASSES = [93 / 256, 70 / 256, 93 / 256];

/** Even the rarest pattern of bytes is then expected 100 times, and the far tails can be trusted. */
const FEWEST_BYTES = 100 / Math.min(...BYTE_CLASSES) ** BYTES_IN_PATTERN;

function concludeBytes(counts: Float64Array): Outcome[] {
  if (totalOf(counts) < FEWEST_BYTES) return [];
  const sets = scoresOf(counts, BYTE_CLASSES).map((scores) => ({ units: 'bytes', scores }));
  const squares = sets.reduce((sum, { scores }) => sum + totalOf(scores.map((z) => z * z)), 0);
  const df = sets.length * sets[0].scores.length;
  const fit = { ...measured('chi-square', squares, chiSquareTails(squares, df)), df };
  return [fit, largestOf(sets, BYTE_CLASSES.length)];
}

/** Blocks have from 2 to 2^10 words. `weight-dependence` has single ones. */
const BLOCK_SIZES = 10;

/** The terms of a score of blocks are close to 1 or -1, so this many make it normal. */
const FEWEST_BLOCKS = 2 ** (BLOCKS_IN_PATTERN + 1);

function concludeBlocks(cells: Float64Array): Outcome[] {
  const sets = Array.from({ length: BLOCK_SIZES }, (_, size) => {
    const counts = cells.subarray(size * BLOCK_PATTERNS, (size + 1) * BLOCK_PATTERNS);
    if (totalOf(counts) < FEWEST_BLOCKS) return [];
    const bits = 64 << size;
    const tie = binomial(bits, bits / 2);
    const [scores] = scoresOf(counts, [(1 + tie) / 2, (1 - tie) / 2]);
    return [{ units: `blocks of ${bits / 8} bytes`, scores }];
  }).flat();
  return sets.length > 0 ? [largestOf(sets, 2)] : [];
}

/** Shorter segments would add nothing that matters. */
const LEAST_WORDS = 2 ** 16;

/** Bytes are all read for 256 MiB. Blocks, which are fewer, are for 1 GiB, where RANROT shows. */
export const weightPatternTests = (): StatisticalTest[] => [
  countingTest({
    name: 'weight-patterns',
    setting: `${BYTES_IN_PATTERN} bytes`,
    statistics: ['chi-square', LARGEST],
    share: sampling(1 / 16, LEAST_WORDS, 2 ** 26),
    count: ({ low }) => countBytePatterns(low),
    conclude: ({ cells }) => concludeBytes(cells),
  }),
  countingTest({
    name: 'weight-patterns',
    setting: `${BLOCKS_IN_PATTERN} blocks`,
    statistics: [LARGEST],
    share: sampling(1 / 16, LEAST_WORDS, 2 ** 28),
    count: ({ low }) => countBlockPatterns(low, BLOCK_SIZES),
    conclude: ({ cells }) => concludeBlocks(cells),
  }),
];

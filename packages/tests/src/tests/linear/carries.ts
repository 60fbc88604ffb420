// Looks for a sparse linear recurrence beneath an addition, as in xorshift128+.
//
// A carry agrees three times in four with the complement of the sum's next lower bit, so
// g = x xor (x << 1) partly undoes it. The test counts the ones of g[t], xored with g at some of the
// lags 1 to 4 and with one rotated g. Since g is one to one, and each term holds one new word once,
// each count is exactly binomial.
import { distances } from '../../counting/vectors.js';
import { bonferroni, FAILING, type Measurement } from '../../measurement.js';
import { largestImbalance } from '../../special/binomial.js';
import type { CarryStructure } from '../../structure.js';
import { firstValues, type StatisticalTest, sampleTest } from '../../test.js';
import { type Lane, settingOn } from '../lanes.js';

const LAGS = [1, 2, 3, 4];
const WINDOW = LAGS.length;

/** Every subset of the lags. */
const SUBSETS = Array.from({ length: 2 ** WINDOW }, (_, set) =>
  LAGS.filter((lag) => (set >> (lag - 1)) & 1),
);

function strongestRelation(values: Uint32Array, width: number): Measurement {
  const mask = 2 ** width - 1;
  const g = values.map((x) => (x ^ (x << 1)) & mask);
  const terms = g.length - WINDOW;
  const sums = SUBSETS.map((lags) => {
    const sum = g.slice(WINDOW);
    for (const lag of lags) for (let t = 0; t < terms; t++) sum[t] ^= g[t + WINDOW - lag];
    return sum;
  });
  const rotated = Array.from({ length: width - 1 }, () => new Uint32Array(g.length));
  rotated.forEach((words, i) => {
    for (let t = 0; t < g.length; t++)
      words[t] = ((g[t] << (i + 1)) | (g[t] >>> (width - i - 1))) & mask;
  });
  const counts = LAGS.flatMap((lag) => [
    ...distances(
      sums,
      rotated.map((words) => words.subarray(WINDOW - lag, g.length - lag)),
    ),
  ]);

  const { index, pValue } = largestImbalance(counts, width * terms);
  const share = counts[index] / (width * terms);
  const result = bonferroni('share of ones', share, pValue, counts.length);
  if (result.right >= FAILING) return result;
  const relation: CarryStructure = {
    kind: 'carry',
    lags: SUBSETS[Math.floor(index / rotated.length) % SUBSETS.length],
    rotatedLag: LAGS[Math.floor(index / rotated.length / SUBSETS.length)],
    rotation: 1 + (index % rotated.length),
    wordBits: width,
    shareOfOnes: share,
  };
  return { ...result, structure: [relation], harmless: true };
}

export function carryTests(lane: Lane, values: number): StatisticalTest[] {
  if (lane.levels !== 2 ** lane.fairBits || lane.fairBits < 8) return [];
  const plan = {
    name: 'carries',
    setting: settingOn(lane),
    statistics: ['share of ones'],
    view: lane.of,
    ...firstValues(Math.min(values, 2 ** 15)),
  };
  return [sampleTest(plan, (sample) => [strongestRelation(sample, lane.fairBits)])];
}

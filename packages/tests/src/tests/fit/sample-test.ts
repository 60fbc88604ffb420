// In fair samples of k items of n, the count of an item is binomial with the probability k / n, and that of
// a pair with k (k - 1) / (n (n - 1)). The order within a sample is not tested.

import {
  countText,
  deviationsText,
  expectedText,
  LISTED_BELOW,
  MOST_LISTED,
  timesText,
} from '../../evidence.js';
import { bonferroni, type Measurement } from '../../measurement.js';
import type { SampleModel } from '../../models/model.js';
import { binomialExponent, binomialTails, logChoose } from '../../special/binomial.js';
import { allValues, blockTest, type StatisticalTest, type Supply } from '../../test.js';
import type { Chunk } from '../../values/chunk.js';
import { fitOf } from './cell-counts.js';
import { smallerTail } from './spans.js';
import { unlessTooFew } from './too-few.js';

/** Pairs are counted up to these sizes of the population and of a sample. */
const PAIRS_UP_TO = { population: 1024, size: 32 };

const sampleAt = (chunk: Chunk | undefined, i: number, size: number) =>
  (chunk as Chunk).originals?.subarray(i * size, (i + 1) * size) as Float64Array;

/** The counts furthest from their mean, worst first, each with its p-value among all. */
function worstCounts(counts: ArrayLike<number>, samples: number, probability: number) {
  const known = new Map<number, number>();
  const pValueOf = (count: number) => {
    if (!known.has(count))
      known.set(count, 2 * counts.length * smallerTail(binomialTails(samples, count, probability)));
    return known.get(count) as number;
  };
  const expected = samples * probability;
  return Array.from(counts, (observed, index) => ({
    index,
    observed,
    expected,
    pValue: pValueOf(observed),
  }))
    .sort(
      (a, b) =>
        a.pValue - b.pValue || Math.abs(b.observed - expected) - Math.abs(a.observed - expected),
    )
    .slice(0, MOST_LISTED);
}

function ofItems(counts: Float64Array, samples: number, model: SampleModel): Measurement {
  const worst = worstCounts(counts, samples, model.width / model.population);
  const deviations = worst
    .filter(({ pValue }) => pValue < LISTED_BELOW)
    .map(({ index, observed, expected }) => ({
      value: model.labelOf(index) ?? `one of the ${model.population} items`,
      observed,
      expected,
    }));
  const [{ observed, expected, pValue }] = worst;
  const evidence = deviations.length > 0 ? deviationsText(deviations, samples) : undefined;
  return { ...bonferroni('items', observed, pValue, 1), expected, evidence, deviations };
}

/** Whether the items come is negatively associated, so Chernoff's bound on the binomial holds for their number. */
function ofMissing(
  counts: Float64Array,
  samples: number,
  { width, population }: SampleModel,
): Measurement {
  const missing = counts.reduce((sum, count) => sum + Number(count === 0), 0);
  const expected =
    population * Math.max(1e-300, Math.exp(samples * Math.log1p(-width / population)));
  const pValue = Math.exp(-binomialExponent(population, missing, expected));
  const evidence = `${countText(missing)} of the ${countText(population)} items never came, ${expectedText(expected)}`;
  return { ...bonferroni('missing items', missing, pValue, 2), expected, evidence };
}

/** The pair of a and b, for a above b, has the place a (a - 1) / 2 + b. */
function ofPairs(
  counts: Uint32Array,
  samples: number,
  { width, labelOf }: SampleModel,
): Measurement {
  const [{ index, observed, expected, pValue }] = worstCounts(
    counts,
    samples,
    (width * (width - 1)) / 2 / counts.length,
  );
  const larger = Math.floor((1 + Math.sqrt(1 + 8 * index)) / 2);
  const where = [index - (larger * (larger - 1)) / 2, larger]
    .map((item) => labelOf(item) ?? 'an item that never came')
    .join(' and ');
  const evidence = `${where} came together ${timesText(observed)} in ${countText(samples)}, ${expectedText(expected)}`;
  return { ...bonferroni('pairs', observed, pValue, 1), expected, where, evidence };
}

export function sampleTests({ model, values }: Supply): StatisticalTest[] {
  if (model?.kind !== 'sample') return [];
  const { width: size, population } = model;
  const countsPairs = size > 1 && size <= PAIRS_UP_TO.size && population <= PAIRS_UP_TO.population;
  const plan = {
    name: 'sample',
    statistics: ['items', 'missing items'],
    ...allValues(values),
    leastBlocks: 1,
  };
  const test = blockTest(plan, () => {
    const counts = new Float64Array(population);
    const pairs = new Uint32Array(countsPairs ? (population * (population - 1)) / 2 : 0);
    return {
      read(_words, start, end, chunk) {
        for (let i = start; i < end; i++) {
          const sample = sampleAt(chunk, i, size);
          for (const a of sample) {
            counts[a]++;
            if (countsPairs) for (const b of sample) if (b < a) pairs[(a * (a - 1)) / 2 + b]++;
          }
        }
      },
      conclude(samples) {
        const statistics = [ofItems(counts, samples, model), ofMissing(counts, samples, model)];
        if (countsPairs) statistics.push(ofPairs(pairs, samples, model));
        return unlessTooFew(statistics, samples);
      },
    };
  });
  return [test];
}

/** How many items a sample shares with the one before. Whatever that one was, the number is hypergeometric. */
export function overlapTests({ model, values }: Supply): StatisticalTest[] {
  if (model?.kind !== 'sample') return [];
  const { width: size, population } = model;
  const least = Math.max(0, 2 * size - population);
  const probabilities = Array.from({ length: size - least + 1 }, (_, i) => {
    const shared = least + i;
    const ways = logChoose(size, shared) + logChoose(population - size, size - shared);
    return Math.max(1e-300, Math.exp(ways - logChoose(population, size)));
  });
  const label = (first: number, last: number) =>
    `an overlap of ${least + first}${last > first ? ` to ${least + last}` : ''} with the sample before`;
  const plan = { name: 'overlaps', statistics: ['rarest', 'commonest'], ...allValues(values) };
  const test = blockTest(plan, () => {
    const counts = new Float64Array(probabilities.length);
    /** For each item: the last sample that had it, from 1. */
    const lastIn = new Float64Array(population).fill(-1);
    let samples = 0;
    return {
      read(_words, start, end, chunk) {
        for (let i = start; i < end; i++) {
          let shared = 0;
          for (const item of sampleAt(chunk, i, size)) {
            shared += Number(lastIn[item] === samples);
            lastIn[item] = samples + 1;
          }
          if (samples++ > 0) counts[shared - least]++;
        }
      },
      conclude: () =>
        fitOf(counts, { probabilities, label }, { onlyExact: true }).map(
          ({ deviations: _off, comparison: _picture, ...statistic }) => statistic,
        ),
    };
  });
  return [test];
}

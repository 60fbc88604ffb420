// Counts, for each lag, the values that equal the one so many places before.

import { countText, expectedText } from '../../evidence.js';
import { bonferroni, type Measurement } from '../../measurement.js';
import { sampling } from '../../segments.js';
import { poissonTails } from '../../special/gamma.js';
import { countingTest, firstValues, type StatisticalTest, sampleTest } from '../../test.js';
import { type Lane, settingOn } from '../lanes.js';

/** Which part of a value is compared, and how far back. */
interface Comparison {
  /** The part is (value >>> shift) & 0xffff, and has so many equally likely values. */
  levels: number;
  shift: number;
  /** Lags from 1 to below this are counted. It is a power of two. */
  window: number;
}

const COINCIDENCES = { name: 'coincidences', statistics: ['most', 'fewest'] };

/** So many words are linked, and then followed back together. */
const BATCH = 4096;

/**
 * Adds the coincidences of successive words to `counts`, by lag. It keeps the latest place of each
 * value, and from each place the way back to the one before, so that a word visits only its own
 * matches. Whether a way goes on cannot be predicted, so both loops keep it without a branch.
 * A counter must not read more than 2^30 words.
 */
export class CoincidenceCounter {
  readonly counts: Int32Array;
  readonly #shift: number;
  readonly #mostMatches: number;
  readonly #latest: Int32Array;
  readonly #earlier: Int32Array;
  /** The places whose way back is still within the window, and how far back each has come. */
  readonly #places = new Int32Array(BATCH);
  readonly #reached = new Int32Array(BATCH);
  #seen = 0;

  constructor({ levels, shift, window }: Comparison) {
    this.counts = new Int32Array(window);
    this.#shift = shift;
    // Constant data would match at every lag. Chance never comes near this many matches.
    this.#mostMatches = 24 + (4 * window) / levels;
    this.#latest = new Int32Array(levels).fill(-window);
    this.#earlier = new Int32Array(2 * Math.max(window, BATCH));
  }

  read(words: Uint32Array): void {
    for (let at = 0; at < words.length; at += BATCH) {
      let live = this.#link(words.subarray(at, at + BATCH));
      for (let matches = 0; live > 0 && matches < this.#mostMatches; matches++) {
        live = this.#follow(live);
      }
    }
  }

  #link(words: Uint32Array): number {
    const latest = this.#latest;
    const earlier = this.#earlier;
    const places = this.#places;
    const reached = this.#reached;
    const shift = this.#shift | 0;
    const window = this.counts.length | 0;
    const ring = (earlier.length - 1) | 0;
    const first = this.#seen | 0;
    let live = 0;
    for (let i = 0; i < words.length; i++) {
      const place = (first + i) | 0;
      const value = (words[i] >>> shift) & 0xffff;
      const before = latest[value];
      latest[value] = place;
      earlier[place & ring] = before;
      places[live] = place;
      reached[live] = before;
      live = (live + ((place - before - window) >>> 31)) | 0;
    }
    this.#seen += words.length;
    return live;
  }

  #follow(count: number): number {
    const { counts } = this;
    const earlier = this.#earlier;
    const places = this.#places;
    const reached = this.#reached;
    const window = counts.length | 0;
    const ring = (earlier.length - 1) | 0;
    let live = 0;
    for (let i = 0; i < count; i++) {
      const place = places[i];
      const match = reached[i];
      const before = earlier[match & ring];
      counts[place - match]++;
      places[live] = place;
      reached[live] = before;
      live = (live + ((place - before - window) >>> 31)) | 0;
    }
    return live;
  }
}

/**
 * The lags with the most and the fewest matches, of `count` values in so many separate samples.
 * Each count is exactly binomial, and Poisson's distribution can only overstate its tails.
 */
function coincidenceOutcomes(
  counts: ArrayLike<number>,
  levels: number,
  count: number,
  samples = 1,
): Measurement[] {
  let most = 1;
  let fewest = 1;
  for (let lag = 2; lag < counts.length; lag++) {
    if (counts[lag] > counts[most]) most = lag;
    if (counts[lag] < counts[fewest]) fewest = lag;
  }
  const lags = counts.length - 1;
  const leastPairs = Math.max(1, count - samples * lags);
  const tooMany = bonferroni(
    'most',
    counts[most],
    poissonTails(counts[most], count / levels).right,
    lags,
  );
  const tooFew = bonferroni(
    'fewest',
    counts[fewest],
    poissonTails(counts[fewest], leastPairs / levels).left,
    lags,
  );
  const part = levels === WIDEST ? ' in 16 bits' : '';
  const evidenceAt = (lag: number) =>
    `${countText(counts[lag])} of ${countText(count)} values matched the one ${countText(lag)} before${part}, ${expectedText(count / levels)}`;
  return [
    { ...tooMany, where: `lag ${most}`, evidence: evidenceAt(most) },
    {
      ...tooFew,
      left: tooFew.right,
      right: 1,
      where: `lag ${fewest}`,
      evidence: evidenceAt(fewest),
    },
  ];
}

const WIDEST = 2 ** 16;

/** The time goes by the matches that are visited. */
const MOST_MATCHES = 2 ** 22;

function coincidenceTest(lane: Lane, values: number, part?: string, shift = 0): StatisticalTest {
  const levels = Math.min(lane.levels, WIDEST);
  // Few levels match often, so they are compared less far back, and less far on.
  const reach = Math.min(Math.max(256, levels), values / 2);
  const window = 2 ** Math.max(5, Math.floor(Math.log2(reach)));
  const size = firstValues(Math.min(values, Math.floor((MOST_MATCHES * levels) / window)));
  const view: Lane['of'] = shift > 0 ? ({ fractions }) => fractions : lane.of;
  // Its tables fill the cache, and other tests would push them out between one chunk and the next.
  return sampleTest(
    { ...COINCIDENCES, setting: settingOn(lane, part), view, ...size },
    (sample) => {
      const counter = new CoincidenceCounter({ levels, shift, window });
      counter.read(sample);
      return coincidenceOutcomes(counter.counts, levels, sample.length);
    },
  );
}

/** On whole values of up to 16 bits, and otherwise on their top 16 and their lowest 16. */
export function coincidenceTests(lane: Lane, values: number, isTop: boolean): StatisticalTest[] {
  if (lane.levels <= WIDEST) return [coincidenceTest(lane, values)];
  return [
    ...(isTop ? [coincidenceTest(lane, values, 'top 16 bits', 16)] : []),
    ...(lane.fairBits >= 16 ? [coincidenceTest(lane, values, 'low 16 bits')] : []),
  ];
}

function endlessTest(setting: string, shift: number, fullyUntil: number): StatisticalTest {
  return countingTest({
    ...COINCIDENCES,
    setting,
    share: sampling(1 / 32, 2 * WIDEST, fullyUntil),
    count({ low }) {
      const counter = new CoincidenceCounter({ levels: WIDEST, shift, window: WIDEST });
      counter.read(low);
      return new Float64Array(counter.counts);
    },
    conclude: ({ cells, wordsRead, segments }) =>
      coincidenceOutcomes(cells, WIDEST, wordsRead, segments),
  });
}

/** A counter under a weak hash shows in the top bits, within 2^24 words. `standard` has the first low bits. */
export const endlessCoincidences = () => [
  endlessTest('top 16 bits of words', 16, 2 ** 24),
  endlessTest('low 16 bits of words', 0, 0),
];

// The tests of `deep` that go on for ever. The costly ones read a share of each segment.
import { countOnes } from '../counting/vectors.js';
import { weighing } from '../papers/weight.js';
import { judge, type TestResult } from '../results.js';
import { STRICTER_SUSPICION } from '../standard/battery.js';
import { BIT_BIAS, bitBias } from '../standard/bit-bias.js';
import { COINCIDENCES, CoincidenceCounter, coincidenceOutcomes } from '../standard/coincidences.js';
import { LOW_WEIGHTS, lowPositions } from '../standard/low-bits.js';
import {
  LOW_8_BITS,
  LOW_16_BITS,
  meanRepeats,
  mostPoints,
  repeatedSpacings,
  type SpacingView,
  spacingOutcome,
  sparseLowBits,
  TOP_16_BITS,
  valuesPerBlock,
  wholeValues,
  writePoints,
} from '../standard/spacings.js';
import { GAPS } from './gaps.js';
import { type Counts, type OngoingTest, SEGMENT_WORDS, type Segment, sampling } from './ongoing.js';
import { RANKS } from './rank.js';
import { WEIGHT_DEPENDENCE } from './weight-dependence.js';

const BIAS: OngoingTest = {
  name: BIT_BIAS.name,
  setting: 'words',
  sample: ({ words }) => words,
  count(words) {
    const ones = new Float64Array(32);
    countOnes(words, ones);
    return ones;
  },
  conclude: ({ cells, wordsRead }) => bitBias([...cells], wordsRead),
};

/** The weight tests of `standard` go on, and read all until they have passed its length. */
function weightTest(
  name: string,
  blockLength: number,
  threshold: number,
  shift: number,
): OngoingTest {
  const { setting, count, conclude } = weighing(blockLength, threshold, shift);
  return {
    name,
    setting: `${setting}, words`,
    sample: sampling(1 / 16, 256 * blockLength, 2 ** 27),
    count(words) {
      const counts = new Float64Array(blockLength + 1);
      count(words.subarray(0, words.length - (words.length % blockLength)), counts);
      return counts;
    },
    conclude: ({ cells }) => conclude(cells),
  };
}

const WINDOW = 2 ** 16;

function coincidenceTest(
  setting: string,
  shift: number,
  sample: OngoingTest['sample'],
): OngoingTest {
  return {
    name: COINCIDENCES.name,
    setting,
    sample,
    count(words) {
      const counter = new CoincidenceCounter({ levels: WINDOW, shift, window: WINDOW });
      counter.read(words);
      return Float64Array.from(counter.counts);
    },
    conclude: ({ cells, wordsRead, segments }) =>
      coincidenceOutcomes(cells, WINDOW, wordsRead, segments),
  };
}

/** Birthday spacings on each long segment, which is four times what `standard` has. */
function spacingTest(view: SpacingView): OngoingTest {
  const blockLength = valuesPerBlock(view);
  return {
    name: 'spacings',
    setting: `${view.setting}, long samples`,
    sample({ words }) {
      const blocks = Math.floor(
        Math.min(words.length / blockLength, mostPoints(view) / view.abreast),
      );
      return words.length > SEGMENT_WORDS ? words.subarray(0, blocks * blockLength) : undefined;
    },
    count(words) {
      const points = (words.length / blockLength) * view.abreast;
      const keys = new Uint32Array(2 * points);
      writePoints(view, words, 0, words.length, keys, 0);
      return Float64Array.of(repeatedSpacings(view, keys), meanRepeats(view, points));
    },
    conclude: ({ cells: [repeats, mean] }) => [spacingOutcome(repeats, mean)],
  };
}

let tests: OngoingTest[] | undefined;

function ongoingTests(): OngoingTest[] {
  tests ??= [
    BIAS,
    ...LOW_WEIGHTS.map(({ blockLength, threshold }) =>
      weightTest('weight', blockLength, threshold, 0),
    ),
    ...LOW_WEIGHTS.map(({ blockLength, threshold, bits }) => ({
      ...weightTest('low-weight', blockLength, threshold, 32 - bits),
      positions: lowPositions(bits),
    })),
    // A counter under a weak hash shows in the top bits, within 2^24 words.
    coincidenceTest('top 16 bits of words', 16, sampling(1 / 32, 2 * WINDOW, 2 ** 24)),
    coincidenceTest('low 16 bits of words', 0, sampling(1 / 32, 2 * WINDOW)),
    ...WEIGHT_DEPENDENCE,
    GAPS,
    ...RANKS,
    ...[wholeValues(2 ** 32), TOP_16_BITS, LOW_16_BITS, LOW_8_BITS, sparseLowBits(512)].map(
      spacingTest,
    ),
  ];
  return tests;
}

/** What each ongoing test counted in some segments; `undefined` if it passed them over. */
export type SegmentCounts = (Counts | undefined)[];

/** Counts one segment of a deep test. It is a pure function, and can be run anywhere. */
export function countSegment(segment: Segment): SegmentCounts {
  return ongoingTests().map((test) => {
    const words = test.sample(segment);
    return words && { cells: test.count(words), wordsRead: words.length, segments: 1 };
  });
}

export function addCounts(totals: SegmentCounts, more: SegmentCounts): void {
  more.forEach((counts, i) => {
    const total = totals[i];
    if (!counts || !total) {
      totals[i] ??= counts;
      return;
    }
    for (let cell = 0; cell < total.cells.length; cell++) total.cells[cell] += counts.cells[cell];
    total.wordsRead += counts.wordsRead;
    total.segments += counts.segments;
  });
}

/** The results of the tests that have begun. */
export function judgeCounts(totals: SegmentCounts, valuesPerWord: number): TestResult[] {
  return ongoingTests().flatMap((test, i) => {
    const total = totals[i];
    if (!total) return [];
    const outcomes = test.conclude(total).filter((outcome) => !('reason' in outcome));
    return judge(
      { ...test, suspectBelow: STRICTER_SUSPICION },
      outcomes,
      Math.floor(total.wordsRead * valuesPerWord),
    );
  });
}

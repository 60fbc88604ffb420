// Marsaglia's birthday spacings. Several values make one point, the points are sorted, and equal
// gaps between neighbours are counted. Points on a lattice give far too many.

import { countRepeats, toSpacings } from '../../counting/repeats.js';
import { countText, expectedText } from '../../evidence.js';
import { type Measurement, poisson } from '../../measurement.js';
import { SEGMENT_WORDS } from '../../segments.js';
import { blockTest, countingTest, type StatisticalTest, sampleTest } from '../../test.js';
import { type Lane, settingOn } from '../lanes.js';

/** How values make a point, which has two halves of `digits` digits each. */
interface SpacingView {
  setting: string;
  /** A digit is (value >>> shift) & mask, and is below `base`. */
  base: number;
  shift: number;
  mask: number;
  digits: number;
  /** Only every `step`-th value is used. */
  step: number;
  /** So many points are made side by side: all their first halves, and then all their second. */
  abreast: number;
}

const bitsView = (
  setting: string,
  bits: number,
  digits: number,
  shift = 0,
  step = 1,
): SpacingView => ({
  setting,
  base: 2 ** bits,
  shift,
  mask: 2 ** bits - 1,
  digits,
  step,
  abreast: 1,
});

/** Halves three apart find LCGs as well as neighbours do, and also generators of lag 3. */
export function wholeValues(levels: number): SpacingView {
  const digits = Math.floor(32 / Math.log2(levels));
  return { setting: 'whole values', base: levels, shift: 0, mask: -1, digits, step: 1, abreast: 3 };
}

const TOP_16_BITS = bitsView('top 16 bits', 16, 2, 16);
const LOW_16_BITS = bitsView('low 16 bits', 16, 2);
const LOW_8_BITS = bitsView('low 8 bits', 8, 4);

/** Far apart, the low bits of an LCG modulo a power of two are far more regular. */
const sparseLowBits = (step: number) => bitsView(`low 4 bits, every ${step}th`, 4, 4, 0, step);

const valuesPerBlock = ({ digits, step, abreast }: SpacingView) => 2 * digits * step * abreast;

const radixOf = ({ base, digits }: SpacingView) => base ** digits;

/** Writes a key for each point of these whole blocks. */
export function writePoints(view: SpacingView, words: Uint32Array, keys: Uint32Array): void {
  const { base, shift, mask, digits, step, abreast } = view;
  const toTop = Math.clz32(radixOf(view) - 1);
  const half = digits * step;
  const factor = base | 0;
  for (let block = 0, k = 0; block < words.length; block += 2 * half * abreast) {
    for (let first = block; first < block + half * abreast; first += half) {
      let high = 0;
      let low = 0;
      for (let i = first; i < first + half; i += step) {
        high = (Math.imul(high, factor) + ((words[i] >>> shift) & mask)) | 0;
        low = (Math.imul(low, factor) + ((words[i + half * abreast] >>> shift) & mask)) | 0;
      }
      keys[k++] = low;
      keys[k++] = high << toTop;
    }
  }
}

/** The number of spacings less the number of different ones. The keys are used up. */
export function repeatedSpacings(view: SpacingView, keys: Uint32Array): number {
  toSpacings(keys, radixOf(view), Math.clz32(radixOf(view) - 1));
  return countRepeats(keys, 2);
}

/** The expected pairs of equal spacings among n points in so many places, less a term for triples. */
function meanOf(n: number, places: number): number {
  const pairs = (n * (n - 1) ** 2) / (4 * places);
  return pairs * (1 - (8 * pairs) / (9 * n));
}

const meanRepeats = (view: SpacingView, points: number) => meanOf(points, radixOf(view) ** 2);

/** The count is Poisson only while its mean is small. This many points make it 8. */
const mostPoints = (view: SpacingView) => Math.floor(Math.cbrt(32 * radixOf(view) ** 2));

function spacingOutcome(repeats: number, mean: number): Measurement {
  const evidence = `among points made of a few values, ${countText(repeats)} gaps between neighbours equalled another, ${expectedText(mean)}`;
  return { ...poisson('repeats', repeats, mean), expected: mean, evidence };
}

const NAMES = { name: 'spacings', statistics: ['repeats'] };
const FEWEST_POINTS = 12;

/** How many blocks of so many values to read. */
const blocksIn = (view: SpacingView, values: number) =>
  Math.floor(Math.min(values / valuesPerBlock(view), mostPoints(view) / view.abreast));

function spacingTest(view: SpacingView, lane: Lane, values: number, of = lane.of): StatisticalTest {
  const leastBlocks = Math.ceil(FEWEST_POINTS / view.abreast);
  return sampleTest(
    {
      ...NAMES,
      setting: settingOn(lane, view.setting),
      view: of,
      blockLength: valuesPerBlock(view),
      blocks: Math.max(leastBlocks, blocksIn(view, values)),
      leastBlocks,
      width: 2 * view.abreast,
      write: (words, keys) => writePoints(view, words, keys),
    },
    (keys) => [spacingOutcome(repeatedSpacings(view, keys), meanRepeats(view, keys.length / 2))],
  );
}

const BATCH = 1024;

/** A lagged sum gives about one extra repeat in each batch of single values longer than its lag. */
function batchTest(lane: Lane, values: number): StatisticalTest {
  const blocks = Math.max(1, Math.floor(Math.min(values, 2 ** 18) / BATCH));
  const plan = { ...NAMES, setting: settingOn(lane, `batches of ${BATCH}`), view: lane.of };
  return blockTest({ ...plan, blockLength: BATCH, blocks, leastBlocks: 1 }, () => {
    let repeats = 0;
    return {
      read(words, start, end) {
        for (let at = start; at < end; at += BATCH) {
          const sorted = words.slice(at, at + BATCH).sort();
          const spacings = sorted.map((x, i) =>
            i > 0 ? x - sorted[i - 1] : x + lane.levels - sorted[BATCH - 1],
          );
          repeats += countRepeats(spacings, 1);
        }
      },
      conclude: (batches) => [spacingOutcome(repeats, batches * meanOf(BATCH, lane.levels))],
    };
  });
}

/** Each view for which the lane has the bits. `isTop` says that the values' top bits are its own. */
export function spacingTests(lane: Lane, values: number, isTop: boolean): StatisticalTest[] {
  const { levels, fairBits } = lane;
  const tests = [spacingTest(wholeValues(levels), lane, values)];
  if (isTop && levels > 2 ** 16)
    tests.push(spacingTest(TOP_16_BITS, lane, values, ({ fractions }) => fractions));
  if (fairBits >= 16 && levels > 2 ** 16) tests.push(spacingTest(LOW_16_BITS, lane, values));
  if (fairBits >= 8 && levels > 2 ** 8) tests.push(spacingTest(LOW_8_BITS, lane, values));
  if (fairBits >= 4) tests.push(spacingTest(sparseLowBits(128), lane, values));
  if (levels >= 2 ** 29) tests.push(batchTest(lane, values));
  return tests;
}

/** On each long segment, which is four times what `standard` has. */
export function endlessSpacings(): StatisticalTest[] {
  const views = [wholeValues(2 ** 32), TOP_16_BITS, LOW_16_BITS, LOW_8_BITS, sparseLowBits(512)];
  return views.map((view) =>
    countingTest({
      ...NAMES,
      setting: `${view.setting}, long samples`,
      share: (_start, length) =>
        length > SEGMENT_WORDS ? blocksIn(view, length) * valuesPerBlock(view) : 0,
      count({ low }) {
        const points = (low.length / valuesPerBlock(view)) * view.abreast;
        const keys = new Uint32Array(2 * points);
        writePoints(view, low, keys);
        return Float64Array.of(repeatedSpacings(view, keys), meanRepeats(view, points));
      },
      conclude: ({ cells: [repeats, mean] }) => [spacingOutcome(repeats, mean)],
    }),
  );
}

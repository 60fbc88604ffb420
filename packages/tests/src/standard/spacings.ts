// Marsaglia's birthday spacings. Several values make one point, the points are sorted, and equal
// gaps between neighbours are counted. Points on a lattice give far too many.
import { countRepeats, toSpacings } from '../counting/repeats.js';
import { type Lane, settingOn } from '../input/chunk.js';
import { type Measurement, poisson } from '../measurement.js';
import { blockTest, type StatisticalTest } from '../tally.js';

/** How values make a point, which has two halves of `digits` digits each. */
export interface SpacingView {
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

/** Halves three apart find congruences as well as neighbours do, and also generators of lag 3. */
export function wholeValues(levels: number): SpacingView {
  const digits = Math.floor(32 / Math.log2(levels));
  return { setting: 'whole values', base: levels, shift: 0, mask: -1, digits, step: 1, abreast: 3 };
}

export const TOP_16_BITS = bitsView('top 16 bits', 16, 2, 16);
export const LOW_16_BITS = bitsView('low 16 bits', 16, 2);
export const LOW_8_BITS = bitsView('low 8 bits', 8, 4);

/** Far apart, the low bits of a congruence modulo a power of two are far more regular. */
export const sparseLowBits = (step: number) =>
  bitsView(`low 4 bits, every ${step}th`, 4, 4, 0, step);

export const valuesPerBlock = ({ digits, step, abreast }: SpacingView) =>
  2 * digits * step * abreast;

const radixOf = ({ base, digits }: SpacingView) => base ** digits;

/** Writes a key for each point of the whole blocks from `start` to `end`, from `keys[at]` on. */
export function writePoints(
  view: SpacingView,
  words: Uint32Array,
  start: number,
  end: number,
  keys: Uint32Array,
  at: number,
): void {
  const { base, shift, mask, digits, step, abreast } = view;
  const toTop = Math.clz32(radixOf(view) - 1);
  const half = digits * step;
  const factor = base | 0;
  for (let block = start, k = at; block < end; block += 2 * half * abreast) {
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

export const meanRepeats = (view: SpacingView, points: number) =>
  meanOf(points, radixOf(view) ** 2);

/** The count is Poisson only while its mean is small. This many points make it 8. */
export const mostPoints = (view: SpacingView) => Math.floor(Math.cbrt(32 * radixOf(view) ** 2));

export function spacingOutcome(repeats: number, mean: number): Measurement {
  return { ...poisson('repeats', repeats, mean), expected: mean };
}

const NAMES = { name: 'spacings', statistics: ['repeats'] };
const FEWEST_POINTS = 12;

function spacingTest(view: SpacingView, lane: Lane, values: number, of = lane.of): StatisticalTest {
  const blockLength = valuesPerBlock(view);
  const leastBlocks = Math.ceil(FEWEST_POINTS / view.abreast);
  const affordable = Math.min(values / blockLength, mostPoints(view) / view.abreast);
  const blocks = Math.max(leastBlocks, Math.floor(affordable));
  const plan = { ...NAMES, setting: settingOn(lane, view.setting), view: of };
  return blockTest({ ...plan, blockLength, blocks, leastBlocks }, () => {
    const keys = new Uint32Array(2 * view.abreast * blocks);
    let filled = 0;
    return {
      read(words, start, end) {
        writePoints(view, words, start, end, keys, filled);
        filled += (2 * view.abreast * (end - start)) / blockLength;
      },
      conclude: () => [
        spacingOutcome(
          repeatedSpacings(view, keys.subarray(0, filled)),
          meanRepeats(view, filled / 2),
        ),
      ],
    };
  });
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

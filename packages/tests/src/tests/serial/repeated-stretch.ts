import { bonferroni, FAILING, type Measurement } from '../../measurement.js';
import { firstValues, type StatisticalTest, type Supply, sampleTest } from '../../test.js';
import { type Lane, SAMPLE_WORDS } from '../lanes.js';

/** So many windows, and a filter of so many bits for them, stay in the cache. */
const MOST_WINDOWS = 2 ** 14;
const FILTER_BITS = 21;

/** Any odd number with well mixed bits would do. */
const HASH_BASE = 0x9e3779b1 | 0;

/** A stream that has gone back to its very start need not finish the second turn. */
const FEWEST_OF_A_TURN = 256;

interface Repeat {
  first: number;
  second: number;
  length: number;
}

/** The match of the two places, as far as it reaches either way. */
function extend(values: Uint32Array, first: number, second: number): Repeat {
  let ahead = 0;
  while (second + ahead < values.length && values[first + ahead] === values[second + ahead])
    ahead++;
  let back = 0;
  while (back < first && values[first - back - 1] === values[second - back - 1]) back++;
  return { first: first - back, second: second - back, length: back + ahead };
}

/**
 * The longest sequence found to occur twice. Windows just too long to match by chance are noted at
 * regular places, and looked up at every place. So any sequence that holds a noted window is found.
 */
function longestRepeat(values: Uint32Array, levels: number): Repeat {
  const { length } = values;
  const step = Math.ceil(length / MOST_WINDOWS);
  const window = Math.ceil(Math.log((length * length) / step) / Math.log(levels));
  const noted = new Map<number, number>();
  // A bit for the top of each noted hash spares nearly every look into the map.
  const filter = new Int32Array(2 ** (FILTER_BITS - 5));
  let leaving = 1;
  let hash = 0;
  for (let i = 0; i < window; i++) {
    leaving = Math.imul(leaving, HASH_BASE);
    hash = Math.imul((hash + values[i]) | 0, HASH_BASE);
  }

  let longest = { first: 0, second: 0, length: 0 };
  let matchedUntil = 0;
  for (let at = 0, nextNoted = 0; at + window < length; at++) {
    const cell = hash >>> (32 - FILTER_BITS);
    if (filter[cell >>> 5] & (1 << cell) && at >= matchedUntil && noted.has(hash)) {
      const repeat = extend(values, noted.get(hash) as number, at);
      if (repeat.length > longest.length) longest = repeat;
      // Looking inside a match again would take quadratic time on constant data.
      matchedUntil = repeat.second + repeat.length - window;
    }
    if (at === nextNoted) {
      nextNoted += step;
      filter[cell >>> 5] |= 1 << cell;
      if (!noted.has(hash)) noted.set(hash, at);
    }
    hash = Math.imul((hash - Math.imul(values[at], leaving) + values[at + window]) | 0, HASH_BASE);
  }
  return longest;
}

function measure(values: Uint32Array, levels: number): Measurement {
  const { first, second, length } = longestRepeat(values, levels);
  const pairs = (values.length * (values.length - 1)) / 2;
  const result = bonferroni('length', length, levels ** -length, pairs);
  if (result.right >= FAILING) return result;
  const where = `from values ${(first + 1).toLocaleString('en')} and ${(second + 1).toLocaleString('en')}`;
  const found = {
    ...result,
    where,
    evidence: `${length.toLocaleString('en')} values in a row came twice, ${where}`,
  };
  if (second + length < values.length) return found;
  // It repeats to the very end. A divisor of the distance may be the true period.
  const repeatsAfter = (period: number) =>
    extend(values, first, first + period).length >= values.length - first - period;
  let period = 1;
  while ((second - first) % period !== 0 || !repeatsAfter(period)) period++;
  // A short sequence that comes again at the end is no sign of a cycle, nor is a last run of equal values.
  const fewest = first === 0 ? Math.min(period, FEWEST_OF_A_TURN) : period > 1 ? period : first / 2;
  if (length < fewest) return found;
  const start = extend(values, first, first + period).first;
  const claims = [{ turn: values.slice(start, start + period), start }];
  return { ...found, structure: [{ kind: 'cycle', length: period, start }], claims };
}

/** Whether a sequence of values occurs twice, as when a generator cycles or a file was pasted twice. */
export function repeatedStretchTests(
  lane: Lane,
  values: number,
  isTop: boolean,
): StatisticalTest[] {
  const plan = {
    name: 'repeated-stretch',
    statistics: ['length'],
    view: lane.of,
    ...firstValues(values),
  };
  return isTop ? [sampleTest(plan, (sample) => [measure(sample, lane.levels)])] : [];
}

/** The same for values with a model. Two of them match no more often than its likeliest one comes. */
export function repeatedModelledTests({ model, values }: Supply): StatisticalTest[] {
  const levels = 1 / (model?.maxProbability ?? 1);
  // Where nearly all values are the same, a match would have to be longer than most samples.
  if (levels < 1.1) return [];
  return repeatedStretchTests(
    { levels, fairBits: 0, of: ({ low }) => low },
    Math.min(values, SAMPLE_WORDS),
    true,
  );
}

import { binaryWidth, type Chunk } from '../input/chunk.js';
import { binomialTails } from '../laws/binomial.js';
import { type Measurement, mostExtreme } from '../measurement.js';
import type { Supply } from '../quick.js';
import { blockTest, cheapTest, FEWEST_VALUES, type StatisticalTest } from '../tally.js';

const LARGEST_MODULUS = 16;

/** Each modulus up to 16 divides one of these. */
const COARSE = 5040;
const FINE = 143;

function residueCounter() {
  const coarse = new Float64Array(COARSE);
  const fine = new Float64Array(FINE);
  const carry = 2 ** 32 % (COARSE * FINE);
  const read = ({ low, high }: Chunk, start = 0, end = low.length) => {
    const values = high ? low.map((word, i) => (high[i] * carry + word) % (COARSE * FINE)) : low;
    for (let i = start; i < end; i++) {
      coarse[values[i] % COARSE]++;
      fine[values[i] % FINE]++;
    }
  };
  const countsModulo = (modulus: number) => {
    const counts = new Float64Array(modulus);
    (COARSE % modulus === 0 ? coarse : fine).forEach((count, residue) => {
      counts[residue % modulus] += count;
    });
    return counts;
  };
  return { read, countsModulo };
}

/** The residue class whose count is furthest from its due. Each count is exactly binomial. */
function worstClass(
  countsModulo: (modulus: number) => Float64Array,
  levels: number,
  count: number,
): Measurement {
  const classes = [];
  for (let modulus = 2; modulus <= Math.min(levels, LARGEST_MODULUS); modulus++) {
    for (const [residue, hits] of countsModulo(modulus).entries()) {
      const chance = Math.ceil((levels - residue) / modulus) / levels;
      const { left, right } = binomialTails(count, hits, chance);
      classes.push({ modulus, ratio: hits / (count * chance), tail: 2 * Math.min(left, right) });
    }
  }
  const { modulus, ratio, tail } = classes.reduce((a, b) => (b.tail < a.tail ? b : a));
  return {
    ...mostExtreme('count over its due', ratio, tail, classes.length),
    where: `modulo ${modulus}`,
  };
}

/** Whether the values' remainders are even, for each divisor up to 16. */
export function residueTest({ exactLevels, values }: Supply, most: number): StatisticalTest {
  const names = { name: 'residues', statistics: ['count over its due'] };
  const newReader = () => {
    const { read, countsModulo } = residueCounter();
    return { read, conclude: (count: number) => [worstClass(countsModulo, exactLevels, count)] };
  };
  // Binary values have the bias of their bits read to the end. For others, this test does that.
  if (binaryWidth(exactLevels) === undefined) return cheapTest(names, values, newReader);
  const plan = {
    ...names,
    blockLength: 1,
    blocks: Math.max(FEWEST_VALUES, most),
    leastBlocks: FEWEST_VALUES,
  };
  return blockTest({ ...plan, view: ({ low }) => low }, () => {
    const { read, conclude } = newReader();
    return { read: (_words, start, end, chunk) => read(chunk as Chunk, start, end), conclude };
  });
}

// The papers' tests look at the top bits of a value. These turn them on the lowest.
import { fairBitsOf, shifter } from '../input/chunk.js';
import { frequencyTest } from '../papers/harada.js';
import { shiftedWeightTest } from '../papers/weight.js';
import type { Supply } from '../quick.js';
import { FEWEST_VALUES, type StatisticalTest } from '../tally.js';

const MOST_FOR_FREQUENCY = 2 ** 21;
const MOST_FOR_WEIGHT = 2 ** 25;

/** The `count` bit positions from `lowest` up. */
export const lowPositions = (count: number, lowest = 0) =>
  Array.from({ length: count }, (_, i) => lowest + i);

/** Single values, pairs or triples of as many low bits as give each cell ten counts, at most 4,096 cells. */
function lowFrequencyTest(
  dimension: number,
  fairBits: number,
  values: number,
  lowestBit = 0,
): StatisticalTest {
  const affordable = Math.floor(Math.log2(values / dimension / 10) / dimension);
  const bits = Math.max(1, Math.min(fairBits, 12 / dimension, affordable));
  const leastValues = Math.max(FEWEST_VALUES, 10 * dimension * 2 ** (bits * dimension));
  const test = frequencyTest({
    dimension,
    cells: 2 ** bits,
    leastValues,
    values: Math.max(leastValues, values),
  });
  const raised = shifter(32 - bits, 0);
  const setting = `${['singles', 'pairs', 'triples'][dimension - 1]} of ${bits} ${bits > 1 ? 'bits' : 'bit'}`;
  return {
    ...test,
    name: 'low-frequency',
    setting,
    positions: lowPositions(bits, lowestBit),
    view: ({ low }) => raised(low),
  };
}

/** The two weight tests of `quick`, on the lowest bit and the lowest two. */
export const LOW_WEIGHTS = [
  { blockLength: 2048, threshold: 1 / 2, bits: 1 },
  { blockLength: 256, threshold: 1 / 4, bits: 2 },
];

export function lowBitTests({ exactLevels, unusedLowBits, values }: Supply): StatisticalTest[] {
  const fairBits = fairBitsOf(exactLevels);
  // With so few levels, the low bits are the top bits.
  if (fairBits === 0 || exactLevels <= 4) return [];
  const frequencies = [1, 2, 3].map((dimension) =>
    lowFrequencyTest(dimension, fairBits, Math.min(values, MOST_FOR_FREQUENCY), unusedLowBits),
  );
  const weights = LOW_WEIGHTS.filter(({ bits }) => bits <= fairBits).map(
    ({ blockLength, threshold, bits }): StatisticalTest => {
      const blocks = Math.max(256, Math.floor(Math.min(values, MOST_FOR_WEIGHT) / blockLength));
      const test = shiftedWeightTest(
        { blockLength, threshold, blocks, leastBlocks: 256 },
        32 - bits,
      );
      return {
        ...test,
        name: 'low-weight',
        positions: lowPositions(bits, unusedLowBits),
        view: ({ low }) => low,
      };
    },
  );
  return [...frequencies, ...weights];
}

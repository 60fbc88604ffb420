// The papers' tests look at the top bits of a value. These turn them on the lowest.
import { fairBitsOf } from '@prng/core/integers';
import { shifter } from '../../counting/vectors.js';
import { FEWEST_VALUES, type StatisticalTest, type Supply } from '../../test.js';
import { frequencyTest } from '../frequency/grid.js';
import { endlessWeightTest, sizedWeightTest, WEIGHTS } from '../serial/weight.js';

const MOST_FOR_FREQUENCY = 2 ** 21;
const MOST_FOR_WEIGHT = 2 ** 25;

/** The `count` bit positions from `lowest` up. */
const lowPositions = (count: number, lowest = 0) =>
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

/** With four levels or fewer, the low bits are the top bits. */
const lowBitsOf = ({ exactLevels }: Supply) => (exactLevels > 4 ? fairBitsOf(exactLevels) : 0);

export function lowFrequencyTests(supply: Supply): StatisticalTest[] {
  const values = Math.min(supply.values, MOST_FOR_FREQUENCY);
  const dimensions = lowBitsOf(supply) > 0 ? [1, 2, 3] : [];
  return dimensions.map((dimension) =>
    lowFrequencyTest(dimension, lowBitsOf(supply), values, supply.unusedLowBits),
  );
}

/** The two weight tests of `quick`, on the lowest bit and the lowest two. */
export function lowWeightTests(supply: Supply): StatisticalTest[] {
  return WEIGHTS.filter(({ bits }) => bits <= lowBitsOf(supply)).map(({ bits, ...size }) => ({
    ...sizedWeightTest(Math.min(supply.values, MOST_FOR_WEIGHT), size, 32 - bits),
    name: 'low-weight',
    positions: lowPositions(bits, supply.unusedLowBits),
    view: ({ low }) => low,
  }));
}

export function endlessLowWeights(): StatisticalTest[] {
  return WEIGHTS.map(({ bits, ...size }) => ({
    ...endlessWeightTest(size, 32 - bits),
    name: 'low-weight',
    positions: lowPositions(bits),
  }));
}

// Whether some sum of bits from nearby values is constant, though no single bit need be linear.
//
// Each row of a matrix holds chosen bits of a window of values, and the next row those of the window one
// value on. Any one sum of columns is a fair coin in each row, since each row brings it a new bit. So
// with 64 more rows than columns, chance makes some sum constant less than once in 2^64 times.
import { rankOf } from '../../counting/rank.js';
import { bonferroni, type Measurement } from '../../measurement.js';
import type { RankStructure } from '../../structure.js';
import type { StatisticalTest, Supply } from '../../test.js';
import { bitsText } from '../bits-text.js';
import { bitsFrom } from '../columns.js';
import { type WholeValues, wholeValueTests, wordsPerValue } from '../whole-values.js';

const SPARE_ROWS = 64;

/** Fewer bits of each value reach further back. Carries move upwards, so low bits are the simplest. */
function choicesOf(bits: number): { chosen: number[]; columns: number }[] {
  const all = Array.from({ length: bits }, (_, bit) => bit);
  const lowest = (count: number) => all.filter((bit) => bit % 32 < count);
  return [
    // Of one word, a single bit is left to `bit-recurrence`.
    ...(bits > 32 ? [{ chosen: lowest(1), columns: 512 }] : []),
    { chosen: lowest(4), columns: 1024 },
    { chosen: all, columns: 1024 },
  ];
}

/** How many independent sums of the chosen bits are constant, over windows of the length that it gives. */
function constantSums({ words, bits }: WholeValues, chosen: number[], mostColumns: number) {
  const step = wordsPerValue(bits);
  const window = Math.floor(
    Math.min(mostColumns / chosen.length, (words.length / step - SPARE_ROWS) / (chosen.length + 1)),
  );
  const columns = window * chosen.length;
  const rows = columns + SPARE_ROWS;
  if (window < 1) return { window, sums: 0, values: 0 };

  const values = rows + window;
  const packed = new Uint32Array(Math.ceil((values * chosen.length) / 32));
  for (let i = 0, at = 0; i < values; i++) {
    for (const bit of chosen) {
      packed[at >> 5] |= ((words[i * step + (bit >> 5)] >>> bit) & 1) << at;
      at++;
    }
  }
  const width = Math.ceil(columns / 32);
  const matrix = new Int32Array(rows * width);
  for (let row = 0; row < rows; row++) {
    // The difference from the first window is zero in a sum that is constant.
    for (let i = 0; i < width; i++)
      matrix[row * width + i] = bitsFrom(packed, (row + 1) * chosen.length + 32 * i) ^ packed[i];
    matrix[(row + 1) * width - 1] &= -1 >>> (32 * width - columns);
  }
  return { window, sums: columns - rankOf(matrix, width), values };
}

const STATISTIC = 'constant sums';

function measure(sample: WholeValues, { unusedLowBits = 0, isStrict }: Supply): Measurement {
  const choices = choicesOf(sample.bits);
  for (const { chosen, columns } of choices) {
    const { window, sums, values } = constantSums(sample, chosen, columns);
    if (sums === 0) continue;
    const bits = chosen.map((bit) => bit + unusedLowBits);
    const structure: RankStructure[] = [{ kind: 'rank', bits, window, values }];
    const evidence = `some xor of ${bitsText(bits)} from ${window} successive values was the same at all ${values - window + 1} places`;
    return {
      ...bonferroni(STATISTIC, sums, 2 ** -SPARE_ROWS, choices.length),
      structure,
      evidence,
      harmless: !isStrict,
    };
  }
  return bonferroni(STATISTIC, 0, 1, 1);
}

export function linearSumTests(supply: Supply): StatisticalTest[] {
  const plan = { name: 'binary-rank', statistics: [STATISTIC], most: 4096 };
  return wholeValueTests(supply, plan, (sample) => [measure(sample, supply)]);
}

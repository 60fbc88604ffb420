import { integerIn } from '@prng/core/engine';
import { berlekampMassey } from '@prng/gf2/algebra';
import { chiSquare, measured } from '../../measurement.js';
import { eachBlock } from '../../pooling.js';
import { normalTails } from '../../special/gamma.js';
import { blockTest, type StatisticalTest } from '../../test.js';

/**
 * The number and sizes of the jumps in the linear complexity of the values' top bits. Every
 * generator that is linear over GF(2) fails it, once `values` is well over twice its state's bits.
 */
export function linearComplexityTest(values = 50_000): StatisticalTest {
  const n = integerIn(values, 'the number of values', 1000, 2 ** 24);
  const statistics = ['jump count', 'jump sizes'];
  const mean = n / 4 + (4 + (n % 2)) / 12;
  const deviation = Math.sqrt(n / 8 - (2 - (n % 2)) / (9 - (n % 2)));
  const classes = Math.floor(Math.log2(mean / 10));
  const pmf = Array.from({ length: classes }, (_, i) => 2 ** -Math.min(i + 1, classes - 1));
  return blockTest({ name: 'linear-complexity', statistics, blockLength: n, blocks: 1 }, () =>
    eachBlock(n, (block) => {
      const { jumps } = berlekampMassey(block.map((word) => word >>> 31));
      const sizes = new Int32Array(classes);
      for (const size of jumps) sizes[Math.min(size, classes) - 1]++;
      return [
        measured(statistics[0], jumps.length, normalTails((jumps.length - mean) / deviation)),
        jumps.length
          ? chiSquare(statistics[1], sizes, pmf)
          : { statistic: statistics[1], reason: 'there are no jumps' },
      ];
    }),
  );
}

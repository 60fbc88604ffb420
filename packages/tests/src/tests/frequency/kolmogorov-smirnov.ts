import { eachBlock, fitUniform } from '../../pooling.js';
import { blockTest, type StatisticalTest } from '../../test.js';
import { checkSize, type TestSize } from '../size.js';

/**
 * Whether values are uniform: single on one block, double on several, and triple when repeated
 * (Matsumoto and Kurita 1992, section 4.2).
 */
export function kolmogorovSmirnovTest(size: TestSize): StatisticalTest {
  const checked = checkSize(size, 1);
  const { blockLength } = checked;
  const names = { name: 'kolmogorov-smirnov', setting: `N=${blockLength}`, statistics: ['K'] };
  return blockTest({ ...names, ...checked }, () => {
    const values = new Float64Array(blockLength);
    return eachBlock(blockLength, (block) => {
      for (let i = 0; i < blockLength; i++) values[i] = (block[i] + 0.5) / 2 ** 32;
      return fitUniform(values);
    });
  });
}

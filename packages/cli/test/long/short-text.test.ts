import { sampleOf } from '@prng/test-kit/variates';
import { expect, test } from 'vitest';
import { commandLine } from '../run.js';

const { lines, write } = commandLine();

write(
  'die.txt',
  sampleOf('die', 6000, (u) => (u() < 0.25 ? 6 : 1 + Math.floor(5 * u()))).join('\n'),
);

test.each([
  ['report randu', '15 planes'],
  ['report java', 'LCG'],
  ['report --input die.txt', '6 came'],
  ['test randu', 'bit 0'],
])('%s fits in 40 lines, with its cause in view', (args, cause) => {
  const text = lines(args);
  expect(text.length).toBeLessThanOrEqual(40);
  expect(text.slice(-24).join(' ').replace(/\s+/g, ' ')).toMatch(new RegExp(`Verdict: .*${cause}`));
  expect(lines(`${args} --verbose`).length).toBeGreaterThan(40);
});

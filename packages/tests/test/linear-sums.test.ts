import { goodWords } from '@prng/test-kit/good-source';
import { expect, test } from 'vitest';
import { runTests } from '../src/index.js';
import { resultsOnSegment } from './endless.js';
import { crossedRotatedSum, crossedSum, rotatedSum } from './subtle.js';

const rotl = (x, by) => (x << by) | (x >>> (32 - by));
const rankTest = (words) => runTests(words, { only: 'binary-rank', bits: 32 });

/** Good words, of which each after the first `lag` is changed by what came before. */
function changed(count, lag, change) {
  const x = goodWords('linear sums', count);
  for (let n = lag; n < count; n++) x[n] = change(x, n);
  return x;
}

const withLowestBit = (word, bit) => (word & ~1) | (bit & 1);

// The terms follow from each rule, since the lowest bit of a sum is the xor of the lowest bits.
test.each([
  ['0@0 21@1 0@32', () => rotatedSum(8512)],
  ['0@0 21@1 0@255', () => rotatedSum(8512, 255)],
  ['0@0 0@13 0@19 0@32 21@32', () => crossedSum(8512)],
  ['0@0 21@1 0@13 21@14 0@32', () => crossedRotatedSum(8512)],
])('the xor of the bits %s is named, and fails the default battery in 34 kB', (terms, make) => {
  const { verdict, structure } = runTests(make(), { bits: 32 });
  expect(verdict).toBe('fail');
  expect(structure[0].terms.map(({ bit, lag }) => `${bit}@${lag}`).join(' ')).toBe(terms);
});

test('a sum with two terms at each position is still seen to have few', () => {
  const x = goodWords('even terms', 8512);
  for (let n = 0; n < x.length; n++) {
    const sum = n < 90 ? x[n] : x[n - 90] ^ (x[n - 1] >>> 9) ^ (x[n - 60] >>> 9);
    x[n] = withLowestBit(x[n], sum);
  }
  expect(rankTest(x)).toMatchObject({ verdict: 'fail', structure: [{ terms: { length: 4 } }] });
});

test('the lowest four bits are followed further back', () => {
  const x = changed(2 ** 14, 2000, (x, n) => withLowestBit(x[n], x[n - 2000] ^ (x[n - 7] >>> 3)));
  expect(rankTest(x)).toMatchObject({
    verdict: 'fail',
    structure: [{ bits: [0, 3], window: 2001 }],
  });
});

test('the lowest bits of the two halves of wide values are followed further still', () => {
  const halves = changed(2 ** 15, 6000, (x, n) =>
    n % 2 ? x[n] : withLowestBit(x[n], x[n - 6000] ^ x[n - 9]),
  );
  expect(runTests(new BigUint64Array(halves.buffer), { only: 'binary-rank' })).toMatchObject({
    verdict: 'fail',
    structure: [{ bits: [0, 32], window: 3001 }],
  });
});

test.each([
  [16, 'fail'],
  [17, 'pass'],
])('a sum of %i bits is structure, with the verdict %s', (terms, verdict) => {
  const x = changed(8512, terms, (x, n) => {
    let sum = 0;
    for (let lag = 1; lag < terms; lag++) sum ^= x[n - lag] >>> lag;
    return withLowestBit(x[n], sum);
  });
  expect(rankTest(x)).toMatchObject({ verdict, structure: [{ kind: 'rank' }] });
});

test.each([
  ['one linear bit', changed(8512, 55, (x, n) => x[n - 55] + x[n - 24])],
  ['a register of 3,200 bits', changed(4096, 100, (x, n) => x[n - 100] ^ rotl(x[n - 37], 5))],
  ['values too few to show linear bits', rotatedSum(4095)],
])('a short sum is only structure for %s', (_name, words) => {
  expect(rankTest(words)).toMatchObject({ verdict: 'pass', structure: [{ kind: 'rank' }] });
});

test('a linear bit does not excuse a short sum of others', () => {
  const x = changed(8512, 17, (x, n) => {
    const linear = (x[n - 17] ^ x[n - 5]) & 1;
    const summed = (x[n - 140] ^ (x[n - 3] >>> 9)) & 32;
    return (x[n] & ~33) | linear | summed;
  });
  expect(rankTest(x)).toMatchObject({ verdict: 'fail', structure: [{ bits: [5, 14] }] });
});

function widerVerdict(words, start) {
  const results = resultsOnSegment('binary-rank', words, start);
  return results.find(({ setting }) => setting.startsWith('windows'))?.verdict;
}

test('the windows of deep widen as the stream grows', () => {
  const words = rotatedSum(2 ** 16, 1000);
  const verdicts = [19, 20, 22, 24].map((power) => widerVerdict(words, 2 ** power));
  expect(verdicts).toEqual([undefined, 'pass', undefined, 'fail']);
});

test.each([
  ['one linear bit', (x, n) => x[n - 400] + x[n - 173]],
  ['a register', (x, n) => x[n - 400] ^ rotl(x[n - 173], 5)],
])('the wider windows pass over %s', (_name, rule) => {
  // These are too few to show the recurrence of one bit of the register.
  expect(widerVerdict(changed(17_000, 400, rule), 2 ** 20)).toBe('pass');
});

import { createRandom } from '@prng/random';
import { fisherYates, sampleOf } from '@prng/test-kit/variates';
import { testStream } from '@prng/tests';
import { expect, test } from 'vitest';
import { inspect, report } from '../src/index.js';

const limit = 1000;
const TALLY = { heads: 520, tails: 480 };

test.each([
  [{ only: 'runs' }, /only.*runs.* does not apply to a table of counts/],
  [{ only: [] }, /names no test/],
  [{ battery: 'small' }, /small.* does not apply to a table of counts/],
  [{ battery: 'deep' }, /deep.* does not apply to a table of counts/],
  [{ limit }, /`limit` does not apply/],
  [{ weight: { blockLength: 64, threshold: 0.5 } }, /`weight` does not apply/],
  [{ expect: 'dice:d2', bits: 1 }, /states the range too/],
  [{ expect: 'shuffle' }, /cannot be given as counts/],
])('counts refuse %j', async (options, message) => {
  await expect(report(TALLY, { counts: true, ...options })).rejects.toThrow(message);
});

test('counts honour the options that fit them, and can be inspected', async () => {
  const plain = await report(TALLY, { counts: true });
  expect(await report(TALLY, { counts: true, only: 'fit', battery: 'standard' })).toEqual(plain);
  expect((await inspect(TALLY, { counts: true })).period).toBeNull();
});

test("@prng/random's object is judged as its generator, also from a function of a seed", async () => {
  const { results } = await report(createRandom(1).generator, { limit });
  expect((await report(createRandom(1), { limit })).results).toEqual(results);
  const made = await report((seed) => createRandom(seed), { limit });
  expect([made.call, made.results]).toEqual(['f(1).generator', results]);
  expect((await report(createRandom(1), { limit, expect: 'normal' })).call).toBe('rng.normal()');
});

test('a good generator does not excuse the object that holds it', async () => {
  const random = createRandom(1);
  const squared = () => random.float() ** 2;
  expect((await report({ ...random, next: squared }, { limit })).verdict).toBe('fail');
  await expect(report({ ...random, roll: squared }, { limit })).rejects.toThrow(
    /say which is meant/,
  );
});

test("a stream's fields are read once, when its first batch has come", async () => {
  const shuffles = sampleOf('late', 200, (u) => fisherYates(u, 5));
  const stream = {};
  stream.batches = (function* () {
    stream.expect = 'shuffle';
    yield shuffles.slice(0, 100);
    stream.expect = 'normal';
    yield shuffles.slice(100);
  })();
  const { value } = await testStream(stream).next();
  expect(value.result.results[0]).toMatchObject({ test: 'shuffle', valuesRead: 200 });
});

test('the time ends a deep report on a source that never gives its first value', async () => {
  const stalled = { [Symbol.asyncIterator]: () => ({ next: () => new Promise(() => {}) }) };
  expect((await report(stalled, { battery: 'deep', time: 0.05 })).verdict).toBe('skipped');
});

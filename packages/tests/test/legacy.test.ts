// The deprecated functions still give what the current ones do.
import { lastResultOn, resultsOn } from '@prng/test-kit/batteries';
import { goodWords } from '@prng/test-kit/good-source';
import { expect, test } from 'vitest';
import { deepTests, TestSession, testChunks } from '../src/index.js';

const chunks = [goodWords('first', 700), goodWords('second', 900)];

test.each([{ bits: 32, limit: 1000 }, { battery: 'deep' }])(
  'testChunks with %j',
  async (options) => {
    expect(await testChunks(chunks, options)).toMatchObject(await lastResultOn(chunks, options));
  },
);

test('deepTests gives a result at each length', async () => {
  const steps = [];
  for await (const step of deepTests(chunks)) steps.push(step);
  const expected = await resultsOn(chunks, { battery: 'deep' });
  expect(steps).toMatchObject(expected.map(({ result, bytes }) => ({ ...result, bytes })));
});

test('a session refuses an empty range at once', () => {
  expect(() => new TestSession({ range: { min: 6, max: 1 } })).toThrow(/lower to a higher/);
});

test('a cheap test goes on after the session is done, and a finished session takes no more', () => {
  const session = new TestSession({ only: 'bit-bias' });
  for (let i = 0; !session.done; i++) session.push(goodWords(`long ${i}`, 2 ** 22));
  session.push(new Uint32Array(2 ** 16));
  expect(session.finish().results[0]).toMatchObject({ verdict: 'fail', valuesRead: session.count });
  expect(() => session.push([1])).toThrow(/has finished/);
});

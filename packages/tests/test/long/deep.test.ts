import { pcg32 } from '@prng/lcg';
import { uniformsOf } from '@prng/test-kit/variates';
import { mt19937_64 } from '@prng/tgfsr';
import { expect, test } from 'vitest';
import { generatorStream, testStream } from '../../src/index.js';

test.each([
  ['pcg32', pcg32],
  ['mt19937_64', mt19937_64],
])('segments of %s that are made apart are those of its stream', async (_name, create) => {
  const { seek, ...once } = generatorStream(create(1));
  const resultOn = async (stream) => {
    const trials = [];
    const options = { battery: 'deep', limit: 2 ** 22 + 70_001 };
    for await (const trial of testStream(stream, options)) trials.push(trial);
    return trials.at(-1).result;
  };
  expect(await resultOn(generatorStream(create(1)))).toEqual(await resultOn(once));
});

test('deep goes on until a slight fault shows', async () => {
  const u = uniformsOf('deep');
  function* batches() {
    for (;;) yield Float64Array.from({ length: 65536 }, () => Number(u() < 0.3012));
  }
  const verdicts = [];
  for await (const { result } of testStream(
    { batches: batches() },
    { battery: 'deep', expect: 'binomial:n=1,p=0.3', maxBytes: 2 ** 27 },
  )) {
    verdicts.push(result.verdict);
  }
  expect([verdicts[0], verdicts.at(-1)]).toEqual(['pass', 'fail']);
});

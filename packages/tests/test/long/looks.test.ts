import { java, minstd, pcg64 } from '@prng/lcg';
import { GOOD_KINDS, goodWords } from '@prng/test-kit/good-source';
import { scaled, swept } from '@prng/test-kit/simulation';
import { expect, test } from 'vitest';
import { generatorStream, runTests, testStream } from '../../src/index.js';
import { expectHonestTails } from '../tails.js';

async function trialsOf(stream, options) {
  const trials = [];
  for await (const trial of testStream(stream, options)) trials.push(trial);
  return trials;
}

test.each(swept(Object.entries(GOOD_KINDS)))(
  'a test that has finished on fewer %s gives what it would give again',
  async (kind, { make, options }) => {
    const values = make(`again ${kind}`, 2 ** 20 + 2 ** 17);
    const stream = { batches: [values], isFinite: true, ...options };
    const looking = await trialsOf(stream, { looks: true });
    expect(looking).toHaveLength(4);
    expect(looking.at(-1).result).toEqual(runTests(values, options));

    // `deep` differs only in what it makes of structure, of which good values have none.
    const { results } = runTests(values.subarray(0, 2 ** 20), options);
    const deep = await trialsOf(stream, { battery: 'deep', limit: 2 ** 20 });
    expect(deep.at(-1).result.results.slice(0, results.length)).toEqual(results);
  },
);

test.each([java, minstd, pcg64])(
  'looks leave the last result of generator %# as it is',
  async (create) => {
    const limit = 2 ** 19;
    const trials = await trialsOf(generatorStream(create(1)), { looks: true, limit });
    expect(trials.at(-1).result).toEqual(runTests(create(1), { limit }));
  },
);

test('the p-values of each look are honest, and none rejects', async () => {
  const runs = [];
  for (let seed = 0; seed < scaled(30); seed++) {
    const batches = [goodWords(`honest looks ${seed}`, 2 ** 20 + 1)];
    runs.push((await trialsOf({ batches }, { looks: true })).slice(0, 3));
  }
  expect(runs.flat().map(({ look }) => look.rejects)).not.toContain(true);
  for (const look of [0, 1, 2]) expectHonestTails(runs.map((trials) => trials[look].result));
});

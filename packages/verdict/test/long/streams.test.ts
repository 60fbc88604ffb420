import { createRandom } from '@prng/random';
import { goodFloats, goodWords, inTurn } from '@prng/test-kit/good-source';
import { scaled } from '@prng/test-kit/simulation';
import { expect, test } from 'vitest';
import { listGenerators } from '../../src/generators.js';
import { parseGenerator, report, runBattery } from '../../src/index.js';

const codesOf = async (source, options) =>
  (await runBattery(source, { limit: 200, ...options })).warningCodes;

/** LCGs are left out: their seed is their state, so their streams do depend on each other. */
const SOUND = listGenerators().filter(({ name }) => /^(xo|pcg|mt|t+\d)/.test(name));

test.each(SOUND)('$name gets no warning on its streams, from any first seed', async ({ name }) => {
  const create = parseGenerator(name);
  for (const first of [0, 8, 1000, 2 ** 31]) {
    expect(await codesOf((seed) => create(first + seed))).not.toContain('related-streams');
  }
});

test.each([
  ['floats', (random) => random.float, undefined],
  ['dice', (random) => () => random.int(1, 6), undefined],
  ['normal variates', (random) => () => random.normal(0, 1), 'normal'],
  ['shuffles', (random) => () => random.shuffle([1, 2, 3, 4, 5]), 'shuffle'],
])('forks that give %s get no warning', async (_name, drawOf, expectation) => {
  for (let root = 0; root < scaled(25); root++) {
    const fork = (seed) => drawOf(createRandom(root).fork(seed));
    expect(await codesOf(fork, { expect: expectation })).toEqual([]);
  }
});

// Each flaw grows from unseen to plain, and so passes the point at which it only just fails.
test.each([
  ['a bias', (u, _before, flaw) => u ** (1 + flaw)],
  ['values that stick', (u, before, flaw) => ((u * 1024) % 1 < flaw / 8 ? before : u)],
  [
    'a pull towards the last value',
    (u, before, flaw) => ((u * 1024) % 1 < flaw ? (Math.floor(2 * before) + u) / 2 : u),
  ],
])('%s within independent streams is not taken for a relation', async (name, change) => {
  const runs = scaled(100);
  for (let run = 0; run < runs; run++) {
    const flawed = (seed) => {
      const next = inTurn(goodFloats(`${name} ${run} ${seed}`, seed <= 8 ? 9000 : 100));
      let before = 0.5;
      return () => {
        before = change(next(), before, (0.4 * run) / runs);
        return before;
      };
    };
    expect(await codesOf(flawed), `run ${run}`).not.toContain('related-streams');
  }
});

test.each(['xoshiro256pp', 'xoshiro128pp', 'pcg64'])('eight streams of %s pass', async (name) => {
  expect((await report(name, { streams: 8 })).summary.headline).toContain('no flaw was found');
});

test("the seeds 1 to 8 of pcg32 have the chi-square of triples that a plain C program's have", async () => {
  const { verdict, results } = await runBattery('pcg32', { streams: 8, only: 'triples' });
  expect(verdict).toBe('fail');
  expect(results[0].value).toBeCloseTo(38485.560237, 4);
});

test.each(['small', 'quick', 'deep'])('masked streams are rejected by %s', async (battery) => {
  const words = goodWords('masked', 2 ** 22 + 1);
  const masked = (seed) => {
    const [mask] = goodWords(seed, 1);
    const next = inTurn(words);
    return () => (next() ^ mask) >>> 0;
  };
  expect((await runBattery(masked, { streams: 4, battery, limit: 2 ** 24 })).verdict).toBe('fail');
});

test.each(['xoshiro256pp', 'xoshiro128pp'])(
  'deep makes the segments of the streams of %s apart, as they are in order',
  async (name) => {
    const create = parseGenerator(name);
    const wide = create(1).range.max > 2n ** 32n;
    const count = 2 ** 22 + 2 ** 21 + 1000;
    const values = wide ? new BigUint64Array(count) : new Uint32Array(count);
    const generators = [1, 2, 3].map((seed) => create(seed));
    for (let i = 0; i < count; i++) {
      values[i] = wide ? generators[i % 3].nextNative() : generators[i % 3].nextUint32();
    }
    const options = { battery: 'deep', limit: count };
    const named = await runBattery(name, { ...options, streams: 3 });
    expect(named.results).toEqual((await runBattery(values, options)).results);
  },
);

import { defineGenerator } from '@prng/core';
import { goodFloats, goodWords, inTurn } from '@prng/test-kit/good-source';
import { expect, test } from 'vitest';
import { parseGenerator, report, runBattery } from '../src/index.js';

const SHARED = goodWords('shared by all seeds', 70_000);
const keyOf = (seed) => goodWords(`key ${seed}`, 1)[0];

/** Code whose stream is the shared one, changed by a key that the seed gives. */
const keyed = (change) => (seed) => {
  const [next, key] = [inTurn(SHARED), keyOf(seed)];
  return () => change(next(), key);
};

const masked = keyed((word, key) => ((word ^ key) >>> 0) / 2 ** 32);
const independent = (seed) => inTurn(goodFloats(`own ${seed}`, seed > 1 ? 9000 : 140_000));

const codesOf = async (source, options) =>
  (await runBattery(source, { limit: 200, ...options })).warningCodes;

const mapped = (make, change) => (seed) => {
  const next = make(seed);
  return () => change(next());
};

test.each([
  ['a mask', masked],
  ['an offset', keyed((word, key) => ((word + key) >>> 0) / 2 ** 32)],
  ['a rotation', keyed((word, key) => ((word << key) | (word >>> -key)) >>> 0)],
  ['an odd factor', keyed((word, key) => Math.imul(word, key | 1) >>> 0)],
  ['a mask, as dice', mapped(masked, (u) => 1 + Math.floor(6 * u))],
  [
    'a mask, as exponential variates',
    mapped(masked, (u) => -Math.log1p(-u)),
    { expect: 'exponential' },
  ],
  [
    'a mask, as words',
    mapped(masked, (u) => ['north', 'east', 'south', 'west'][Math.floor(4 * u)]),
  ],
  [
    'a mask, and that have a flaw of their own',
    mapped(masked, (u) => ((u * 2 ** 32) | 1) >>> 0),
    { bits: 32 },
  ],
  ['a mask, with several seeds', (a, b) => masked(a ^ b)],
])('streams that differ only by %s are related', async (_name, source, options) => {
  expect(await codesOf(source, options)).toContain('related-streams');
});

test('integers whose range the few values of the check leave unclear are still compared', async () => {
  const integers = mapped(masked, (u) => 1234 + Math.floor(7777 * u));
  expect(await codesOf(integers, { limit: 65536 })).toContain('related-streams');
});

test.each([
  ['are sound', independent],
  ['are each biased', mapped(independent, (u) => u ** 2)],
  ['each have a stuck bit', mapped(independent, (u) => ((u * 2 ** 32) | 1) >>> 0), { bits: 32 }],
  [
    'each have a bit that is seldom 1',
    mapped(independent, (u) => ((u * 2 ** 32) & (u < 0.005 ? -1 : -2)) >>> 0),
    { bits: 32 },
  ],
])('independent streams that %s are not related', async (_name, source, options) => {
  expect(await codesOf(source, options)).not.toContain('related-streams');
});

test('a flaw of their own that only one order of the values shows is no relation', async () => {
  // The first 256 interleaved values have a constant bit, and those of the staggered streams do not.
  const mostlyStuck = (seed) => {
    const words = goodWords(`mostly stuck ${seed}`, 9000);
    return inTurn(words.map((word, step) => (step >= 64 && step < 96 ? word : word & ~1)));
  };
  expect(await codesOf(mostlyStuck, { bits: 32 })).not.toContain('related-streams');
});

test('code that hands its seed to an LCG of ours is checked, and the name is not', async () => {
  const minstd = parseGenerator('minstd');
  expect(await codesOf((seed) => minstd(seed))).toContain('related-streams');
  expect(await codesOf('minstd')).not.toContain('related-streams');
});

/** One state, which the seed resets. */
function withOneState(make) {
  let next = make(0);
  return {
    seed(seed) {
      next = make(seed);
    },
    random: () => next(),
  };
}

test('code with one state for all its seeds is compared, but cannot be interleaved', async () => {
  expect(await codesOf(withOneState(masked), { seed: 1 })).toContain('related-streams');
  await expect(report(withOneState(masked), { streams: 2 })).rejects.toThrow(/keeps one for all/);
});

test('words from one state for all seeds are not disturbed by the check', async () => {
  const words = mapped(independent, (u) => ['north', 'east', 'south'][Math.floor(3 * u)]);
  const resultsOf = async (source) =>
    (await runBattery(source, { seed: 1, limit: 69_000 })).results;
  expect(await resultsOf(withOneState(words))).toEqual(await resultsOf(words));
});

const counter = defineGenerator({ name: 'counter', words: 1, step: (state) => state[0]++ });

test.each([
  ['xoshiro128pp', parseGenerator('xoshiro128pp')],
  ['xoshiro256pp', parseGenerator('xoshiro256pp')],
  ['minstd', parseGenerator('minstd')],
  ['a defined generator', counter],
])('the streams of %s are its outputs for successive seeds, in turn', async (_name, create) => {
  const generators = [5, 6, 7].map((seed) => create(seed));
  const values = Array.from({ length: 2000 }, (_, i) => generators[i % 3].nextNative());
  const options = { only: ['pairs', 'runs'], limit: 2000 };
  const found = await runBattery(create, { ...options, seed: 5, streams: 3 });
  const range = { min: 0n, max: generators[0].range.max };
  expect(found.results).toEqual((await runBattery(values, { ...options, range })).results);
  expect(found).toMatchObject({
    streams: 3,
    notes: expect.arrayContaining([expect.stringMatching(/seeds 5 to 7/)]),
  });
});

test.each([
  ['numbers', masked],
  ['promises', mapped(masked, async (u) => u)],
])('masked streams of %s pass alone, and are rejected together', async (_name, source) => {
  const options = { limit: 2000, battery: 'quick' };
  expect((await runBattery(source, options)).verdict).toBe('pass');
  const { summary } = await runBattery(source, { ...options, streams: 4 });
  expect(summary.headline).toMatch(/in 4 streams, is rejected/);
  expect(summary.advice).toMatch(/Judge one stream alone/);
});

test.each([
  ['data', [1, 2, 3], {}, /applies to a generator, not to data/],
  ['code without a seed', Math.random, {}, /takes no seed/],
  ['a factory without a seed', () => () => Math.random(), {}, /takes no seed/],
  ['a generator that has been made', parseGenerator('pcg32')(1), {}, /takes no seed/],
  ['a seed of text', 'pcg32', { seed: 'level' }, /from an integer seed/],
  ['a state', 'minstd', { words: [5] }, /cannot be used with/],
  ['no streams', 'pcg32', { streams: 0 }, /the number of streams/],
])('streams are refused for %s', async (_name, source, options, message) => {
  await expect(report(source, { streams: 2, ...options })).rejects.toThrow(message);
});

test.each([
  ['fail', 'randu'],
  ['pass', 'lcg:a=81,m=2^31-1'],
])('each warning about seeds is among the reasons of a %s', async (verdict, name) => {
  const found = await report(name, { limit: 100 });
  const ofSeeds = found.warnings.filter((_, i) => /seeds|streams/.test(found.warningCodes[i]));
  expect([found.verdict, ofSeeds.length > 0]).toEqual([verdict, true]);
  expect(found.summary.reasons).toEqual(expect.arrayContaining(ofSeeds));
  expect(found.summary.reasons.length).toBeLessThanOrEqual(5);
});

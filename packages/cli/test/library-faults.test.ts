// Faults that users report against other libraries, and use with other libraries.
// These cross packages, so they live in the top one.
import { MessageChannel, receiveMessageOnPort } from 'node:worker_threads';
import { en, Faker } from '@faker-js/faker';
import { splitStreams, toMathRandom, toRandomizer, uniformInt } from '@prng/core';
import { f521 } from '@prng/gfsr';
import { lcg, minstd, pcg32 } from '@prng/lcg';
import { lcgPeriod } from '@prng/lcg/period';
import { mt19937, restore, tt800 } from '@prng/tgfsr';
import { randomNormal, randomUniform } from 'd3-random';
import { describe, expect, test } from 'vitest';

const words = (rng, count = 8) => [...rng.fill(new Uint32Array(count))];
const natives = (rng, count) => Array.from({ length: count }, () => rng.nextNative());

describe.each(Object.entries({ tt800, mt19937, f521, minstd, pcg32 }))('%s', (_name, create) => {
  test('the seeds 0, 2^32, 0.5 and NaN never share a stream', () => {
    const streams = [0, 1, 2 ** 32, 0.5, Number.NaN].flatMap((seed) => {
      try {
        return [words(create(seed)).join()];
      } catch (error) {
        expect(error.message).toMatch(/bad seed/);
        return [];
      }
    });
    expect(new Set(streams).size).toBe(streams.length);
  });

  test('repeated and similar strings give unrelated streams', () => {
    expect(words(create('ab'))).not.toEqual(words(create('abab')));
    const firsts = Array.from({ length: 1001 }, (_, i) => create(`run ${i}`).nextFloat());
    const meanGap = firsts.slice(1).reduce((sum, u, i) => sum + Math.abs(u - firsts[i]), 0) / 1000;
    // Independent uniform values are 1/3 apart, give or take 0.008 here.
    expect(Math.abs(meanGap - 1 / 3)).toBeLessThan(0.04);
  });

  test('drawing then jumping equals jumping then drawing', () => {
    const first = create(9);
    const second = create(9).jump(10n ** 20n);
    for (const rng of [first, second]) rng.nextFloat();
    expect(words(first.jump(10n ** 20n))).toEqual(words(second));
  });

  test('integers in a range above 2^32 neither repeat nor lean', () => {
    const rng = create(9);
    const draws = Array.from({ length: 9000 }, () => uniformInt(rng, 0, 3 * 2 ** 48));
    expect(new Set(draws).size).toBe(9000);
    expect(Math.abs(draws.filter((x) => x < 2 ** 48).length - 3000)).toBeLessThan(225);
  });

  test('split streams start a whole length apart, inside the period', () => {
    const rng = create(9);
    const { streams, length } = splitStreams(rng, 5);
    expect(5n * length <= rng.period).toBe(true);
    streams.forEach((stream, i) => {
      expect(words(stream)).toEqual(words(create(9).jump(BigInt(i) * length)));
    });
  });
});

test('the seed 0 is a seed, and cannot lock a multiplicative generator', () => {
  expect(mt19937(0).nextUint32()).toBe(2357136044);
  expect(() => minstd(0)).toThrow(/locks/);
});

test('a product above 2^53 is exact', () => {
  expect(natives(lcg({ a: 1103515245, c: 12345, m: 2 ** 31 })(1), 2)[1]).toBe(377401575n);
});

test('the greatest output does not make a float of 1', () => {
  const create = lcg({ a: 1664525, c: 1013904223, m: 2 ** 32 });
  expect(create(653637408).nextUint32()).toBe(2 ** 32 - 1);
  expect(create(653637408).nextFloat()).toBeLessThan(1);
});

test('streams share no value, and are refused when the period is short or unproved', () => {
  const create = lcg({ a: 1161, m: 32257 });
  const { period } = lcgPeriod(create.parameters);
  const { streams } = splitStreams(create(1), 8, { period, length: 4032 });
  expect(new Set(streams.flatMap((stream) => natives(stream, 4032))).size).toBe(32256);
  expect(() => splitStreams(create(1), 8, { period, length: 4033 })).toThrow(/too short/);
  expect(() => splitStreams(minstd(1), 1000, { length: 1e7 })).toThrow(/too short/);
  expect(() => splitStreams(create(1), 8)).toThrow(/not proved/);
});

test('a saved state crosses postMessage, and keeps its proved period', () => {
  const { port1, port2 } = new MessageChannel();
  const rng = tt800('worker');
  port1.postMessage(rng.toJSON());
  const received = restore(receiveMessageOnPort(port2).message);
  port1.close();
  expect(words(splitStreams(received, 2).streams[0])).toEqual(words(rng));
});

test('d3-random draws from our generators', () => {
  // NumPy's RandomState(42).
  expect(randomUniform.source(toMathRandom(mt19937(42)))(0, 1)()).toBe(0.3745401188473625);
  const draw = randomNormal.source(toMathRandom(tt800(1)))(10, 2);
  expect(Array.from({ length: 10_000 }, draw).reduce((a, b) => a + b) / 10_000).toBeCloseTo(10, 1);
});

test('Faker draws from our generators, and can reseed them', () => {
  const faker = new Faker({ locale: en, randomizer: toRandomizer(mt19937, 42) });
  expect(faker.number.float()).toBe(0.3745401188473625);
  const names = () => [faker.person.firstName(), faker.string.uuid()];
  const seed = faker.seed();
  const first = names();
  faker.seed(seed);
  expect(names()).toEqual(first);
  faker.seed([1, 2]);
  expect(names()).not.toEqual(first);
});

test.each([0, 42, 2 ** 40])('the seed %d gives Faker one stream, however it is set', (seed) => {
  for (const create of [pcg32, mt19937, minstd]) {
    const faker = new Faker({ locale: en, randomizer: toRandomizer(create, seed) });
    const first = faker.number.float();
    faker.seed(seed);
    expect(faker.number.float()).toBe(first);
  }
});

import { expectSameCalls, withBigInts } from '@prng/test-kit/calls';
import { expect, test } from 'vitest';
import { mt19937 } from '../src/index.js';
import { randomState } from '../src/numpy.js';
import { pythonRandom } from '../src/python.js';
import { runif, setSeed } from '../src/r.js';
import python from './vectors/python.json';
import sampling from './vectors/python-sampling.json';
import r from './vectors/r.json';
import randints from './vectors/randint.json';
import legacy from './vectors/random-state.json';

test.each(python.cases)("Python's numbers from the seed $seed", ({ seed, calls }) => {
  expectSameCalls(pythonRandom(seed.letter?.repeat(seed.times) ?? withBigInts(seed)), calls);
});

test.each(sampling.cases)("Python's samples from the seed $seed", ({ seed, calls, gauss }) => {
  const random = pythonRandom(seed);
  expectSameCalls(random, calls);
  expect([random.gauss(), random.random(), random.gauss(10, 2), random.gauss(0, 3)]).toEqual(
    gauss.map((value) => expect.closeTo(value, 14)),
  );
});

test.each(randints.cases)("RandomState's integers from the seed $seed", ({ seed, calls }) => {
  expectSameCalls(randomState(seed), calls);
  expect(randomState(seed)).toEqual(mt19937(seed));
});

test.each(legacy.cases)("RandomState's numbers from the seed $seed", ({ seed, floats }) => {
  const rng = randomState(seed.range ? [...new Array(seed.range).keys()] : seed);
  expect([rng.nextFloat(), rng.nextFloat()]).toEqual(floats);
});

test.each(r.cases)("R's numbers from the seed $seed", ({ seed, values }) => {
  const rng = setSeed(seed);
  const all = Array.from({ length: 700 }, () => runif(rng));
  expect([...all.slice(0, 3), all[699], runif(rng, -3, 10)]).toEqual(values);
});

test('runif is never 0', () => {
  const firstIsZero = mt19937.fromWords(Array.from({ length: 624 }, (_, i) => Number(i === 5)));
  expect(runif(firstIsZero)).toBeCloseTo(2 ** -33, 18);
});

test('what those languages refuse is refused', () => {
  expect(() => pythonRandom(1).randrange(0)).toThrow(/empty/);
  expect(() => pythonRandom(1).randrange(5, 4, 2)).toThrow(/empty/);
  expect(() => pythonRandom(1).choice([])).toThrow(/nothing/);
  expect(() => pythonRandom([256])).toThrow(/byte/);
  expect(() => pythonRandom(1).sample('ab', 3)).toThrow(/size of the sample/);
  expect(() => pythonRandom(1).sample(new Set('ab'), 1)).toThrow(/array or a string/);
  expect(() => pythonRandom(1).choices('ab', [0, 0])).toThrow(/positive/);
  expect(() => pythonRandom(1).choices('ab', 3)).toThrow(/k: 3/);
  expect(() => pythonRandom(1).choices('ab', { cum_weights: [1, 2] })).toThrow(/cumWeights/);
  expect(() => pythonRandom(1).uniform(1)).toThrow(/b must/);
  expect(() => randomState(1).randint(3, 3)).toThrow(/high/);
  expect(() => randomState([])).toThrow(/empty/);
  expect(() => setSeed(2 ** 31)).toThrow(/seed/);
});

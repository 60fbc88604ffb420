// What the samplers gave when released. See pins.ts.
import { expect, test } from 'vitest';
import { SeedExpander } from '../src/engine.js';
import * as core from '../src/index.js';
import pins from './pins/released.json';

const calls = {
  uniformInt: [
    [1, 6],
    [0, 3 * 2 ** 30],
    [-(2 ** 40), 2 ** 40],
  ],
  uniformBigInt: [[0n, 10n ** 30n]],
  uniformFloat: [[-1, 3]],
  randomBoolean: [[], [0.3]],
  randomBytes: [[7]],
  shuffle: [[[1, 2, 3, 4, 5, 6]]],
  choice: [['abcdefg']],
  weightedChoice: [['abcd', [1, 2, 3, 4]]],
  sample: [['abcdefg', 3]],
  normal: [[], [10, 2]],
  exponential: [[], [3]],
  zigguratNormal: [[], [10, 2]],
  zigguratExponential: [[], [3]],
};

function print(name) {
  const expander = new SeedExpander(name);
  const rng = new core.RandomGenerator({ floatSplit: 27, nextWord: () => expander.next() });
  return calls[name].map((args) =>
    Array.from({ length: 6 }, () => core[name](rng, ...structuredClone(args))).join(' '),
  );
}

test.each(Object.keys(calls))('%s keeps its released outputs', (name) => {
  expect(print(name)).toEqual(pins[name]);
});

test.each([
  [2n ** 31n - 2n, 4, 331804471n],
  [2n ** 64n, 3, 3800238273107732829n],
  [2n ** 129n - 1n, 1, 420612137058805746296364505832641003519n],
  [2n ** 800n - 1n, 8, 2n ** 128n],
])('in a period of %d, %d streams keep their released distance', (period, count, length) => {
  const engine = { period, jump() {}, clone: () => engine };
  expect(core.splitStreams(new core.RandomGenerator(engine), count).length).toBe(length);
});

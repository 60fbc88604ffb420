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

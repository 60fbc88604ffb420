// The law that a sampler and the expectation of its name agree in their parameters and defaults.
import { exampleExpectations, parseExpectation, runTests } from '@prng/tests';
import { describe, expect, test } from 'vitest';
import { createRandom } from '../src/index.js';
import { METHOD_OF } from './cases.js';

/** These take lists, or are `float`, `int` and `boolean` here. */
const NOT_BY_NAME = ['bernoulli', 'weights', 'dice', 'shuffle', 'sample', 'uniform', 'integers'];

const families = exampleExpectations()
  .map((text) => text.split(':'))
  .filter(([name]) => !NOT_BY_NAME.includes(name));

const parametersIn = (text) => text.split(',').map((field) => field.split('='));

function unlessRefused(work) {
  try {
    return work();
  } catch (error) {
    if (error instanceof RangeError) return undefined;
    throw error;
  }
}

describe.each(families)('%s', (name, example) => {
  const method = METHOD_OF[name] ?? name;
  const keys = parametersIn(example).map(([key]) => key);
  const usual = parametersIn(example).map(([, value]) => Number(value));
  const drawn = (args) => unlessRefused(() => createRandom(1)[method](...args));
  const stated = (args) =>
    unlessRefused(() =>
      parseExpectation({ [name]: Object.fromEntries(args.map((arg, i) => [keys[i], arg])) }),
    );

  test('has the same parameters, in the same order', () => {
    const [, list] = /\((.*?)\)/.exec(String(createRandom(1)[method]));
    expect(list.split(/, */)).toEqual([...keys, 'surplus']);
  });

  test('has the same defaults', () => {
    for (let given = 0; given < keys.length; given++) {
      const args = usual.slice(0, given);
      const filled = stated(args)?.text.split(':')[1];
      const expected = filled && drawn(parametersIn(filled).map(([, value]) => Number(value)));
      expect(drawn(args), `${given} given`).toBe(expected);
    }
  });

  test.each([-1, 0, 0.5, 1, 2])('takes %f where the sampler does, and then passes it', (value) => {
    for (const place of keys.keys()) {
      const args = usual.with(place, value);
      const distribution = stated(args);
      expect(distribution === undefined, keys[place]).toBe(drawn(args) === undefined);
      if (!distribution) continue;
      const random = createRandom(name);
      const options = { expect: distribution.text, limit: 300, only: 'fit' };
      expect(runTests(() => random[method](...args), options).verdict, distribution.text).toBe(
        'pass',
      );
    }
  });
});

test('runTests takes the object as its generator, and does not advance it', () => {
  const random = createRandom(1);
  const options = { limit: 1000 };
  expect(runTests(random, options)).toEqual(runTests(random.generator, options));
  expect(random.float()).toBe(createRandom(1).float());
  expect(() => runTests({ ...random, float: () => 0.5 })).toThrow(/takes a generator/);
});

// What this package saved when it was released. Mend the code, and never the pins.
import { expect, test } from 'vitest';
import { restore } from '../src/index.js';
import pins from './pins/released.json';

test.each(pins)('a saved state of $state.generator still opens', ({ state, next }) => {
  expect(restore(state).nextUint32()).toBe(next);
});

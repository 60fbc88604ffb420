// What this package gave when it was released. A seed keeps its stream: mend the code, and never the pins.

import { streamsOf } from '@prng/test-kit/random-streams';
import { expect, test } from 'vitest';
import { createRandom, restoreRandom } from '../src/index.js';
import pins from './pins/released.json';

test('every method keeps its stream', () => {
  expect(streamsOf(createRandom)).toEqual(pins.streams);
});

test('seeds of each kind keep theirs, and a state of version 1 opens', () => {
  expect([1, -0.5, 2n ** 70n, ''].map((seed) => createRandom(seed).float())).toEqual(pins.seeds);
  const restored = restoreRandom(pins.saved);
  expect([restored.float(), restored.fork(1).float()]).toEqual(pins.afterSaved);
});

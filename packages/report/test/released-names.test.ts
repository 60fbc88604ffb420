// Pins: the names that @prng/report has released, by subpath.
import { expect, test } from 'vitest';
import released from './pins/names.json';

test.each(Object.entries(released))('%s keeps its names', async (subpath, names) => {
  expect(Object.keys(await import(`../src/${subpath}.ts`))).toEqual(expect.arrayContaining(names));
});

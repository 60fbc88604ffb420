import { swept } from '@prng/test-kit/simulation';
import { expect, test } from 'vitest';
import { expectOneRoad } from '../one-road.js';

const BATTERIES = [
  // Beyond the length by which the tests size themselves, and in no whole number of blocks.
  [{ battery: 'standard' }, 2 ** 22 + 77],
  [{ battery: 'quick' }, 2 ** 21 + 77],
  [{ battery: 'deep' }, 2 ** 21],
  [{ battery: 'small' }, 52_000_000],
  // The first of its tests has enough in so many.
  [{ battery: 'matsumoto-kurita' }, 2 ** 26],
];

test.each(
  BATTERIES.flatMap(([options, count], i) =>
    swept(['minstd', 'mt19937', 'xoroshiro128p'], i).map((name) => [
      name,
      options.battery,
      count,
      options,
    ]),
  ),
)(
  '%s gets one report from %s, as a name, a function and a file',
  async (name, _, count, options) => {
    const { verdict } = await expectOneRoad(name, count, options);
    expect(verdict).not.toBe('skipped');
  },
);

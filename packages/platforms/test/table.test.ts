// The table's calls are held to the real platforms' logs in @prng/verdict, which traces them.
import { expect, test } from 'vitest';
import { Outputs, PLATFORMS } from '../src/internal.js';

const SEEDS = [
  0,
  1,
  99_999,
  161_803_399,
  2 ** 31 - 1,
  2 ** 32 - 1,
  2 ** 32,
  2 ** 48 + 5,
  2 ** 53 - 1,
];

test.each(PLATFORMS)(
  "$title's quick outputs are those of its $seeding.generator",
  ({ seeding }) => {
    for (const seed of SEEDS.filter((one) => one <= (seeding.greatestSeed ?? Infinity))) {
      const rng = seeding.start(seed);
      const isNarrow = rng.range.max < 2 ** 31;
      const outputs = new Outputs(seeding).start(seed);
      const take = (next) => Array.from({ length: 600 }, next);
      expect(take(() => outputs.next())).toEqual(
        take(() => (isNarrow ? Number(rng.nextNative()) : rng.nextUint32())),
      );
    }
  },
);

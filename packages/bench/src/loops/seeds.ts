import type { Loop } from './shapes.js';

const SEEDS = 20_000;

/** Dice that no seed gives. The library is loaded only by the process that measures it. */
async function search(seeding?: string): Promise<Loop> {
  const { seedSearch } = await import('@prng/verdict/tracing');
  const values = Array.from({ length: 200 }, (_, i) => 1 + ((i * i + (i >> 2)) % 6));
  const { slices, run } = seedSearch({ values, seeds: { min: 1, max: SEEDS }, seeding });
  return {
    items: SEEDS,
    run: () => Array.from({ length: slices }, (_, slice) => run(slice).hits).flat().length,
  };
}

export const SEED_LOOPS = {
  'seeds of cpp': () => search('cpp'),
  'seeds of python': () => search('python'),
  'seeds of every platform': () => search(),
};

import type { Seed } from '@prng/core';
import { bitLength, gcd } from '@prng/core/integers';
import type { Findings, Hit, Search } from './search.js';
import { indexSampler, slicing } from './slicing.js';

/** A space of candidates, any success among which will do. */
export interface Space {
  size: bigint;
  /** About how many candidates it takes to find one. */
  triesPerFind: number;
  /** The finds at a candidate; only the first, unless `all`. */
  examine(candidate: bigint, all: boolean): Omit<Hit, 'rank'>[];
}

/** A share this many times the expected tries is all but sure to hold a find. */
const AMPLE = 24;

/**
 * Finds `count` different successes, in an order that the seed shuffles. Slice k takes every
 * `count`-th candidate from the k-th until it succeeds, so slices share the work and never meet.
 * A space too small to share in that way is searched whole.
 */
export function firstFinds(
  space: Space,
  count: number,
  seed: Seed,
): Pick<Search<unknown>, 'slices' | 'run' | 'settled'> {
  const { size } = space;
  const draw = indexSampler(seed, bitLength(size), size);
  const start = draw();
  let stride = draw();
  while (gcd(stride, size) !== 1n) stride++;
  const examine = (index: bigint, all: boolean) =>
    space.examine((start + index * stride) % size, all);

  if (Number(size) > AMPLE * space.triesPerFind * count) {
    return {
      slices: count,
      run(slice): Findings {
        for (let index = BigInt(slice); index < size; index += BigInt(count)) {
          const [find] = examine(index, false);
          if (find) return { hits: [{ ...find, rank: [slice] }], examined: 0 };
        }
        return { hits: [], examined: 0 };
      },
    };
  }
  const { slices, bounds } = slicing(size, 1024);
  return {
    slices,
    run(slice) {
      const hits: Hit[] = [];
      for (let [index, end] = bounds(slice); index < end; index++) {
        for (const find of examine(BigInt(index), true)) hits.push({ ...find, rank: [index] });
      }
      return { hits, examined: 0 };
    },
    settled: (best) => best.length >= count,
  };
}

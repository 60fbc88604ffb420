import type { RandomGenerator } from '@prng/core';
import { openState } from '@prng/core/engine';
import { FORMAT } from './factory.js';
import { xorshift } from './marsaglia.js';
import * as named from './named.js';

/**
 * The generator that `JSON.stringify` or `toJSON` saved, from the text or the object.
 * Throws if the state is damaged, dead, or another package's.
 *
 * @example
 * const saved = JSON.stringify(xoshiro256pp(1));
 * restore(saved).nextUint32() === xoshiro256pp(1).nextUint32(); // => true
 */
export function restore(saved: unknown): RandomGenerator {
  const name = String(openState(saved, FORMAT).generator);
  const listed = Object.values(named).find(({ listing }) => listing?.name === name);
  if (listed) return listed.restore(saved);
  const described = /^xorshift:w=(\d+),a=(\d+),b=(\d+),c=(\d+)$/.exec(name);
  if (!described) throw new RangeError(`the saved state has the unknown generator ${name}`);
  const [w, a, b, c] = described.slice(1).map(Number);
  return xorshift({ w, a, b, c }).restore(saved);
}

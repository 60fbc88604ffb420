import type { RandomGenerator } from '@prng/core';
import { openState } from '@prng/core/engine';
import { additive } from './generators/additive.js';
import { FORMAT } from './generators/format.js';
import { mulberry, smallFastChaotic } from './generators/snippets.js';
import { subtractive } from './generators/subtractive.js';

/**
 * The `generator` of .NET, glibc, mulberry32 or sfc32 that `JSON.stringify` saved. Those of the other
 * platforms belong to @prng/tgfsr, @prng/lcg and @prng/xorshift. Throws if the state is damaged.
 *
 * @example
 * const { generator } = glibcRandom(1);
 * restore(JSON.stringify(generator)).nextNative(); // => 1804289383n
 */
export function restore(saved: unknown): RandomGenerator {
  const name = String(openState(saved, FORMAT).generator);
  const create = new Map([
    ['dotnet', subtractive],
    ['glibc', additive],
    ['mulberry32', mulberry],
    ['sfc32', smallFastChaotic],
  ]).get(name);
  if (create) return create.restore(saved);
  throw new RangeError(`the saved state has the unknown generator ${name}`);
}

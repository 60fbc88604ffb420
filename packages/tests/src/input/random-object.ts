import type { RandomGenerator } from '@prng/core';

/**
 * The generator under what `createRandom` of @prng/random gives. An object that only holds a generator,
 * or has other methods than a fork of it has, may draw in a way of its own, and gets `undefined`.
 * @internal
 */
export function generatorOfRandom(value: unknown): RandomGenerator | undefined {
  const random = Object(value);
  const hasShape =
    typeof random.fork === 'function' &&
    typeof random.toJSON === 'function' &&
    typeof random.generator?.fillScaled === 'function';
  if (!hasShape || random.toJSON()?.format !== '@prng/random') return undefined;
  const fork = random.fork('');
  const isOurs = ([key, member]: [string, unknown]) =>
    typeof member !== 'function' || String(member) === String(fork[key]);
  return Object.entries(random).every(isOurs) ? random.generator : undefined;
}

// Pins record what releases gave, not what is right. A failing pin means that a seed has lost its
// stream or a stored state its meaning: mend the code, and never the pin.
import { expect, test } from 'vitest';

/** What is pinned of a generator: words and floats from both kinds of seed, near and far. */
export function streamPrint(create) {
  return [43, 'pinned'].flatMap((seed) => {
    const rng = create(seed);
    return [
      rng.nextUint32(),
      rng.nextFloat(),
      String(rng.nextNative()),
      rng.jump(1e12).nextUint32(),
    ];
  });
}

export function releasedPins(generators, restore, { streams, savedStates }) {
  test.each(Object.keys(generators))('%s keeps its released streams', (name) => {
    expect(streamPrint(generators[name])).toEqual(streams[name]);
  });

  test.each(savedStates)('a released saved state of $generator still opens', ({ state, next }) => {
    expect(restore(state).nextUint32()).toBe(next);
  });
}

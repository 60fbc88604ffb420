import { expect, test } from 'vitest';
import { expectSameCalls, withBigInts } from '../../core/test/calls.js';
import { pcg32Sequence, pcg64 } from '../src/index.js';
import { javaRandom } from '../src/java.js';
import { defaultRng } from '../src/numpy.js';
import java from './vectors/java.json';
import numpy from './vectors/numpy.json';

test.each(java.cases)("Java's numbers from the seed $seed", ({ seed, calls }) => {
  expectSameCalls(javaRandom(withBigInts(seed)), calls);
});

test.each(numpy.cases)("NumPy's numbers from the seed $seed", ({ seed, calls, children }) => {
  const rng = defaultRng(withBigInts(seed));
  expectSameCalls(rng, calls);
  const spawned = [...rng.spawn(2), ...rng.spawn(1)];
  expect([...spawned, ...spawned[1].spawn(1)].map((child) => child.random())).toEqual(children);
});

test("pcg64 has NumPy's outputs, jumps and children", () => {
  const wide = pcg64(42).fill(new Uint32Array(10_000));
  const outputs = [0, 1, 4999].map((i) =>
    String((BigInt(wide[2 * i]) << 32n) | BigInt(wide[2 * i + 1])),
  );
  expect(outputs).toEqual(numpy.outputsOf42);
  expect(
    String(
      pcg64(42)
        .jump(2n ** 100n + 1n)
        .nextNative(),
    ),
  ).toBe(numpy.afterJump);
  expect(pcg64.spawn(42, 3).map((rng) => rng.nextFloat())).toEqual(
    numpy.cases[0].children.slice(0, 3),
  );
});

test("the top bit of PCG32's sequence is shifted out, as in the reference code", () => {
  // The first output of the reference code's demonstration, which has the sequence 54.
  expect(pcg32Sequence(42, 2n ** 63n + 54n).nextUint32()).toBe(0xa15c02b7);
  expect(() => pcg32Sequence(42, 2n ** 64n)).toThrow(/the sequence/);
});

test('what those languages refuse is refused', () => {
  expect(() => javaRandom(2n ** 63n)).toThrow(/seed/);
  expect(() => javaRandom(1).nextInt(0)).toThrow(/bound/);
  expect(() => defaultRng(-1)).toThrow(/seed/);
  expect(() => defaultRng(1).integers(3, 3)).toThrow(/high/);
});

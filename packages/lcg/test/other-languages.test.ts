import { expectSameCalls, withBigInts } from '@prng/test-kit/calls';
import { expect, test } from 'vitest';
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

test("long arrays are NumPy's, and leave the stream where it does", () => {
  const rng = defaultRng(2024);
  const arrays = [
    rng.integers(1, 7, 1),
    // A quarter of the tries are rejected.
    rng.integers(0, 3 * 2 ** 30, 9001),
    rng.integers(1, 7, 5001),
    rng.random(5001),
    rng.integers(-5, 2 ** 32 - 5, 4097),
    rng.integers(0, 2 ** 40, 300),
    rng.integers(1, 7, 100),
  ];
  expect(arrays.map((values) => [values[0], values.at(-1)])).toEqual([
    [2, 2],
    [2177005120, 714912319],
    [4, 4],
    [0.5954981327417412, 0.4941196737970941],
    [3706679356, 2982797393],
    [79803134684, 606559001741],
    [2, 5],
  ]);
});

test.each([1, 2001])('after %i words, an integer begins with a whole output', (count) => {
  const [rng, twin] = [defaultRng(1), pcg64(1)];
  for (let i = 0; i < count; i++) rng.generator.nextUint32();
  twin.jump((count + 1) / 2);
  const output = twin.nextNative();
  const halves = [output & 0xffffffffn, output >> 32n].map(Number);
  expect([rng.integers(2 ** 32), rng.integers(2 ** 32)]).toEqual(halves);
});

test("NumPy's generator and its children go on from a saved state, and spawn as they would have", () => {
  const parent = defaultRng([7, 2n ** 70n]);
  const [, child] = parent.spawn(2);
  child.spawn(1);
  for (const rng of [parent, child]) {
    // This keeps half of an output.
    rng.integers(1, 7);
    const saved = JSON.stringify(rng);
    const next = (one) => [one.integers(1000), one.random(), one.spawn(1)[0].random()];
    expect(next(defaultRng.restore(saved))).toEqual(next(rng));
    expect(() => defaultRng.restore({ ...JSON.parse(saved), children: 0 })).toThrow(/damaged/);
    expect(() => defaultRng.restore(saved.slice(0, -9))).toThrow(/damaged/);
    expect(pcg64.restore(rng.toJSON().generator).nextFloat()).toBe(rng.random());
  }
});

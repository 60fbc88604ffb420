import { expect, test } from 'vitest';
import { SeedExpander, workspace } from '../src/engine.js';
import { RandomGenerator, setSimdEnabled, simdEnabled } from '../src/index.js';

/** Counts up from `value` in steps of `step`. */
function counter(value, step = 1) {
  return {
    value,
    floatSplit: 27,
    nextWord() {
      this.value += step;
      return (this.value - step) | 0;
    },
    writeWords(count) {
      for (let i = 0; i < count; i++) workspace()[i] = this.nextWord();
    },
    clone() {
      return counter(this.value, step);
    },
    assign(other) {
      this.value = other.value;
    },
  };
}

test('an engine that draws from other generators gives its own stream in bulk too', () => {
  const combined = () => {
    const inner = [counter(0, 0x9e3779b9), counter(5, 7)].map(
      (engine) => new RandomGenerator(engine),
    );
    const nextWord = () => inner[0].nextUint32() ^ inner[1].fill(new Uint32Array(50))[49];
    return new RandomGenerator({ ...counter(0), nextWord });
  };
  const expected = Uint32Array.from(
    { length: 5000 },
    (_, i) => Math.imul(i, 0x9e3779b9) ^ (5 + 7 * (50 * i + 49)),
  );
  expect(combined().fill(new Uint32Array(5000))).toEqual(expected);
  const rng = combined();
  expect(expected.map(() => rng.nextUint32())).toEqual(expected);
});

test.each([true, false])('words of all ones give the float just below 1 (SIMD: %s)', (simd) => {
  setSimdEnabled(simd);
  expect(simdEnabled()).toBe(simd);
  const rng = new RandomGenerator(counter(2 ** 32 - 1, 0));
  const floats = [rng.nextFloat(), ...rng.fill(new Float64Array(101))];
  setSimdEnabled(true);
  expect(new Set(floats)).toEqual(new Set([1 - 2 ** -53]));
});

test('neighbouring seeds differ in half their bits from the first word on', () => {
  for (const seedOf of [(i) => i, (i) => `run ${i}`]) {
    const flips = new Array(32).fill(0);
    for (let i = 0; i < 4000; i++) {
      const difference =
        new SeedExpander(seedOf(i)).next() ^ new SeedExpander(seedOf(i + 1)).next();
      for (let bit = 0; bit < 32; bit++) flips[bit] += (difference >>> bit) & 1;
    }
    // Five standard deviations of a fair coin.
    expect(Math.max(...flips.map((count) => Math.abs(count - 2000)))).toBeLessThan(158);
  }
});

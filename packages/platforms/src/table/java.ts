import { javaRandom } from '@prng/lcg/java';
import { double, from, quotient, remainder, scaled, whole } from './calls.js';
import type { BoundedCall, OutputSource, Platform } from './platform.js';

// The multiplier's halves of 24 bits. A state's are multiplied by them exactly, as doubles.
const HALF = 2 ** 24;
const MULTIPLIER_HIGH = 0x5de;
const MULTIPLIER_LOW = 0xece66d;

function firstOutputs(seed: number, outputs: Uint32Array): void {
  let high = ((seed / HALF) & 0xffffff) ^ MULTIPLIER_HIGH;
  let low = (seed & 0xffffff) ^ MULTIPLIER_LOW;
  for (let i = 0; i < outputs.length; i++) {
    const product = low * MULTIPLIER_LOW + 11;
    const crossed = Math.imul(high, MULTIPLIER_LOW) + Math.imul(low, MULTIPLIER_HIGH);
    high = (crossed + ((product / HALF) | 0)) & 0xffffff;
    low = (Math.imul(low, MULTIPLIER_LOW) + 11) & 0xffffff;
    outputs[i] = (high << 8) | (low >>> 16);
  }
}

/** The remainder of 31 bits, drawn again in their last partial run. A power of two has a way of its own. */
const bounded =
  (ofPowerOfTwo: (word: number, span: number) => number): BoundedCall['draw'] =>
  (outputs, span) => {
    if ((span & (span - 1)) === 0) return ofPowerOfTwo(outputs.next(), span);
    for (;;) {
      const bits = outputs.next() >>> 1;
      if (bits - (bits % span) + span <= 2 ** 31) return bits % span;
    }
  };

const nextInt = (outputs: OutputSource) => outputs.next() | 0;
const nextDouble = double('random.nextDouble()', 26);

export const java: Platform = {
  name: 'java',
  title: 'Java',
  seeding: { generator: 'java', start: (seed) => javaRandom(seed).generator, firstOutputs },
  wholes: [{ text: 'random.nextInt()', min: -(2 ** 31), max: 2 ** 31 - 1, draw: nextInt }],
  floats: [nextDouble, quotient('random.nextFloat()', whole('', 24, 8))],
  bounded: [
    {
      text: (min, max) => from(min, `random.nextInt(${max - min + 1})`),
      draw: bounded((word, span) => word >>> (Math.clz32(span) + 1)),
    },
    {
      text: (min, max) => `random.nextInt(${min}, ${max + 1})`,
      draw: bounded((word, span) => word & (span - 1)),
    },
    scaled('(int) ', nextDouble),
    remainder({
      text: 'Math.abs(random.nextInt())',
      draw: (outputs) => Math.abs(nextInt(outputs)),
    }),
  ],
  program: (seed, call, count) =>
    `var random = new java.util.Random(${seed}L); for (int i = 0; i < ${count}; i++) System.out.println(${call});`,
};

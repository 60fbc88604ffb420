import {
  MODULUS,
  SUBTRACTIVE_WORDS,
  seedSubtractive,
  stepSubtractive,
  subtractive,
} from '../generators/subtractive.js';
import { bySteps, remainder, scaled, whole } from './calls.js';
import type { FloatCall, Platform } from './platform.js';

const next = whole('random.Next()', 31);

const float: FloatCall = {
  text: 'random.NextDouble()',
  bits: 31,
  draw: (outputs) => outputs.next() * (1 / MODULUS),
};

export const dotnet: Platform = {
  name: 'dotnet',
  title: '.NET',
  seeding: {
    generator: 'dotnet',
    greatestSeed: MODULUS,
    start: subtractive,
    firstOutputs: bySteps(SUBTRACTIVE_WORDS, seedSubtractive, stepSubtractive),
  },
  wholes: [next],
  floats: [float],
  bounded: [
    // Its own bounded integer is the floor of a scaled float.
    { ...scaled('', float), text: (min, max) => `random.Next(${min}, ${max + 1})` },
    remainder(next),
  ],
  program: (seed, call, count) =>
    `var random = new Random(${seed}); for (int i = 0; i < ${count}; i++) Console.WriteLine(${call});`,
};

// C with the GNU C library, and C++ with GCC's standard library from version 11.
import { ADDITIVE_WORDS, seedAdditive, stepAdditive } from '../generators/additive.js';
import { glibcRandom } from '../glibc.js';
import { bySteps, multiplied, quotient, remainder, scaled, whole } from './calls.js';
import type { FloatCall, Platform } from './platform.js';
import { STANDARD } from './twister.js';

const printing = (call: string, count: number) =>
  `for (int i = 0; i < ${count}; i++) printf("%.17g\\n", (double) (${call}));`;

const rand = whole('rand()', 31);
const halfOpen = quotient('rand() / (RAND_MAX + 1.0)', rand);

export const glibc: Platform = {
  name: 'glibc',
  title: 'glibc',
  seeding: {
    generator: 'glibc',
    usualSeed: (seed) => seed || 1,
    start: (seed) => glibcRandom(seed).generator,
    firstOutputs: bySteps(ADDITIVE_WORDS, seedAdditive, stepAdditive),
  },
  wholes: [rand],
  floats: [quotient('rand() / (double) RAND_MAX', rand, rand.max), halfOpen],
  bounded: [remainder(rand), scaled('(int) ', halfOpen)],
  program: (seed, call, count) => `srand(${seed}); ${printing(call, count)}`,
};

const word = whole('engine()', 32);

const canonical: FloatCall = {
  text: 'std::uniform_real_distribution<>()(engine)',
  bits: 53,
  draw: (outputs) => (outputs.next() + outputs.next() * 2 ** 32) / 2 ** 64,
};
const fraction = quotient('engine() / 4294967296.0', word);

export const cpp: Platform = {
  name: 'cpp',
  title: 'C++',
  seeding: STANDARD,
  wholes: [word],
  floats: [canonical, fraction],
  bounded: [
    {
      text: (min, max) => `std::uniform_int_distribution<>(${min}, ${max})(engine)`,
      draw: multiplied(word.draw),
    },
    remainder(word),
    scaled('(int) ', canonical),
  ],
  program: (seed, call, count) => `std::mt19937 engine(${seed}); ${printing(call, count)}`,
};

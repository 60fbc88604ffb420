import { double, masked, multiplied, remainder, scaled, whole } from './calls.js';
import { PCG64 } from './pcg64.js';
import type { Platform, WholeCall } from './platform.js';
import { STANDARD } from './twister.js';

const printing = (start: string, call: string, count: number) =>
  `import numpy as np; ${start}; print(*(${call} for _ in range(${count})))`;

const legacyWord = whole('np.random.randint(2**32)', 32);
const legacyFloat = double('np.random.rand()', 27);

export const legacyNumpy: Platform = {
  name: 'numpy',
  title: 'NumPy',
  seeding: STANDARD,
  wholes: [legacyWord],
  floats: [legacyFloat],
  bounded: [
    {
      text: (min, max) => `np.random.randint(${min}, ${max + 1})`,
      draw: masked((outputs) => outputs.next()),
    },
    scaled('int', legacyFloat),
    remainder(legacyWord),
  ],
  program: (seed, call, count) => printing(`np.random.seed(${seed})`, call, count),
};

const half: WholeCall = {
  ...whole('rng.integers(2**32)', 32),
  draw: (outputs) => outputs.nextLowFirst(),
};
const float = double('rng.random()', 32);

export const numpy: Platform = {
  name: 'numpy',
  title: 'NumPy',
  seeding: PCG64,
  wholes: [half],
  floats: [float],
  bounded: [
    { text: (min, max) => `rng.integers(${min}, ${max + 1})`, draw: multiplied(half.draw) },
    scaled('int', float),
    remainder(half),
  ],
  program: (seed, call, count) => printing(`rng = np.random.default_rng(${seed})`, call, count),
};

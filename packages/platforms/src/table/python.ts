import { double, remainder, scaled, whole } from './calls.js';
import type { Platform } from './platform.js';
import { PYTHON } from './twister.js';

const word = whole('random.getrandbits(32)', 32);
const float = double('random.random()', 27);

export const python: Platform = {
  name: 'python',
  title: 'Python',
  seeding: PYTHON,
  wholes: [word],
  floats: [float],
  bounded: [
    {
      text: (min, max) => `random.randint(${min}, ${max})`,
      draw(outputs, span) {
        for (;;) {
          const value = outputs.next() >>> Math.clz32(span);
          if (value < span) return value;
        }
      },
    },
    scaled('int', float),
    remainder(word),
  ],
  program: (seed, call, count) =>
    `import random; random.seed(${seed}); print(*(${call} for _ in range(${count})))`,
};

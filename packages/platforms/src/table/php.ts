import { quotient, remainder, scaled, whole } from './calls.js';
import type { Platform } from './platform.js';
import { STANDARD } from './twister.js';

const mtRand = whole('mt_rand()', 31, 1);
const halfOpen = quotient('mt_rand() / (mt_getrandmax() + 1)', mtRand);

export const php: Platform = {
  name: 'php',
  title: 'PHP',
  seeding: STANDARD,
  wholes: [mtRand],
  floats: [quotient('mt_rand() / mt_getrandmax()', mtRand, mtRand.max), halfOpen],
  bounded: [
    {
      text: (min, max) => `mt_rand(${min}, ${max})`,
      draw(outputs, span) {
        for (;;) {
          const word = outputs.next();
          if (word - (word % span) + span <= 2 ** 32) return word % span;
        }
      },
    },
    remainder(mtRand),
    scaled('(int) ', halfOpen),
  ],
  program: (seed, call, count) =>
    `mt_srand(${seed}); for ($i = 0; $i < ${count}; $i++) echo json_encode(${call}), "\\n";`,
};

import { luaRandom } from '@prng/platforms/lua';
import * as xorshift from '@prng/xorshift';
import type { Family } from './family.js';

export const xorshifts: Family<xorshift.XorshiftFactory> = {
  name: 'xorshift',
  exports: xorshift,
  descriptions: {
    xorshift: {
      form: 'xorshift:w=32,a=13,b=17,c=5',
      read(fields) {
        const [w, a, b, c] = ['w', 'a', 'b', 'c'].map((key) => fields.count(key));
        return xorshift.xorshift({ w, a, b, c });
      },
    },
  },
  seedings: {
    lua: {
      xoshiro256ss: {
        fromInteger: (seed) => luaRandom(seed).generator,
        fraction: (rng) => rng.nextFloat(),
      },
    },
  },
  fromPaperSeeds(create, seeds) {
    const words = seeds(create.parameters.words, create.parameters.wordBits);
    return words.some(Boolean) ? create.fromWords(words) : undefined;
  },
};

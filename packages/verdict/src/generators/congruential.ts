import * as lcg from '@prng/lcg';
import { javaRandom } from '@prng/lcg/java';
import type { Family } from './family.js';
import type { Fields } from './fields.js';

function multiplierAndModulus(fields: Fields): { a: bigint; m: bigint } {
  const m = fields.integer('m');
  const a = fields.residue('a', m);
  if (a === 0n) {
    throw new RangeError('the multiplier a is a multiple of m, so every output is the same');
  }
  return { a, m };
}

export const congruential: Family<lcg.LcgFactory> = {
  name: 'lcg',
  exports: lcg,
  descriptions: {
    lcg: {
      form: 'lcg:a=16807,m=2^31-1[,c=0]',
      read(fields) {
        const { a, m } = multiplierAndModulus(fields);
        return lcg.lcg({ a, c: fields.residue('c', m, '0'), m });
      },
    },
    complement: {
      form: 'complement:a=1083,m=2^16',
      read: (fields) => lcg.complement(multiplierAndModulus(fields)),
    },
  },
  seedings: {
    numpy: { pcg64: { fromInteger: lcg.pcg64, fraction: (rng) => rng.nextFloat() } },
    java: {
      java: {
        fromInteger: (seed) => javaRandom(seed).generator,
        fraction: (rng) => rng.nextFloat(),
      },
    },
  },
  fromPaperSeeds(create, seeds) {
    const { c, m } = create.parameters;
    const seed = seeds(1, 32)[0] % m;
    const needsOdd = c === 0n && m % 2n === 0n;
    return create(needsOdd ? seed | 1n : seed || 1n);
  },
};

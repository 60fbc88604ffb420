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

/** The order is the greatest lag that is given, and the multipliers that are left out are 0. */
function readMrg(fields: Fields): lcg.MrgParameters {
  const m = fields.integer('m');
  const keys = Array.from({ length: 32 }, (_, i) => `a${i + 1}`);
  const order = Math.max(1, ...keys.map((key, i) => (fields.has(key) ? i + 1 : 0)));
  const a = keys
    .slice(0, order)
    .map((key, i) => fields.integer(key, i < order - 1 ? '0' : undefined));
  return { a, m };
}

export const congruential: Family<lcg.LcgFactory | lcg.MrgFactory> = {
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
    mrg: {
      form: 'mrg:m=2^31-1,a1=107374182,a5=104480',
      read: (fields) => lcg.mrg(readMrg(fields)),
    },
  },
  seedings: {
    r: { mrg32k3a: { fromInteger: lcg.mrg32k3aR, fraction: (rng) => rng.nextFloat() } },
    numpy: { pcg64: { fromInteger: lcg.pcg64, fraction: (rng) => rng.nextFloat() } },
    java: {
      java: {
        fromInteger: (seed) => javaRandom(seed).generator,
        fraction: (rng) => rng.nextFloat(),
      },
    },
  },
  fromPaperSeeds(create, seeds) {
    // The papers give seeds only to LCGs.
    if (!('c' in create.parameters)) return undefined;
    const { c, m } = create.parameters;
    const seed = seeds(1, 32)[0] % m;
    const needsOdd = c === 0n && m % 2n === 0n;
    return create(needsOdd ? seed | 1n : seed || 1n);
  },
};

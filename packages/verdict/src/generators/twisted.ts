import { phpRandom } from '@prng/platforms/php';
import * as tgfsr from '@prng/tgfsr';
import { pythonRandom } from '@prng/tgfsr/python';
import { runif, setSeed } from '@prng/tgfsr/r';
import type { Family } from './family.js';
import type { Fields } from './fields.js';

function readParameters(fields: Fields): tgfsr.TgfsrParameters {
  const twist = {
    w: fields.count('w'),
    n: fields.count('n'),
    m: fields.count('m'),
    a: fields.integer('a'),
    r: fields.count('r', '0'),
  };
  if (!fields.has('s', 'b', 't', 'c', 'u', 'd', 'l')) return twist;
  const tempering = {
    s: fields.count('s'),
    b: fields.integer('b'),
    t: fields.count('t'),
    c: fields.integer('c'),
    ...(fields.has('u', 'd') && { u: fields.count('u'), d: fields.integer('d') }),
    ...(fields.has('l') && { l: fields.count('l') }),
  };
  return { ...twist, tempering };
}

const fromPython = (seed: bigint | string) => pythonRandom(seed).generator;

export const twisted: Family<tgfsr.TgfsrFactory | tgfsr.DsfmtFactory> = {
  name: 'tgfsr',
  exports: tgfsr,
  descriptions: {
    tgfsr: {
      form: 'tgfsr:w=32,n=25,m=7,a=0x8ebfd028[,s=7,b=0x2b5b2500,t=15,c=0xdb8b0000]',
      read: (fields) => tgfsr.tgfsr(readParameters(fields)),
    },
  },
  seedings: {
    python: {
      mt19937: {
        fromInteger: fromPython,
        fromText: fromPython,
        fraction: (rng) => rng.nextFloat(),
      },
    },
    gsl: {
      mt19937: { fromInteger: tgfsr.mt19937Gsl },
      'tt800-1996': { fromInteger: tgfsr.tt800Gsl },
    },
    numpy: { mt19937: { fromInteger: tgfsr.mt19937, fraction: (rng) => rng.nextFloat() } },
    php: {
      mt19937: {
        fromInteger: (seed) => phpRandom(seed).generator,
        // As `mt_rand() / mt_getrandmax()`.
        fraction: (rng) => (rng.nextUint32() >>> 1) / (2 ** 31 - 1),
      },
    },
    r: { mt19937: { fromInteger: setSeed, fraction: runif } },
  },
  fromPaperSeeds(create, seeds) {
    // dSFMT came after the papers, which give it no seeds.
    if (!('n' in create.parameters)) return undefined;
    const words = seeds(create.parameters.n, create.parameters.w);
    return words.some(Boolean) ? create.fromWords(words) : undefined;
  },
};

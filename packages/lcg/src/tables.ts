/**
 * The multipliers that the papers select, by modulus.
 * @module
 */
import type { Integer } from '@prng/core';
import { toBigInt } from '@prng/core/engine';
import { modInverse } from '@prng/core/integers';
import { HARADA_1974, KURITA_1976, KURITA_1981, type Table } from './data/multipliers.js';
import { isPowerOfTwo } from './parameters.js';

/** A generator of maximal period from a paper's table. It can be passed to `lcg`. */
export interface PublishedMultiplier {
  a: bigint;
  /** 0, or 1 for a mixed generator, for which any c prime to m does as well. */
  c: bigint;
  m: bigint;
  source: 'Kurita 1976' | 'Kurita 1981' | 'Harada 1974';
}

function kurita(table: Table, source: PublishedMultiplier['source']): PublishedMultiplier[] {
  return table.flatMap(([m, multipliers]) => multipliers.map((a) => ({ a, c: 0n, m, source })));
}

/** Section 5 of the paper: which of a, -a, 1/a and -1/a serve which generator. */
function harada(h: bigint, least: bigint): PublishedMultiplier[] {
  const inverse = modInverse(least, h);
  const variants = [least, h - least, inverse, h - inverse];
  const use = (c: bigint, m: bigint, fits: (a: bigint) => boolean): PublishedMultiplier[] =>
    variants.filter(fits).map((a) => ({ a, c, m, source: 'Harada 1974' }));
  if (isPowerOfTwo(h)) {
    return [...use(0n, 4n * h, (a) => a % 8n === 5n), ...use(1n, h, (a) => a % 4n === 1n)];
  }
  return /^10+$/.test(String(h)) ? use(1n, h, (a) => a % 20n === 1n) : use(0n, 80n * h, () => true);
}

/** The published multipliers for `modulus`, or all of them without one. */
export function publishedMultipliers(modulus?: Integer): PublishedMultiplier[] {
  const all = [
    ...kurita(KURITA_1976, 'Kurita 1976'),
    ...kurita(KURITA_1981, 'Kurita 1981'),
    ...HARADA_1974.flatMap(([h, rows]) => rows.flatMap((least) => harada(h, least))),
  ];
  return modulus === undefined
    ? all
    : all.filter(({ m }) => m === toBigInt(modulus, 'the modulus'));
}

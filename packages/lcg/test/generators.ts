// Every named generator, and described ones that reach the other paths.
import * as family from '../src/index.js';
import * as named from '../src/named.js';

const { lcg, complement, mrg } = family;
export const generators = {
  ...named,
  'mixed modulo 2^31 - 1': lcg({ a: 742938285, c: 2147483000, m: 2 ** 31 - 1 }),
  'modulo 2^16': lcg({ a: 25173, c: 13849, m: 2 ** 16 }),
  'modulo 2^32': lcg({ a: 69069, c: 1, m: 2 ** 32 }),
  'modulo 2^64': lcg({ a: 6364136223846793005n, m: 2n ** 64n }),
  'modulo 2^128': lcg({ a: 3n ** 80n + 4n, c: 1, m: 2n ** 128n }),
  'modulo 32257': lcg({ a: 1161, m: 32257 }),
  'modulo 10^8 + 1': lcg({ a: 23, m: 1e8 + 1 }),
  'modulo 2^47 - 127': lcg({ a: 126903398710863, m: 2 ** 47 - 127 }),
  'modulo 2^61 - 1': lcg({ a: 3n ** 38n, m: 2n ** 61n - 1n }),
  'modulo 10^30': lcg({ a: 20n * 7n ** 33n + 1n, c: 7, m: 10n ** 30n }),
  'complement modulo 2^16': complement({ a: 1083, m: 2 ** 16 }),
  'complement modulo 2^64': complement({ a: 6364136223846793005n, m: 2n ** 64n }),
  'complement modulo 2^80': complement({ a: 3n ** 49n, m: 2n ** 80n }),
  'MRG modulo 2^31 - 1': mrg({ a: [107374182, 0, 0, 0, 104480], m: 2 ** 31 - 1 }),
  'MRG modulo 10^9 + 7': mrg({ a: [-3, 999_999_999], m: 1e9 + 7 }),
  'MRG of order 32 modulo 2^64 - 59': mrg({
    a: Array.from({ length: 32 }, (_, i) => (i % 8 === 7 ? 7n ** BigInt(i + 20) : 0n)),
    m: 2n ** 64n - 59n,
  }),
  'MRG modulo 2^64': mrg({ a: [3n ** 40n, 0, 5n ** 27n], m: 2n ** 64n }),
};

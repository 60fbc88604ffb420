// Every named generator, and described ones that reach the other paths.
import { tgfsr } from '../src/index.js';
import * as named from '../src/named.js';

const custom = {
  'short words': { w: 7, n: 11, m: 3, a: 0x55, tempering: { s: 2, b: 0x34, t: 3, c: 0x60, l: 4 } },
  'm close to n': { w: 32, n: 5, m: 3, a: 0x9908b0df },
  '33 bits': {
    w: 33,
    n: 6,
    m: 1,
    a: 0x1c1234567n,
    tempering: { s: 32, b: 2 ** 32, t: 5, c: 0xf0f0f0 },
  },
  '48 bits': {
    w: 48,
    n: 7,
    m: 5,
    a: 0xb5026f5aa966n,
    r: 35,
    tempering: { u: 33, d: 0x5a5a, s: 9, b: 0xabcdef0123, t: 40, c: 0xff0000000000, l: 7 },
  },
  'a singular twist': { w: 20, n: 9, m: 2, a: 0x31235 },
};

export const generators = {
  ...named,
  ...Object.fromEntries(
    Object.entries(custom).map(([name, parameters]) => [name, tgfsr(parameters)]),
  ),
};

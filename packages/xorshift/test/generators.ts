// Every named generator, and described ones that reach the other paths.
import { xorshift } from '../src/index.js';
import * as named from '../src/named.js';

export const generators = {
  ...named,
  xorshift16: xorshift({ w: 16, a: 7, b: 9, c: 8 }),
  xorshift32: xorshift({ w: 32, a: 13, b: 17, c: 5 }),
  xorshift64: xorshift({ w: 64, a: 13, b: 7, c: 17 }),
};

// Every named generator, and described ones that reach the other paths.
import * as family from '../src/index.js';
import * as named from '../src/named.js';

const { gfsr, tausworthe } = family;
export const generators = {
  ...named,
  'adjacent top terms': gfsr({ polynomial: 'x^127+x^126+1', w: 32, init: 'bit-reversed' }),
  '64 bits': gfsr({ polynomial: 'x^127+x^126+1', w: 64 }),
  '40 bits': gfsr({
    polynomial: 'x^89+x^38+1',
    w: 40,
    init: family.equalSpacing('x^89+x^38+1', 40),
  }),
  '5 bits': gfsr({ polynomial: 'x^31+x^28+1', w: 5 }),
  'a Galois register': family.lfsr({ mask: 0xb400 }),
  'a Galois register of 64 bits': family.lfsr({ mask: 0xd800000000000000n }),
  PRBS31: family.lfsr({ polynomial: 'PRBS31' }),
  'an odd step': tausworthe({ polynomial: 'x^89+x^38+1', step: 47, w: 32 }),
};

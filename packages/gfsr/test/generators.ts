// Every named generator, and described ones that reach the other paths.
import * as family from '../src/index.js';

const { gfsr, tausworthe, f521, g607, gfsr4, l521, lewisPayne, pf89, pf521, r250 } = family;
export const generators = {
  ...{ f521, g607, gfsr4, l521, lewisPayne, pf89, pf521, r250 },
  'adjacent top terms': gfsr({ polynomial: 'x^127+x^126+1', w: 32, init: 'bit-reversed' }),
  '64 bits': gfsr({ polynomial: 'x^127+x^126+1', w: 64 }),
  '40 bits': gfsr({
    polynomial: 'x^89+x^38+1',
    w: 40,
    init: family.equalSpacing('x^89+x^38+1', 40),
  }),
  '5 bits': gfsr({ polynomial: 'x^31+x^28+1', w: 5 }),
  'an odd step': tausworthe({ polynomial: 'x^89+x^38+1', step: 47, w: 32 }),
};

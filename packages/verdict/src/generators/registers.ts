import { degree } from '@prng/gf2/algebra';
import * as gfsr from '@prng/gfsr';
import { parseInteger } from '../text/integer.js';
import { parseChoice } from '../text/suggestion.js';
import type { Family } from './family.js';
import type { Fields } from './fields.js';

const INITS = ['fushimi', 'bit-reversed', 'lewis-payne', 'equal-spacing'] as const;

function readGfsr(fields: Fields): gfsr.GfsrParameters {
  const polynomial = fields.text('poly');
  const w = fields.count('w', '32');
  if (fields.has('offsets')) {
    const offsets = fields.text('offsets').split('/');
    return { polynomial, w, init: offsets.map((offset) => parseInteger(offset, 'an offset')) };
  }
  const init = parseChoice(fields.text('init', 'fushimi'), 'init', INITS);
  if (init === 'equal-spacing') {
    const parts = fields.integer('parts', String(w));
    return { polynomial, w, init: gfsr.equalSpacing(polynomial, w, parts) };
  }
  return { polynomial, w, init, ...(fields.has('delay') && { delay: fields.integer('delay') }) };
}

export const registers: Family<
  gfsr.RegisterFactory<gfsr.GfsrParameters | gfsr.TauswortheParameters> | gfsr.LfsrFactory
> = {
  name: 'gfsr',
  exports: gfsr,
  descriptions: {
    gfsr: {
      form: 'gfsr:poly=x^521+x^489+1,w=32[,init=fushimi|bit-reversed|lewis-payne|...]',
      read: (fields) => gfsr.gfsr(readGfsr(fields)),
    },
    tausworthe: {
      form: 'tausworthe:poly=x^607+x^334+1,step=512,w=23',
      read: (fields) =>
        gfsr.tausworthe({
          polynomial: fields.text('poly'),
          step: fields.integer('step'),
          w: fields.count('w', '32'),
        }),
    },
    lfsr: {
      form: 'lfsr:mask=0xB400 (Galois) or lfsr:poly=PRBS7 (Fibonacci)',
      read: (fields) =>
        gfsr.lfsr(
          fields.has('poly')
            ? { polynomial: fields.text('poly') }
            : { mask: fields.integer('mask') },
        ),
    },
  },
  seedings: { gsl: { r250: { fromInteger: gfsr.r250Gsl }, gfsr4: { fromInteger: gfsr.gfsr4Gsl } } },
  fromPaperSeeds(create, seeds) {
    if (!('fromBits' in create)) return undefined;
    const p = degree(create.parameters.polynomial);
    const words = seeds(Math.ceil(p / 32), 32).map((word) => word.toString(2).padStart(32, '0'));
    const bits = words.join('').slice(0, p);
    return bits.includes('1') ? create.fromBits(bits) : undefined;
  },
};

import { degree } from '@prng/gf2/algebra';
import { bitOrder } from './columns.js';
import { defineFactory, type Layout, type RegisterFactory } from './factory.js';
import { samplerFor } from './far-bits.js';
import { decimate } from './m-sequence.js';
import { type Checked, checkTausworthe, type TauswortheParameters } from './parameters.js';
import { horizontalWindow } from './windows.js';

function layout({ polynomial, step, w }: Checked<TauswortheParameters>): Layout {
  const ofWords = decimate(polynomial, step);
  const sample = samplerFor(polynomial, BigInt(step));
  return {
    polynomial: ofWords,
    window: (start) => horizontalWindow(sample, start, bitOrder(w), degree(ofWords)),
  };
}

/**
 * Describes a Tausworthe generator; call the result with a seed. It runs as the equivalent GFSR,
 * whose polynomial is dense, and so slower, unless the step is a power of two.
 */
export function tausworthe(
  parameters: TauswortheParameters,
): RegisterFactory<TauswortheParameters> {
  return defineFactory({ parameters: checkTausworthe(parameters), layout });
}

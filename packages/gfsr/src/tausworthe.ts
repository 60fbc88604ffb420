import { degree } from '@prng/gf2/algebra';
import { bitOrder } from './columns.js';
import { defineFactory, type RegisterFactory } from './factory.js';
import { samplerFor } from './far-bits.js';
import { decimate } from './m-sequence.js';
import { checkTausworthe, type TauswortheParameters } from './parameters.js';
import { gfsrRecurrence } from './recurrence.js';
import { horizontalWindow } from './windows.js';

/**
 * Describes a Tausworthe generator; call the result with a seed. It runs as the equivalent GFSR,
 * whose polynomial is dense, and so slower, unless the step is a power of two.
 */
export function tausworthe(
  parameters: TauswortheParameters,
): RegisterFactory<TauswortheParameters> {
  return defineFactory(checkTausworthe(parameters), ({ polynomial, step, w }) => {
    const ofWords = decimate(polynomial, step);
    const sample = samplerFor(polynomial, BigInt(step));
    return {
      recurrence: gfsrRecurrence(ofWords, w, false),
      window: (start) => horizontalWindow(sample, start, bitOrder(w), degree(ofWords)),
    };
  });
}

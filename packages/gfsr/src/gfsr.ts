import { degree } from '@prng/gf2/algebra';
import { sampleDirectly } from './bits.js';
import { bitOrder, explicitOffsets, fushimiStep } from './columns.js';
import { type Layout, type RegisterFactory, registerFactory } from './factory.js';
import { advancer } from './far-bits.js';
import { type Checked, checkGfsr, type GfsrParameters } from './parameters.js';
import { horizontalWindow, verticalWindow } from './windows.js';

/** Words cut from the sequence a power of two apart obey its own polynomial. */
export function powerOfTwoLayout(
  { polynomial, w, init }: Checked<GfsrParameters>,
  step = fushimiStep(w),
): Layout {
  const order = bitOrder(w, init === 'bit-reversed');
  return {
    polynomial,
    window: (start) =>
      horizontalWindow(sampleDirectly(polynomial, step), start, order, degree(polynomial)),
  };
}

export function gfsrLayout(parameters: Checked<GfsrParameters>): Layout {
  const { polynomial } = parameters;
  const advancers = explicitOffsets(parameters)?.map((offset) => advancer(polynomial, offset));
  if (!advancers) return powerOfTwoLayout(parameters);
  return {
    polynomial,
    window: (start) =>
      verticalWindow(
        advancers.map((advance) => advance(start)),
        degree(polynomial),
      ),
  };
}

/**
 * Describes a GFSR generator; call the result with a seed. With `'lewis-payne'`, the seed 0 gives
 * their published start of p ones. Throws if a parameter is out of range.
 *
 * Source: Lewis and Payne, "Generalized Feedback Shift Register Pseudorandom Number Algorithm"
 * (1973).
 *
 * @example
 * gfsr({ polynomial: 'x^521+x^489+1', w: 32 })('run 1').nextUint32();
 */
export function gfsr(parameters: GfsrParameters): RegisterFactory<GfsrParameters> {
  const checked = checkGfsr(parameters);
  return registerFactory({
    parameters: checked,
    layout: gfsrLayout,
    zeroMeansAllOnes: checked.init === 'lewis-payne',
  });
}

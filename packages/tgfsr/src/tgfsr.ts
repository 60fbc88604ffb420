import { type TgfsrFactory, twistedFactory } from './factory.js';
import { narrow } from './narrow.js';
import { checkParameters, type TgfsrParameters } from './parameters.js';
import { wide } from './wide.js';

/**
 * Describes a twisted GFSR generator; call the result with a seed. Throws if a parameter is out
 * of range. Whether its period is maximal is for `tgfsrPeriod` to say.
 *
 * Source: Matsumoto and Kurita, "Twisted GFSR Generators" (1992).
 *
 * @example
 * tgfsr({ w: 16, n: 25, m: 11, a: 0xa875 })('run 1').nextUint32();
 */
export function tgfsr(parameters: TgfsrParameters): TgfsrFactory {
  const checked = checkParameters(parameters);
  return twistedFactory({ parameters: checked, width: checked.w > 32 ? wide : narrow });
}

// Arrays of variates. Each holds what so many calls of its single form give.
import { kindOf, type NumberArray } from '../arguments/array-kinds.js';
import { engineFor } from './batches.js';
import { fillIntegersByBatches } from './integer-batches.js';
import type { Randomness } from './source.js';
import { uniformInt } from './uniform.js';
import { checkNormal, checkRate, zigguratExponential, zigguratNormal } from './variates.js';
import { exponentialZiggurat, normalZiggurat } from './ziggurat.js';
import { fillZigguratByBatches, zigguratEngineFor } from './ziggurat-batches.js';

/** The least and greatest integers between which each kind of array holds all exactly. */
const CAPACITIES: Record<string, [number, number] | undefined> = {
  Int8Array: [-128, 127],
  Uint8Array: [0, 255],
  Uint8ClampedArray: [0, 255],
  Int16Array: [-32768, 32767],
  Uint16Array: [0, 65535],
  Int32Array: [-2147483648, 2147483647],
  Uint32Array: [0, 4294967295],
  Float32Array: [-16777216, 16777216],
  Float64Array: [-9007199254740991, 9007199254740991],
  Array: [-9007199254740991, 9007199254740991],
};

function checkHoldsReals(target: NumberArray): void {
  if (!['Array', 'Float64Array', 'Float32Array'].includes(kindOf(target))) {
    throw new TypeError('the target must be a Float64Array, a Float32Array or an array');
  }
}

/**
 * Fills `target` with integers from `min` to `max`, both included, as {@link uniformInt} gives them.
 * Throws unless the target can hold them all.
 *
 * Source: Lemire, "Fast Random Integer Generation in an Interval" (2019).
 *
 * @example
 * const dice = fillInt(xoshiro256pp(1), new Uint8Array(1000), 1, 6);
 */
export function fillInt<Target extends NumberArray>(
  source: Randomness,
  target: Target,
  min: number,
  max: number,
): Target {
  const capacity = CAPACITIES[kindOf(target)];
  if (!capacity) throw new TypeError('the target must be an array, or a typed array of numbers');
  if (!(Number.isSafeInteger(min) && Number.isSafeInteger(max) && min <= max)) {
    throw new RangeError(
      `the range from ${min} to ${max} must have whole numbers as its ends, in order`,
    );
  }
  if (min < capacity[0] || max > capacity[1]) {
    throw new RangeError(`${kindOf(target)} cannot hold the integers from ${min} to ${max}`);
  }
  const engine = engineFor(source, target.length);
  if (engine) fillIntegersByBatches(engine, target, min, max);
  else for (let i = 0; i < target.length; i++) target[i] = uniformInt(source, min, max);
  return target;
}

/**
 * Fills `target` with the normal variates that {@link zigguratNormal} gives.
 *
 * Source: Marsaglia and Tsang, "The Ziggurat Method for Generating Random Variables" (2000).
 *
 * @example
 * const heights = fillNormal(xoshiro256pp(1), new Float64Array(1000), 170, 8);
 */
export function fillNormal<Target extends NumberArray>(
  source: Randomness,
  target: Target,
  mean = 0,
  deviation = 1,
): Target {
  checkHoldsReals(target);
  checkNormal(mean, deviation);
  const engine = zigguratEngineFor(source, target.length);
  const adjust = (variates: Float64Array, count: number) => {
    if (mean === 0 && deviation === 1) return;
    for (let i = 0; i < count; i++) variates[i] = mean + deviation * variates[i];
  };
  if (engine) fillZigguratByBatches(engine, target, normalZiggurat(), adjust);
  else for (let i = 0; i < target.length; i++) target[i] = zigguratNormal(source, mean, deviation);
  return target;
}

/**
 * Fills `target` with the exponential variates that {@link zigguratExponential} gives.
 *
 * Source: Marsaglia and Tsang, "The Ziggurat Method for Generating Random Variables" (2000).
 *
 * @example
 * const waits = fillExponential(xoshiro256pp(1), new Float64Array(1000), 2);
 */
export function fillExponential<Target extends NumberArray>(
  source: Randomness,
  target: Target,
  rate = 1,
): Target {
  checkHoldsReals(target);
  checkRate(rate);
  const engine = zigguratEngineFor(source, target.length);
  const adjust = (variates: Float64Array, count: number) => {
    if (rate !== 1) for (let i = 0; i < count; i++) variates[i] /= rate;
  };
  if (engine) fillZigguratByBatches(engine, target, exponentialZiggurat(), adjust);
  else for (let i = 0; i < target.length; i++) target[i] = zigguratExponential(source, rate);
  return target;
}

// Arrays of variates. Each holds what so many calls of its single form give.
import type { Randomness } from './source.js';
import { uniformInt } from './uniform.js';
import { checkNormal, checkRate } from './variates.js';
import { drawFrom, exponentialZiggurat, normalZiggurat } from './ziggurat.js';

/** An array or a typed array of numbers. */
export interface NumberArray {
  readonly length: number;
  [index: number]: number;
}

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

const kindOf = (target: unknown): string =>
  Array.isArray(target) ? 'Array' : Object(target)[Symbol.toStringTag];

function checkHoldsReals(target: NumberArray): void {
  if (!['Array', 'Float64Array', 'Float32Array'].includes(kindOf(target))) {
    throw new TypeError('the target must be a Float64Array, a Float32Array or an array');
  }
}

/**
 * Fills `target` with integers from `min` to `max`, both included, as {@link uniformInt} gives them.
 * Throws unless the target can hold them all.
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
  for (let i = 0; i < target.length; i++) target[i] = uniformInt(source, min, max);
  return target;
}

/** Fills `target` with the normal variates that {@link zigguratNormal} gives. */
export function fillNormal<Target extends NumberArray>(
  source: Randomness,
  target: Target,
  mean = 0,
  deviation = 1,
): Target {
  checkHoldsReals(target);
  checkNormal(mean, deviation);
  const ziggurat = normalZiggurat();
  for (let i = 0; i < target.length; i++)
    target[i] = mean + deviation * drawFrom(source, ziggurat, 1);
  return target;
}

/** Fills `target` with the exponential variates that {@link zigguratExponential} gives. */
export function fillExponential<Target extends NumberArray>(
  source: Randomness,
  target: Target,
  rate = 1,
): Target {
  checkHoldsReals(target);
  checkRate(rate);
  const ziggurat = exponentialZiggurat();
  for (let i = 0; i < target.length; i++) target[i] = drawFrom(source, ziggurat, 0) / rate;
  return target;
}

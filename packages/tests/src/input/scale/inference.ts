// Works out the range and resolution of values from the first of them.
import type { Integer, Wording } from '@prng/core';
import { integerIn } from '@prng/core/engine';
import { asNumbers, ValueError, type Values } from '../../values/values.js';
import { areExact, INFERRED, inferIntegers, integerScale } from './integers.js';
import { inferReals, statedReals } from './reals.js';
import { roundRealRange } from './round-ranges.js';
import type { Scale } from './scale.js';
import { orderExplanation, shapeExplanation } from './shapes.js';

/**
 * How many values are looked at to tell their range and resolution.
 * @internal
 */
export const SAMPLE_VALUES = 65536;

/** What is known of the values. Without it, their range is inferred where that is safe. */
export interface RangeOptions {
  /** The least and greatest possible value. The values are integers if these and they all are. */
  range?: { min: Integer; max: Integer };
  /** The values are integers from 0 to 2^bits - 1. */
  bits?: number;
}

/** The numbers that a stated range holds. With `'either'`, the first values show which. */
export type Numbers = 'integers' | 'reals' | 'either';

type Known = RangeOptions & { numbers?: Numbers };

/** The declared range. Throws if it is empty, or declared twice. */
export function declaredRange({ range, bits }: RangeOptions): RangeOptions['range'] {
  if (range && bits !== undefined) {
    throw new RangeError('declare either the range or the bits, not both');
  }
  if (bits !== undefined)
    return { min: 0n, max: (1n << BigInt(integerIn(bits, 'bits', 1, 128))) - 1n };
  if (!range || (range.min < range.max && Number.isFinite(Number(range.max) - Number(range.min)))) {
    return range;
  }
  throw new RangeError(
    `the range ${range.min}:${range.max} must run from a lower to a higher number`,
  );
}

const UNIT_EXPECTED: Wording = (spell) =>
  `, where reals are expected; declare another with ${spell('range')}`;

/** Reals are expected from 0 to 1. If many lie outside, that is no slip, and they have another range or distribution. */
function undeclaredReals(sorted: Float64Array): Scale {
  const [least] = sorted;
  if (least === sorted[sorted.length - 1] && !(least > 0 && least < 1)) {
    return inferReals(sorted, least, least + Math.abs(least), INFERRED);
  }
  const outside = sorted.filter((value) => value < 0 || value > 1).length;
  const explanation = outside > 0 && shapeExplanation(sorted);
  if (explanation) throw new RangeError(`no verdict can be given. ${explanation}`);
  const round = outside > sorted.length / 10 && roundRealRange(sorted);
  return round
    ? inferReals(sorted, round.min, round.max, INFERRED)
    : inferReals(sorted, 0, 1, UNIT_EXPECTED);
}

function scaleOf(values: Values, sorted: Float64Array, options: Known, storedBits?: number): Scale {
  const { numbers } = options;
  const declared = declaredRange(options);
  const fractional = sorted.reduce((count, value) => count + Number(!Number.isInteger(value)), 0);
  // A stray fraction among integers is a mistake to point out, and does not make them reals.
  const seemWhole = numbers !== 'reals' && fractional <= sorted.length / 200;
  const whole = options.bits !== undefined || numbers === 'integers' || seemWhole;
  if (declared && whole && [declared.min, declared.max].map(Number).every(Number.isInteger)) {
    const { min, max } = declared;
    return integerScale(
      BigInt(min),
      BigInt(max),
      areExact(values),
      `integers from ${min} to ${max}`,
    );
  }
  if (declared) {
    const [min, max] = [Number(declared.min), Number(declared.max)];
    return numbers ? statedReals(sorted, min, max) : inferReals(sorted, min, max);
  }
  return whole ? inferIntegers(values, sorted, storedBits) : undeclaredReals(sorted);
}

/** `storedBits` is the width of the words that hold the values, if they come in such. */
export function inferScale(values: Values, options: Known, storedBits?: number): Scale {
  const numbers = Float64Array.from(asNumbers(values, 0));
  const bad = numbers.findIndex((value) => !Number.isFinite(value));
  if (bad >= 0) throw new ValueError(bad, `${numbers[bad]} is not a finite number`);
  const ofOrder = orderExplanation(numbers);
  const sorted = numbers.sort();
  const scale = scaleOf(values, sorted, options, storedBits);
  return {
    ...scale,
    storedBits,
    explanation: ofOrder ?? scale.explanation ?? shapeExplanation(sorted),
  };
}

// The scale of integers.
import { OptionError, type Wording } from '@prng/core';
import { binaryWidth } from '@prng/core/integers';
import type { Values } from '../../values/values.js';
import {
  isFamiliar,
  type ObservedRange,
  rangeAssumed,
  rangeSeen,
  roundRange,
} from './observed-range.js';
import { fills } from './round-ranges.js';
import { resolutionText, type Scale } from './scale.js';
import { shapeExplanation } from './shapes.js';

export const INFERRED: Wording = (spell) =>
  `, which the first values suggested; unless it is a slip, declare the true one with ${spell('range')} or ${spell('bits')}`;

const isBeyondDoubles = (value: number | bigint) => value > 2 ** 53 || value < -(2 ** 53);

/** Whether the large values came as bigints. As doubles, they have lost their low bits. */
export function areExact(values: Values): boolean {
  return Array.prototype.every.call(
    values,
    (value) => typeof value === 'bigint' || !isBeyondDoubles(value),
  );
}

export function integerScale(
  min: bigint,
  max: bigint,
  exact = true,
  description?: string,
  advice?: Wording,
): Scale {
  const levels = Number(max - min + 1n);
  const scale = {
    min: Number(min),
    max: Number(max),
    whole: true,
    levels,
    perUnit: 1,
    rounding: 0,
    description,
    advice,
  };
  // A multiplicative generator never gives 0. Counted from 0 all the same, its bits stay its own.
  const lacksOnlyZero = min === 1n && max <= 2 ** 32 && binaryWidth(levels) !== undefined;
  if (lacksOnlyZero && !Number.isInteger(Math.log2(levels))) {
    return { ...scale, levels: levels + 1, exactLevels: levels + 1, rounding: 1 };
  }
  if (![min, max, max - min].some(isBeyondDoubles)) return { ...scale, exactLevels: levels };
  if (exact) return { ...scale, exactLevels: Math.min(levels, 2 ** 64), big: { min, max } };
  if (levels < Math.max(-scale.min, scale.max) / 2 ** 16) {
    throw new RangeError(
      'the range is too narrow for numbers this large: subtract its lower end first',
    );
  }
  const rounded = `${description}, which come rounded, so that only their top 32 bits are tested`;
  return { ...scale, levels: Number.POSITIVE_INFINITY, exactLevels: 2 ** 32, description: rounded };
}

/** How many of the lowest bits are 0 in every value. */
function unusedLowBits(values: Values, bits: number): number {
  let union = 0n;
  for (let i = 0; i < values.length && (union & 1n) === 0n; i++) {
    if (typeof values[i] === 'bigint' || Number.isInteger(values[i])) union |= BigInt(values[i]);
  }
  let unused = 0;
  while (unused < bits - 1 && ((union >> BigInt(unused)) & 1n) === 0n) unused++;
  return unused;
}

/** Integers that fill `bits` bits, of which the lowest may never be used. */
function binaryScale(values: Values, signed: boolean, bits: number, storedBits = bits): Scale {
  const min = signed ? -(1n << BigInt(bits - 1)) : 0n;
  const topUnused =
    storedBits > bits
      ? `the top ${storedBits - bits} of ${storedBits} bits ${storedBits - bits === 1 ? 'is' : 'are'} always 0`
      : undefined;
  const kind = `${signed ? 'signed ' : ''}${bits}-bit integers${topUnused ? ` (${topUnused})` : ''}`;
  const scale = integerScale(
    min,
    min + (1n << BigInt(bits)) - 1n,
    areExact(values),
    kind,
    INFERRED,
  );
  const unused = unusedLowBits(values, bits);
  // Rounded values have no low bits to speak of.
  const isRounded = scale.levels === Number.POSITIVE_INFINITY;
  if (unused === 0 || (isRounded && bits - unused >= 32))
    return { ...scale, passedOver: topUnused };
  const lowUnused = unused === 1 ? 'lowest bit is always 0' : `low ${unused} bits are always 0`;
  return {
    ...scale,
    levels: 2 ** (bits - unused),
    exactLevels: 2 ** Math.min(64, bits - unused),
    perUnit: 2 ** -unused,
    unusedLowBits: unused,
    description: `${kind} whose ${lowUnused}, so of ${resolutionText(bits - unused)}`,
    passedOver: `${topUnused ? `${topUnused}, and ` : ''}the ${lowUnused}`,
  };
}

function observedScale({ min, max, step, doubt, mayStartAtOne }: ObservedRange): Scale {
  const levels = (max - min) / step + 1;
  const kind =
    levels === 2
      ? `the two symbols ${min} and ${max}`
      : `integers from ${min} to ${max}${step > 1 ? ` in steps of ${step}` : ''}${mayStartAtOne ? `, or from 1 to ${max + 1}` : ''}`;
  const description = `${kind} (if any other value can occur, its absence is a fault: declare the range)`;
  const scale = integerScale(BigInt(min), BigInt(max), true, description, INFERRED);
  return {
    ...scale,
    levels,
    exactLevels: levels,
    perUnit: 1 / step,
    rounding: 0.5,
    step,
    mayStartAtOne,
    passedOver: doubt,
  };
}

/** A power of two gives way only to a range that makes the sample so many times as likely. */
const BETTER_FIT = 100;

/** A round range is what people choose, so it too gives way only to a much better fit. */
function likelierRange(sorted: Float64Array): ObservedRange | undefined {
  const [round, seen] = [roundRange(sorted), rangeAssumed(sorted)];
  if (!round || !seen) return round ?? seen;
  const odds = ((round.max - round.min + 1) / (seen.max - seen.min + 1)) ** sorted.length;
  return odds > BETTER_FIT || isFamiliar(seen.min, seen.max) ? seen : round;
}

/** `sorted` holds the values as doubles. Throws if no range clearly fits them. */
export function inferIntegers(values: Values, sorted: Float64Array, storedBits?: number): Scale {
  const least = sorted[0];
  const greatest = sorted[sorted.length - 1];
  if (least === greatest) {
    const constant = integerScale(0n, 1n, true, `the constant ${least}`, INFERRED);
    return { ...constant, min: least, max: least };
  }
  let bits = 1;
  const lowest = () => (least < 0 ? -(2 ** (bits - 1)) : 0);
  // A 64-bit value may have been rounded up to 2^64.
  while (least < lowest() || greatest > lowest() + 2 ** bits - 1) bits++;
  const scale = binaryScale(values, least < 0, bits, storedBits);
  const margins = [least - scale.min, scale.max + 1 - 1 / scale.perUnit - greatest];
  const shares = margins.map((margin) => Math.max(0, margin) / 2 ** bits);
  const isFilled = fills(shares, sorted.length);
  const explanation = isFilled || bits === storedBits ? undefined : shapeExplanation(sorted);
  if (explanation) throw new RangeError(`no verdict can be given. ${explanation}`);

  // Words that keep far from 0 have stuck bits, which another range would hide.
  if (storedBits && least > Math.max(255, greatest / 2))
    return binaryScale(values, false, storedBits);

  const observed = rangeSeen(sorted) ?? likelierRange(sorted);
  const levels = observed ? (observed.max - observed.min) / observed.step + 1 : scale.levels;
  const fitsBetter = (scale.levels / levels) ** sorted.length > BETTER_FIT;
  // Words that lack only a few of their values are faulty words.
  const areWords = bits === storedBits && levels > (7 / 8) * scale.levels;
  const isCoin = levels === 2 && bits > 1;
  if (observed && !areWords && (fitsBetter || !isFilled || isCoin)) {
    const doubt =
      bits === storedBits && !isCoin ? `only ${least} to ${greatest} occur` : observed.doubt;
    return observedScale({ ...observed, doubt });
  }
  if (isFilled || bits === storedBits) return scale;
  throw new OptionError(
    (spell) =>
      `the range of the integers is unclear: they run from ${least} to ${greatest}. ` +
      `Declare it, as with ${spell('range', { min: least, max: greatest })}`,
  );
}

// Turns values on a known scale into chunks.
import { bitLength } from '@prng/core/integers';
import { splitPairs } from '../counting/vectors.js';
import type { Chunk } from '../values/chunk.js';
import { ditherer, FINE_LEVELS } from '../values/dither.js';
import { asNumber, asNumbers, ImpossibleValue, ValueError, type Values } from '../values/values.js';
import type { Scale } from './scale/scale.js';

function outsideRange(index: number, value: number | bigint, scale: Scale): ValueError {
  const { min, max } = scale.big ?? scale;
  return new ImpossibleValue(
    index,
    (spell) => `${value} is outside the range ${min}:${max}${scale.advice?.(spell) ?? ''}`,
    value,
  );
}

function notWhole(index: number, value: number): ValueError {
  return new ImpossibleValue(index, `${value} is not a whole number, as the others are`, value);
}

function offTheSteps(index: number, value: number, { min, step, advice }: Scale): ValueError {
  return new ValueError(
    index,
    (spell) => `${value} is not on the steps of ${step} from ${min}${advice?.(spell) ?? ''}`,
  );
}

/** floor(2^32 level / levels), as a generator scales its outputs. Each of the two divisions is exact. */
function scaled(level: number, levels: number): number {
  const high = Math.floor((level * 2 ** 16) / levels);
  return high * 2 ** 16 + Math.floor(((level * 2 ** 16 - high * levels) * 2 ** 16) / levels);
}

function fromNumbers(values: ArrayLike<number>, scale: Scale, chunk: Chunk, offset: number): void {
  const { min, max, whole, perUnit, rounding, levels, exactLevels, step = 1 } = scale;
  const { fractions, low, high } = chunk;
  const fine = levels > 2 ** 32;
  const width = fine ? 2 ** 32 / (whole ? max - min + 1 : max - min) : 2 ** 32 / levels;
  // Dither only adds, so coarser values start from the first fraction within their cell.
  const isScaled = whole && !fine && levels >= FINE_LEVELS && !Number.isInteger(width);
  const continuous = levels > 2 ** 53;
  const coarsening = levels / exactLevels;
  const greatest = scale.mayStartAtOne ? max + 1 : max;
  for (let i = 0; i < values.length; i++) {
    const value = values[i];
    if (!(value >= min && value <= greatest)) throw outsideRange(offset + i, value, scale);
    if (whole && !Number.isInteger(value)) throw notWhole(offset + i, value);
    if (step > 1 && (value - min) % step !== 0) throw offTheSteps(offset + i, value, scale);
    // Rounded reals have half a cell at each end. The top one wraps round to complete the first.
    let level = Math.floor((value - min) * perUnit + rounding);
    if (level >= levels) level -= levels;
    if (fine) fractions[i] = Math.min((value - min) * width, 2 ** 32 - 1);
    else fractions[i] = isScaled ? scaled(level, levels) : Math.ceil(level * width);
    const exact = continuous
      ? Math.min((value - min) / (max - min), 1 - 2 ** -53) * exactLevels
      : level / coarsening;
    low[i] = exact;
    if (high) high[i] = exact / 2 ** 32;
  }
}

function fromBigIntegers(values: Values, scale: Scale, chunk: Chunk, offset: number): void {
  const { min, max } = scale.big as NonNullable<Scale['big']>;
  const { fractions, low, high } = chunk;
  const unused = BigInt(scale.unusedLowBits ?? 0);
  const levels = ((max - min) >> unused) + 1n;
  // Of more than 64 bits, the top 32 and the lowest 32 are tested.
  const isHuge = bitLength(levels - 1n) > 64;
  for (let i = 0; i < values.length; i++) {
    const value = values[i];
    if (typeof value !== 'bigint' && !Number.isInteger(asNumber(value, offset + i))) {
      throw notWhole(offset + i, value);
    }
    if (value < min || value > max) throw outsideRange(offset + i, value, scale);
    const level = (BigInt(value) - min) >> unused;
    const roundingUp = levels < 2n ** 32n ? levels - 1n : 0n;
    fractions[i] = Number(((level << 32n) + roundingUp) / levels);
    low[i] = Number(BigInt.asUintN(32, level));
    if (high) high[i] = isHuge ? fractions[i] : Number(level >> 32n);
  }
}

function fromFullWidth(values: BigUint64Array, { fractions, low, high }: Required<Chunk>): void {
  const halves = new Uint32Array(values.buffer, values.byteOffset, 2 * values.length);
  splitPairs(halves, low, high);
  fractions.set(high);
}

/** For a range that starts at 0 or at 1: returns a check that successive values have only one of its two ends. */
function oneEndOnly(scale: Scale): (values: Values, offset: number) => void {
  let end: number | undefined;
  return (values, offset) => {
    for (let i = 0; i < values.length; i++) {
      const value = Number(values[i]);
      if (value !== 0 && value !== scale.max + 1) continue;
      end ??= value;
      if (value === end) continue;
      const min = Math.sign(end);
      throw outsideRange(offset + i, value, { ...scale, min, max: scale.max + min });
    }
  };
}

/**
 * Returns a function that converts successive values. Throws a `ValueError` at one that is no number,
 * or out of range. Each chunk holds only until the next is made.
 */
export function converter(
  scale: Scale,
  longest: number,
): (values: Values, offset: number) => Chunk {
  const dither = ditherer(scale.levels);
  const checkEnds = scale.mayStartAtOne ? oneEndOnly(scale) : undefined;
  const [fractions, low, high] = [0, 1, 2].map(() => new Uint32Array(longest));
  const fills = (bits: number) =>
    scale.whole && scale.min === 0 && scale.levels === 2 ** bits && !scale.unusedLowBits;
  return (values, offset) => {
    if (values instanceof Uint32Array && fills(32)) return { fractions: values, low: values };
    checkEnds?.(values, offset);
    const { length } = values;
    const chunk = {
      fractions: fractions.subarray(0, length),
      low: low.subarray(0, length),
      high: scale.exactLevels > 2 ** 32 ? high.subarray(0, length) : undefined,
    };
    if (!scale.big) fromNumbers(asNumbers(values, offset), scale, chunk, offset);
    else if (values instanceof BigUint64Array && fills(64))
      fromFullWidth(values, chunk as Required<Chunk>);
    else fromBigIntegers(values, scale, chunk, offset);
    dither(chunk.fractions, chunk.fractions);
    return chunk;
  };
}

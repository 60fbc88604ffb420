// Works out the range and resolution of values from the first of them.
import { type Integer, OptionError, type Wording } from '@prng/core';
import { integerIn } from '@prng/core/engine';
import { type Scale, ValueError } from './scale.js';

/** How many values are looked at to tell their range and resolution. */
export const SAMPLE_VALUES = 65536;

/** What is known of the values. Without it, their range is inferred where that is safe. */
export interface RangeOptions {
  /** The least and greatest possible value. The values are integers if these and they all are. */
  range?: { min: Integer; max: Integer };
  /** The values are integers from 0 to 2^bits - 1. */
  bits?: number;
}

/** A range is inferred only if a fair sample would come no nearer its ends at least this often. */
const PLAUSIBLE = 1e-4;

const ADVICE: Wording = (spell) =>
  `, which the first values suggested; declare the true one with ${spell('range')} or ${spell('bits')}`;

function integerScale(min: number, max: number, description: string, advice?: Wording): Scale {
  if (Math.max(-min, max) > 2 ** 53 && max - min < Math.max(-min, max) / 2 ** 16) {
    throw new RangeError(
      'the range is too narrow for numbers this large: subtract its lower end first',
    );
  }
  return {
    min,
    max,
    whole: true,
    levels: max - min + 1,
    perUnit: 1,
    rounding: 0,
    description,
    advice,
  };
}

/** Integers that fill `bits` bits, of which the lowest may never be used. */
function binaryScale(sample: Float64Array, min: number, bits: number, remark: string): Scale {
  let unused = 0;
  while (unused < bits - 1 && sample.every((value) => value % 2 ** (unused + 1) === 0)) unused++;
  const kind = `${min < 0 ? 'signed ' : ''}${bits}-bit integers${remark}`;
  const scale = integerScale(min, min + 2 ** bits - 1, kind, ADVICE);
  if (unused === 0 || bits - unused >= 32) return scale;
  const description = `${kind} whose low ${unused} bits are always 0, so of ${bits - unused} bits' resolution`;
  return { ...scale, levels: 2 ** (bits - unused), perUnit: 2 ** -unused, description };
}

function inferIntegers(sample: Float64Array, storedBits: number | undefined): Scale {
  const least = sample[0];
  const greatest = sample[sample.length - 1];
  if (least === greatest) {
    return { ...integerScale(0, 1, `the constant ${least}`, ADVICE), min: least, max: least };
  }
  let bits = 1;
  const lowest = () => (least < 0 ? -(2 ** (bits - 1)) : 0);
  // A 64-bit value may have been rounded up to 2^64.
  while (least < lowest() || greatest > lowest() + 2 ** bits - 1) bits++;
  const remark =
    storedBits && storedBits > bits
      ? ` (the top ${storedBits - bits} of ${storedBits} bits are always 0)`
      : '';
  const scale = binaryScale(sample, lowest(), bits, remark);
  const margins = [least - scale.min, scale.max + 1 - 1 / scale.perUnit - greatest];
  const filled = margins.every((margin) => (1 - margin / 2 ** bits) ** sample.length > PLAUSIBLE);
  if (filled || bits === storedBits) return scale;
  throw new OptionError(
    (spell) =>
      `the range of the integers is unclear: they run from ${least} to ${greatest}. ` +
      `Declare it, as with ${spell('range', { min: least, max: greatest })}`,
  );
}

/** The decimals that the values have. Small ones are left out: some formats give them more. */
function decimalsOf(sample: Float64Array): number | undefined {
  const largest = Math.max(-sample[0], sample[sample.length - 1]);
  const floor = 10 ** (Math.ceil(Math.log10(largest)) - 1);
  const large = sample.filter((value) => Math.abs(value) >= floor);
  for (let d = 0; largest * 10 ** d < 1e15; d++) {
    if (large.every((value) => Math.round(value * 10 ** d) / 10 ** d === value)) return d;
  }
  return undefined;
}

/** Denominators that fractions are commonly made with, coarsest first. */
function likelyDenominators(fractions: Float64Array): number[] {
  let distinct = 1;
  let gap = 1;
  for (let i = 1; i < fractions.length; i++) {
    if (fractions[i] === fractions[i - 1]) continue;
    distinct++;
    gap = Math.min(gap, fractions[i] - fractions[i - 1]);
  }
  const binary = Array.from({ length: 31 }, (_, i) => [2 ** (i + 1), 2 ** (i + 2) - 1]).flat();
  const observed = [distinct - 1, distinct, Math.round(1 / gap)].filter(
    (d) => d > 1 && d < 2 ** 30,
  );
  return [...binary, ...observed].sort((a, b) => a - b);
}

function inferReals(sample: Float64Array, min: number, max: number, advice?: Wording): Scale {
  const span = max - min;
  const reals = { min, max, whole: false, advice };
  const kind = `reals from ${min} to ${max}`;
  const decimals = decimalsOf(sample);
  const tolerance = decimals === undefined ? 1e-15 : (0.51 * 10 ** -decimals) / span;
  const fractions = sample.map((value) => (value - min) / span);
  const isGrid = (d: number) => {
    const slack = d * tolerance < 0.25 ? d * tolerance : 0;
    return fractions.every((u) => Math.abs(u * d - Math.round(u * d)) <= slack);
  };
  const decimalLevels =
    decimals === undefined ? Number.POSITIVE_INFINITY : Math.round(span * 10 ** decimals);
  const denominator = likelyDenominators(fractions).find(
    (d) => d < decimalLevels && d < 2 ** 32 - 1 && isGrid(d),
  );
  if (denominator) {
    // Dividing by 2^b - 1 can give 1, as dividing by 2^b cannot.
    const closed =
      Number.isInteger(Math.log2(denominator + 1)) || fractions[fractions.length - 1] === 1;
    const levels = denominator + Number(closed && !Number.isInteger(Math.log2(denominator)));
    const description = `${kind} in steps of 1/${denominator} of that, so of ${bitsOf(levels)} bits' resolution`;
    return { ...reals, levels, perUnit: denominator / span, rounding: 0.5, description };
  }
  if (decimalLevels >= 2 ** 32 || decimalLevels < 2) {
    return {
      ...reals,
      levels: Number.POSITIVE_INFINITY,
      perUnit: 0,
      rounding: 0,
      description: kind,
    };
  }
  const description = `${kind} with ${decimals} decimals, so of ${bitsOf(decimalLevels)} bits' resolution`;
  return {
    ...reals,
    levels: decimalLevels,
    perUnit: decimalLevels / span,
    rounding: 0.5,
    description,
  };
}

/** The whole bits that so many levels give. 2^31 - 2 of them still count as 31. */
export function bitsOf(levels: number): number {
  return Math.min(32, Math.floor(Math.log2(levels) + 1e-6));
}

/** The declared range as numbers. Throws if it is empty, or declared twice. */
export function declaredRange({
  range,
  bits,
}: RangeOptions): [min: number, max: number] | undefined {
  if (range && bits !== undefined)
    throw new RangeError('declare either the range or the bits, not both');
  if (bits !== undefined) return [0, 2 ** integerIn(bits, 'bits', 1, 128) - 1];
  if (!range) return undefined;
  const min = Number(range.min);
  const max = Number(range.max);
  if (min < max && Number.isFinite(max - min)) return [min, max];
  throw new RangeError(
    `the range ${range.min}:${range.max} must run from a lower to a higher number`,
  );
}

/** `storedBits` is the width of the words that hold the values, if they come in such. */
export function inferScale(
  values: Float64Array,
  options: RangeOptions,
  storedBits?: number,
): Scale {
  const bad = values.findIndex((value) => !Number.isFinite(value));
  if (bad >= 0) throw new ValueError(bad, `${values[bad]} is not a finite number`);
  const declared = declaredRange(options);
  const fractional = values.reduce((count, value) => count + Number(!Number.isInteger(value)), 0);
  // A stray fraction among integers is a mistake to point out, and does not make them reals.
  const whole = options.bits !== undefined || fractional <= values.length / 200;
  if (declared && whole && declared.every(Number.isInteger)) {
    return integerScale(...declared, `integers from ${declared[0]} to ${declared[1]}`);
  }
  const sample = values.slice().sort();
  if (declared) return inferReals(sample, ...declared);
  if (whole) return inferIntegers(sample, storedBits);
  if (sample[0] === sample[sample.length - 1] && !(sample[0] > 0 && sample[0] < 1)) {
    return inferReals(sample, sample[0], sample[0] + Math.abs(sample[0]), ADVICE);
  }
  return inferReals(
    sample,
    0,
    1,
    (spell) => `, where reals are expected; declare another with ${spell('range')}`,
  );
}

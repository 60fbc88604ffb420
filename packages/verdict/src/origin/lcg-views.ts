// The ways in which a log may show the states of an LCG.
import type { Bounds } from '@prng/analysis';
import { bitLength } from '@prng/core/integers';
import { type Log, narrowed, type Value } from './log.js';

export interface Lcg {
  a: bigint;
  c: bigint;
  m: bigint;
}

export interface View {
  /** A value, as JavaScript writes it of the bigint that `next()` gives for each state. */
  code: string;
  /** What Java and C call it, where the LCG is theirs. */
  java?: string;
  c?: string;
  /** How many states each value takes. */
  stride: number;
  /** How many values it can give. */
  levels: number;
  /** Those of the first state of a value. */
  boundsOf(value: Value): Bounds;
  draw(next: () => bigint): Value;
}

export const isRand48 = ({ a, c, m }: Lcg): boolean =>
  a === 0x5deece66dn && c === 11n && m === 2n ** 48n;

const NAMES_OF_TOP_BITS: Record<string, Pick<View, 'java' | 'c'> | undefined> = {
  'signed 32': { java: 'random.nextInt()', c: 'mrand48()' },
  '32': { java: 'Integer.toUnsignedLong(random.nextInt())' },
  '31': { c: 'lrand48()' },
};

function topBits({ m }: Lcg, bits: number, isSigned: boolean): View {
  const shift = BigInt(bitLength(m - 1n) - bits);
  const shifted = shift > 0n ? `next() >> ${shift}n` : 'next()';
  return {
    code: isSigned ? `BigInt.asIntN(${bits}, ${shifted})` : shifted,
    ...(bits < 31 && { java: `random.nextInt(${2 ** bits})` }),
    ...NAMES_OF_TOP_BITS[isSigned ? `signed ${bits}` : bits],
    stride: 1,
    levels: Number(((m - 1n) >> shift) + 1n),
    boundsOf(value) {
      const least = BigInt.asUintN(bits, BigInt(value)) << shift;
      return [least, least + (1n << shift) - 1n];
    },
    draw: (next) => narrowed(isSigned ? BigInt.asIntN(bits, next() >> shift) : next() >> shift),
  };
}

/** Its low half is added with its sign, and so may borrow from the high one. */
const JAVA_LONG: View = {
  code: '',
  java: 'random.nextLong()',
  stride: 2,
  levels: 2 ** 64,
  boundsOf(value) {
    const high = (BigInt(value) - BigInt.asIntN(32, BigInt(value))) >> 32n;
    return [high << 16n, (high << 16n) + 0xffffn];
  },
  draw: (next) =>
    narrowed(BigInt.asIntN(64, ((next() >> 16n) << 32n) + BigInt.asIntN(32, next() >> 16n))),
};

/** A few values may all miss the upper half of their range, and so seem a bit or two narrower. */
const LEAST_PROBABILITY = 1e-4;

const USUAL_WIDTHS = [8, 10, 12, 15, 16, 24, 31, 32, 53, 64];

function integerViews(lcg: Lcg, { least, greatest, values }: Log): View[] {
  const isSigned = least < 0;
  const size = isSigned && -BigInt(least) > greatest ? -BigInt(least) - 1n : BigInt(greatest);
  const needed = bitLength(size) + Number(isSigned);
  const unseen = Math.floor(-Math.log2(LEAST_PROBABILITY) / values.length);
  const widths = [needed, ...USUAL_WIDTHS.filter((bits) => bits <= needed + unseen)];
  const stateBits = bitLength(lcg.m - 1n);
  // The whole states of a small seed begin with small values.
  const tried = [...new Set([...widths, stateBits])].filter(
    (bits) => bits >= needed && bits <= stateBits,
  );
  // Values that are all positive may still have been signed ones.
  const signs = (bits: number) =>
    isSigned ? [true] : bits > needed && bits % 32 === 0 ? [true, false] : [false];
  return [
    ...tried.flatMap((bits) => signs(bits).map((sign) => topBits(lcg, bits, sign))),
    ...(isRand48(lcg) && needed > 48 && needed <= 64 ? [JAVA_LONG] : []),
  ];
}

function realViews(lcg: Lcg, log: Log): View[] {
  const { m } = lcg;
  const stateAt = (fraction: number) => (BigInt(Math.floor(fraction * 2 ** 64)) * m) >> 64n;
  /** For a real that is within 2^-bits of its first state over m. */
  const view = (
    bits: number,
    parts: Omit<View, 'levels' | 'boundsOf'>,
    levels = 2 ** bits,
  ): View => ({
    ...parts,
    levels,
    boundsOf(value) {
      const error = (log.printing?.widthOf(Number(value)) ?? 0) + 2 ** -Math.min(bits, 51);
      return [stateAt(Number(value) - error), stateAt(Number(value) + error) + 1n];
    },
  });
  const fraction = view(Math.min(53, Math.log2(Number(m))), {
    code: `Number(next()) / ${m}`,
    c: 'drand48()',
    stride: 1,
    draw: (next) => Number(next()) / Number(m),
  });
  if (!isRand48(lcg)) return [fraction];
  const double = (next: () => bigint) =>
    Number(((next() >> 22n) << 27n) + (next() >> 21n)) / 2 ** 53;
  const float = (next: () => bigint) => Number(next() >> 24n) / 2 ** 24;
  return [
    fraction,
    view(26, { code: '', java: 'random.nextDouble()', stride: 2, draw: double }, 2 ** 53),
    view(24, { code: '', java: 'random.nextFloat()', stride: 1, draw: float }),
  ];
}

export const viewsOf = (lcg: Lcg, log: Log): View[] =>
  log.printing ? realViews(lcg, log) : integerViews(lcg, log);

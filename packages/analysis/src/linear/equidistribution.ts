import type { RandomGenerator } from '@prng/core';
import { integerIn, type Scratch, withScratch } from '@prng/core/engine';
import { type LinearGenerator, linearForm } from '@prng/gf2/register';
import { type StatePool, statePool } from './state-pool.js';

/** How evenly successive outputs fill space, at each accuracy v = 1, 2, ..., w (index v - 1). */
export interface Equidistribution {
  /**
   * k(v): the most successive outputs whose top v bits take all values equally often over a
   * maximal period (all zeros once less).
   */
  k: number[];
  /** floor(p / v), the most that p bits of state allow. */
  bounds: number[];
  /** The sum of the gaps to those bounds. */
  defect: number;
}

/**
 * A vector of v formal series in 1/t: its leading coefficients times t^-depth, followed by the
 * outputs of `state`. Multiplying by t only changes `depth`. Coordinate 0 is the top bit of `high`.
 */
interface SeriesVector {
  state: Uint32Array;
  /** The state's place in its pool. */
  index: number;
  depth: number;
  high: number;
  low: number;
}

/** The last coordinate in which the leading coefficient is 1. */
function pivotOf({ high, low }: SeriesVector): number {
  return low ? 32 + Math.clz32(low & -low) : Math.clz32(high & -high);
}

/** A word whose top `count` bits are set, for any count. */
function topBits(count: number): number {
  return count <= 0 ? 0 : -1 << Math.max(0, 32 - count);
}

/** Moves on to the first term that is not zero in v coordinates. False if the vector is zero. */
function normalize(vector: SeriesVector, generator: LinearGenerator, v: number): boolean {
  const { wordBits, stateBits } = generator;
  for (let zeros = 0; ; zeros++) {
    vector.high &= topBits(v);
    vector.low &= topBits(v - 32);
    if (vector.high | vector.low) return true;
    // A sequence of linear complexity p that has p zeros in a row is zero for ever.
    if (zeros > stateBits || (zeros === 16 && vector.state.every((word) => word === 0)))
      return false;
    const output = generator.next(vector.state);
    if (wordBits <= 32) {
      vector.high = Number(output) << (32 - wordBits);
    } else {
      const aligned = BigInt(output) << BigInt(64 - wordBits);
      vector.high = Number(BigInt.asIntN(32, aligned >> 32n));
      vector.low = Number(BigInt.asIntN(32, aligned));
    }
    vector.depth++;
  }
}

/** Mulders and Storjohann's reduction: absorbs one more vector into a basis with distinct pivots. */
function absorb(
  basis: SeriesVector[],
  extra: SeriesVector,
  generator: LinearGenerator,
  pool: StatePool,
): void {
  let vector = extra;
  while (normalize(vector, generator, basis.length)) {
    const pivot = pivotOf(vector);
    let shorter = basis[pivot];
    if (vector.depth > shorter.depth) {
      basis[pivot] = vector;
      vector = shorter;
      shorter = basis[pivot];
    }
    pool.add(vector.index, shorter.index);
    vector.high ^= shorter.high;
    vector.low ^= shorter.low;
  }
}

/** Catches the usual mistake, a step with an addition or a multiplication in it. */
function checkLinear(generator: LinearGenerator): void {
  const first = generator.state.slice();
  const second = first.slice();
  generator.next(second);
  const sum = first.map((word, i) => word ^ second[i]);
  for (let step = 0; step < 64; step++) {
    const [a, b, both] = [first, second, sum].map((state) => BigInt(generator.next(state)));
    if (BigInt.asUintN(generator.wordBits, a ^ b ^ both) !== 0n) {
      throw new RangeError('the generator is not linear over GF(2), so k(v) cannot be computed');
    }
  }
}

/**
 * k(v) for every v, by the lattice reduction of Harase, "An efficient lattice reduction method
 * for F2-linear pseudorandom number generators using Mulders and Storjohann algorithm" (2011).
 * If the period is not maximal, the figures are those of the span of the given state's cycle.
 * Throws if the generator is found not to be linear. The generator is not advanced.
 *
 * @example
 * equidistribution(t800(1)).k[1]; // => 25
 */
export function equidistribution(
  source: RandomGenerator | LinearGenerator,
  onProgress?: (fraction: number) => void,
): Equidistribution {
  return withLinearForm(source, (generator, scratch) => reduce(generator, scratch, onProgress));
}

/** A step of the caller's own may view its state's whole buffer, so it is lent no scratch to share. */
function withLinearForm(
  source: RandomGenerator | LinearGenerator,
  work: (generator: LinearGenerator, scratch?: Scratch) => Equidistribution,
): Equidistribution {
  return 'next' in source
    ? work(source)
    : withScratch((scratch) => work(linearForm(source), scratch));
}

function reduce(
  generator: LinearGenerator,
  scratch?: Scratch,
  onProgress?: (fraction: number) => void,
): Equidistribution {
  const wordBits = integerIn(generator.wordBits, 'wordBits', 1, 64);
  const stateBits = integerIn(generator.stateBits, 'stateBits', 1, 32 * generator.state.length);
  checkLinear(generator);
  const pool = statePool(wordBits + 1, generator.state.length, scratch);
  pool.states[wordBits].set(generator.state);
  const basis = Array.from({ length: wordBits }, (_, i) => ({
    state: pool.states[i],
    index: i,
    depth: 0,
    high: i < 32 ? 1 << (31 - i) : 0,
    low: i < 32 ? 0 : 1 << (63 - i),
  }));
  const k: number[] = [];
  let extra: SeriesVector | undefined = {
    state: pool.states[wordBits],
    index: wordBits,
    depth: 0,
    high: 0,
    low: 0,
  };
  // Dropping the last coordinate leaves the other vectors reduced, and one to absorb again.
  for (; extra && basis.length > 0; extra = basis.pop()) {
    absorb(basis, extra, generator, pool);
    k.unshift(Math.min(...basis.map((vector) => vector.depth)));
    onProgress?.(k.length / wordBits);
  }
  if (k[0] > stateBits)
    throw new RangeError(`the state has more than stateBits = ${stateBits} bits`);
  const bounds = k.map((_, i) => Math.floor(stateBits / (i + 1)));
  return { k, bounds, defect: k.reduce((sum, value, i) => sum + bounds[i] - value, 0) };
}

/**
 * {@link equidistribution} of the lowest v bits instead of the top ones, for v up to `bits`, which is
 * at most 32.
 */
export function lowEquidistribution(
  source: RandomGenerator | LinearGenerator,
  bits: number,
): Equidistribution {
  return withLinearForm(source, (generator, scratch) =>
    reduce(lowBitsOf(generator, bits), scratch),
  );
}

/** The generator whose outputs are the lowest bits of these, in reverse order. */
function lowBitsOf(generator: LinearGenerator, bits: number): LinearGenerator {
  const wordBits = integerIn(bits, 'the number of low bits', 1, Math.min(32, generator.wordBits));
  const next = (state: Uint32Array) => {
    const output = generator.next(state);
    const low = typeof output === 'bigint' ? Number(BigInt.asUintN(32, output)) : output;
    let reversed = 0;
    for (let bit = 0; bit < wordBits; bit++) reversed = (reversed << 1) | ((low >>> bit) & 1);
    return reversed >>> 0;
  };
  return { stateBits: generator.stateBits, state: generator.state, wordBits, next };
}

/**
 * n floor(w / v) for v = 1..w: the most that any tempering of a twisted GFSR of n words reaches,
 * by Theorem 1 of Matsumoto and Kurita (1993).
 */
export function twistedBounds({ w, n }: { w: number; n: number }): number[] {
  return Array.from({ length: w }, (_, i) => n * Math.floor(w / (i + 1)));
}

// O'Neill, "PCG: A Family of Simple Fast Space-Efficient Statistically Good Algorithms for Random
// Number Generation" (2014): the member XSL-RR 128/64. The words are the high and low halves of the
// state, and then of the increment, whose lowest bit counts as 1. No state is dead.
import {
  defineGenerator,
  type GeneratorFactory,
  type Integer,
  type Listing,
  type RandomGenerator,
} from '@prng/core';
import { integerIn } from '@prng/core/engine';
import { FORMAT } from './format.js';
import { binary } from './generated/pcg64.js';
import { leap } from './leap.js';
import type { Congruence } from './parameters.js';
import { sequenceState } from './seed-sequence.js';

const A = 0x2360ed051fc65da44385df649fccf645n;
const M = 0x100000000000000000000000000000000n;

const joined = (high: bigint, low: bigint) => (high << 64n) | low;

const congruenceOf = (s: BigUint64Array): Congruence => ({
  a: A,
  c: joined(s[2], s[3]) | 1n,
  m: M,
});

/** The array keeps the low 64 bits of what is stored in it. */
function advance(s: BigUint64Array, { a, c }: Congruence): void {
  const x = a * joined(s[0], s[1]) + c;
  s[0] = x >> 64n;
  s[1] = x;
}

/** The reference code's seeding, from NumPy's hash of the seed. */
export function seededWords(entropy: readonly Integer[], path?: readonly number[]): BigUint64Array {
  const [startHigh, startLow, sequenceHigh, sequenceLow] = sequenceState(entropy, path);
  const c = (joined(sequenceHigh, sequenceLow) << 1n) | 1n;
  const x = joined(startHigh, startLow) + c;
  const words = BigUint64Array.of(x >> 64n, x, c >> 64n, c);
  advance(words, congruenceOf(words));
  return words;
}

/** Makes {@link pcg64} generators. */
export interface Pcg64Factory extends GeneratorFactory {
  /** Each seed has an increment of its own. */
  readonly parameters: { readonly a: bigint; readonly m: bigint };
  readonly listing: Listing;
  /** Generators for parallel work: those of the children of NumPy's `SeedSequence(seed).spawn(count)`. */
  spawn(seed: Integer, count: number): RandomGenerator[];
}

function define(): Pcg64Factory {
  const create = defineGenerator<BigUint64Array>({
    name: 'pcg64',
    format: FORMAT,
    words: 4,
    wordBits: 64,
    step(s) {
      advance(s, congruenceOf(s));
      const folded = s[0] ^ s[1];
      const rotation = s[0] >> 58n;
      return (folded >> rotation) | (folded << (64n - rotation));
    },
    kernel: { binary, name: 'pcg64' },
    seed: (s, seed) => s.set(seededWords([seed])),
    jump: (s, steps) => advance(s, leap(congruenceOf(s), steps)),
    period: () => M,
    describe: (s) => ({
      parameters: congruenceOf(s),
      transition: { kind: 'congruential', ...congruenceOf(s), state: joined(s[0], s[1]) },
      output: { kind: 'scramble' },
    }),
  });
  return Object.assign(create, {
    parameters: Object.freeze({ a: A, m: M }),
    listing: { name: 'pcg64', bits: 64, period: '2^128', summary: "NumPy's default generator" },
    spawn: (seed: Integer, count: number) =>
      Array.from({ length: integerIn(count, 'the count', 0, 2 ** 32 - 1) }, (_, child) =>
        create.fromWords(seededWords([seed], [child])),
      ),
  });
}

/**
 * NumPy's default generator, with period 2^128. An integer seed may have any size, and gives the
 * numbers of `numpy.random.default_rng(seed)`.
 *
 * Source: O'Neill, "PCG: A Family of Simple Fast Space-Efficient Statistically Good Algorithms for
 * Random Number Generation" (2014).
 *
 * @example
 * pcg64(42).nextFloat(); // 0.7739560485559633
 * const streams = pcg64.spawn(42, 8);
 */
export const pcg64: Pcg64Factory = /* @__PURE__ */ define();

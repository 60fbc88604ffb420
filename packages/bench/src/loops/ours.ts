// Our own cases.
import { equivalentMrg, mrgSpectralScores, spectralScores } from '@prng/analysis';
import {
  fillExponential,
  fillInt,
  fillNormal,
  type RandomGenerator,
  randomBytes,
  toMathRandom,
  uniformInt,
  zigguratNormal,
} from '@prng/core';
import * as registers from '@prng/gfsr';
import * as congruential from '@prng/lcg';
import { defaultRng } from '@prng/lcg/numpy';
import * as twisted from '@prng/tgfsr';
import * as xorshifts from '@prng/xorshift';
import { COMPLEMENT, CONGRUENCES } from './congruences.js';
import {
  arrays,
  crowd,
  fills,
  floats,
  integers,
  type Loop,
  newcomers,
  on,
  oneAfterAnother,
  storedFloats,
  WORDS,
} from './shapes.js';

const { f521 } = registers;
const { complement, lcg, minstd, mrg, mrg32k3a, pcg32 } = congruential;
const { dsfmt19937, mt19937, mt19937_64, tt800 } = twisted;

const { xoshiro256pp: first, xoshiro128pp } = xorshifts;

const nextWord = (rng: RandomGenerator) => rng.nextUint32();
const wordFills = (rng: RandomGenerator) => fills(Uint32Array, (target) => rng.fill(target));
const floatFills = (rng: RandomGenerator) => fills(Float64Array, (target) => rng.fill(target));
const scaledFills = (rng: RandomGenerator) =>
  fills(Uint32Array, (target) => rng.fillScaled(target));

function scores(bits: bigint): Loop {
  const rng = mt19937_64(1);
  const multipliers = Array.from(
    { length: 2000 },
    () => (BigInt.asUintN(Number(bits), rng.nextNative()) & ~7n) | 5n,
  );
  const h = 1n << bits;
  return {
    items: multipliers.length,
    run: () => multipliers.reduce((sum, a) => sum + spectralScores(a, h).minScore, 0),
  };
}

const fiveKinds = () => [mt19937(1), tt800(1), f521(1), minstd(1), pcg32(1)];

const NAMED = Object.entries({ ...xorshifts, ...twisted, ...registers, ...congruential }).filter(
  ([, made]) => 'parameters' in made,
);

/** The exports that are named generators. */
export const NAMES = NAMED.map(([name]) => name);

export const NAMED_FILLS: Record<`${string} fill`, () => Loop> = Object.fromEntries(
  NAMED.map(([name, create]) => [
    `${name} fill`,
    () => wordFills((create as twisted.TgfsrFactory)(1)),
  ]),
);

export const MODULI: Record<`modulo ${string}`, () => Loop> = Object.fromEntries(
  Object.entries(CONGRUENCES).map(([m, congruence]) => [
    `modulo ${m}`,
    () => scaledFills(lcg(congruence)(1)),
  ]),
);

export const OURS = {
  complement: () => scaledFills(complement(COMPLEMENT)(1)),
  'mrg32k3a fill floats': () => floatFills(mrg32k3a(1)),
  'MRG of two terms': () =>
    scaledFills(mrg({ m: 2 ** 31 - 1, a: [107374182, 0, 0, 0, 104480] })(1)),
  'mt19937 fill floats': () => floatFills(mt19937(1)),

  'fill floats': () => floatFills(first(1)),
  'dsfmt19937 fill floats': () => floatFills(dsfmt19937(1)),
  'defaultRng floats': () => on(defaultRng(1), (rng) => arrays((length) => rng.random(length))),
  'defaultRng dice': () =>
    on(defaultRng(1), (rng) => arrays((length) => rng.integers(1, 7, length))),
  fillInt: () => on(first(1), (rng) => fills(Int32Array, (target) => fillInt(rng, target, 1, 6))),
  fillNormal: () => on(first(1), (rng) => fills(Float64Array, (target) => fillNormal(rng, target))),
  fillExponential: () =>
    on(first(1), (rng) => fills(Float64Array, (target) => fillExponential(rng, target))),
  randomBytes: () =>
    on(first(1), (rng) => ({ items: WORDS, run: () => randomBytes(rng, 4 * WORDS)[0] })),

  nextUint32: () => on(first(1), (rng) => integers(() => rng.nextUint32())),
  toMathRandom: () => floats(toMathRandom(first(1))),
  'toMathRandom, stored': () => storedFloats(toMathRandom(first(1))),
  zigguratNormal: () => on(first(1), (rng) => floats(() => zigguratNormal(rng))),
  'create and draw': () => newcomers(1, first, nextWord),
  'create and draw 100': () => newcomers(100, first, nextWord),
  'xoshiro128pp nextUint32': () => on(xoshiro128pp(1), (rng) => integers(() => rng.nextUint32())),
  'xoshiro128pp in turn': () => crowd(xoshiro128pp, nextWord),
  'pcg32 nextUint32': () => on(pcg32(1), (rng) => integers(() => rng.nextUint32())),
  'create pcg32 and draw': () => newcomers(1, pcg32, nextWord),

  'mt19937 nextUint32': () => on(mt19937(1), (rng) => integers(() => rng.nextUint32())),
  'dsfmt19937 nextFloat': () => on(dsfmt19937(1), (rng) => floats(() => rng.nextFloat())),
  'mt19937 nextFloat': () => on(mt19937(1), (rng) => floats(() => rng.nextFloat())),
  'mt19937 uniformInt': () => on(mt19937(1), (rng) => integers(() => uniformInt(rng, 1, 1000))),
  'minstd nextUint32': () => on(minstd(1), (rng) => integers(() => rng.nextUint32())),
  'five kinds nextUint32': () => oneAfterAnother(fiveKinds(), nextWord),
  'create tt800 and draw': () => newcomers(1, tt800, nextWord),
  'mt19937 jump again': () =>
    on(mt19937(1), (rng) => ({ items: 1, run: () => rng.jump(2n ** 128n).nextUint32() })),
  'scores of mrg32k3a': () =>
    on(equivalentMrg(mrg32k3a.parameters.components), (recurrence) => ({
      items: 1,
      run: () => mrgSpectralScores(recurrence).minScore,
    })),
  'scores modulo 2^32': () => scores(32n),
  'scores modulo 2^64': () => scores(64n),
};

// Cases that repeat one small piece of work. Each makes its loop, which returns what it computed.
import { spectralScores } from '@prng/analysis';
import {
  fillExponential,
  fillInt,
  fillNormal,
  normal,
  type RandomGenerator,
  uniformInt,
} from '@prng/core';
import * as registers from '@prng/gfsr';
import * as congruential from '@prng/lcg';
import * as twisted from '@prng/tgfsr';
import * as xorshifts from '@prng/xorshift';

const { f521 } = registers;
const { lcg, minstd, pcg32 } = congruential;
const { mt19937, mt19937_64, tt800 } = twisted;

export interface Loop {
  items: number;
  run(): number;
}

const WORDS = 100_000;

function fills(
  rng: RandomGenerator,
  buffer: Uint32Array | Float64Array = new Uint32Array(WORDS),
): Loop {
  return { items: buffer.length, run: () => rng.fill(buffer)[buffer.length - 1] };
}

function variates(fill: (rng: RandomGenerator, target: Float64Array) => Float64Array): Loop {
  const rng = xorshifts.xoshiro256pp(1);
  const target = new Float64Array(WORDS);
  return { items: WORDS, run: () => fill(rng, target)[WORDS - 1] };
}

/** For peers without a bulk call. */
function fillsByCalls(next: () => number): Loop {
  const buffer = new Uint32Array(WORDS);
  return {
    items: WORDS,
    run() {
      for (let i = 0; i < WORDS; i++) buffer[i] = next();
      return buffer[WORDS - 1];
    },
  };
}

function integers(next: () => number): Loop {
  return {
    items: WORDS,
    run() {
      let sum = 0;
      for (let i = 0; i < WORDS; i++) sum ^= next();
      return sum;
    },
  };
}

function floats(next: () => number): Loop {
  return {
    items: WORDS,
    run() {
      let sum = 0;
      for (let i = 0; i < WORDS; i++) sum += next();
      return sum;
    },
  };
}

/** One call site sees each of the generators in turn. */
function inTurn<Source>(sources: Source[], next: (source: Source) => number): Loop {
  return {
    items: WORDS * sources.length,
    run() {
      let sum = 0;
      for (const source of sources) for (let i = 0; i < WORDS; i++) sum ^= next(source);
      return sum;
    },
  };
}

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

const on = <Source>(source: Source, make: (source: Source) => Loop) => make(source);
const pureRand = async () => (await import('pure-rand/generator/mersenne')).mersenne(1);
const stdlib = async () =>
  (await import('@stdlib/random-base-mt19937')).default.factory({ seed: 1 });
const fiveKinds = () => [mt19937(1), tt800(1), f521(1), minstd(1), pcg32(1)];

const NAMED = Object.entries({ ...xorshifts, ...twisted, ...registers, ...congruential }).filter(
  ([, made]) => 'parameters' in made,
);

/** The exports that are named generators. */
export const NAMES = NAMED.map(([name]) => name);

const NAMED_FILLS: Record<`${string} fill`, () => Loop> = Object.fromEntries(
  NAMED.map(([name, create]) => [`${name} fill`, () => fills((create as twisted.TgfsrFactory)(1))]),
);

const OTHERS = {
  'lcg 2^32 fill': () => fills(lcg({ a: 69069, c: 1, m: 2 ** 32 })(1)),
  'lcg 2^47-127 fill': () => fills(lcg({ a: 126903398710863, m: 2 ** 47 - 127 })(1)),
  'lcg 2^61-1 fill': () => fills(lcg({ a: 3n ** 38n, m: 2n ** 61n - 1n })(1)),
  'lcg 2^128 fill': () => fills(lcg({ a: 3n ** 80n + 4n, c: 1, m: 2n ** 128n })(1)),
  fillInt: () => variates((rng, target) => fillInt(rng, target, 1, 6)),
  fillNormal: () => variates(fillNormal),
  fillExponential: () => variates(fillExponential),
  'polar normal': () => on(xorshifts.xoshiro256pp(1), (rng) => floats(() => normal(rng))),
  'pure-rand xoroshiro fill': async () => {
    const rng = (await import('pure-rand/generator/xoroshiro128plus')).xoroshiro128plus(1);
    return fillsByCalls(() => rng.next());
  },
  'mt19937 fill floats': () => fills(mt19937(1), new Float64Array(WORDS / 2)),
  'tt800 fill floats': () => fills(tt800(1), new Float64Array(WORDS / 2)),
  'mt19937 nextUint32': () => on(mt19937(1), (rng) => integers(() => rng.nextUint32())),
  'mt19937 nextFloat': () => on(mt19937(1), (rng) => floats(() => rng.nextFloat())),
  'mt19937 uniformInt': () => on(mt19937(1), (rng) => integers(() => uniformInt(rng, 1, 1000))),
  'minstd nextUint32': () => on(minstd(1), (rng) => integers(() => rng.nextUint32())),
  'five kinds nextUint32': () => inTurn(fiveKinds(), (rng) => rng.nextUint32()),
  'create tt800 and draw': () => {
    let seed = 0;
    return integers(() => tt800(seed++).nextUint32());
  },
  'mt19937 jump again': () =>
    on(mt19937(1), (rng) => ({ items: 1, run: () => rng.jump(2n ** 128n).nextUint32() })),
  'scores modulo 2^32': () => scores(32n),
  'scores modulo 2^64': () => scores(64n),

  'pure-rand fill': async () => on(await pureRand(), (rng) => fillsByCalls(() => rng.next())),
  'pure-rand next': async () => on(await pureRand(), (rng) => integers(() => rng.next())),
  'pure-rand float': async () => {
    const rng = await pureRand();
    const { uniformFloat64 } = await import('pure-rand/distribution/uniformFloat64');
    return floats(() => uniformFloat64(rng));
  },
  'pure-rand uniformInt': async () => {
    const rng = await pureRand();
    const peer = (await import('pure-rand/distribution/uniformInt')).uniformInt;
    return integers(() => peer(rng, 1, 1000));
  },
  'stdlib mt19937': async () => integers(await stdlib()),
  'stdlib mt19937 float': async () =>
    floats(((await stdlib()) as unknown as { normalized(): number }).normalized),
  'stdlib minstd': async () =>
    integers((await import('@stdlib/random-base-minstd')).default.factory({ seed: 1 })),
  'seedrandom double': async () => floats((await import('seedrandom')).default('1').double),
  'Math.random': () => floats(Math.random),
};

export type LoopName = keyof typeof OTHERS | keyof typeof NAMED_FILLS;

export const LOOPS: Record<string, () => Loop | Promise<Loop>> = { ...NAMED_FILLS, ...OTHERS };

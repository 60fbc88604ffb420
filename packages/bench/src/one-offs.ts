// Cases that are timed once in a fresh process, as a user meets them.
import { equidistribution, runSearch, tgfsrSearch } from '@prng/analysis';
import type { RandomGenerator } from '@prng/core';
import { fromExponents, type Polynomial, primitivity } from '@prng/gf2';
import { runTests } from '@prng/tests';
import { mt19937, tt800 } from '@prng/tgfsr';
import { characteristicPolynomial } from '@prng/tgfsr/period';
import { xoshiro128pp } from '@prng/xorshift';

/** The seconds that `work` takes. It must confirm its own result. */
function seconds(work: () => boolean): number {
  const start = performance.now();
  if (!work()) throw new Error('the result is wrong');
  return (performance.now() - start) / 1000;
}

const proof = (f: Polynomial) => seconds(() => primitivity(f).primitive === true);

function temperedOnAverage(n: number): number {
  const count = 20;
  const seed = `run ${process.argv[4]}`;
  return (
    seconds(
      () => runSearch(tgfsrSearch({ w: 32, n, count, seed, temper: true })).length === count,
    ) / count
  );
}

/** The bytes in use on the heap and in array buffers, once garbage is collected. */
function retainedBytes(): number {
  globalThis.gc?.();
  const { heapUsed, arrayBuffers } = process.memoryUsage();
  return heapUsed + arrayBuffers;
}

/** The memory that so many generators keep after they have drawn in turn. */
function memoryOfCrowd(create: (seed: number) => RandomGenerator, size: number, draws: number) {
  const before = retainedBytes();
  const generators = Array.from({ length: size }, (_, seed) => create(seed));
  for (let round = 0; round < draws / 100; round++) {
    for (const rng of generators) for (let i = 0; i < 100; i++) rng.nextUint32();
  }
  const bytes = retainedBytes() - before;
  // A last use keeps them alive until they have been measured.
  generators[0].nextUint32();
  return bytes;
}

export const ONE_OFFS = {
  'mt19937 first jump': () => {
    const rng = mt19937(5489);
    return seconds(() => rng.jump(2n ** 128n).nextUint32() === 1297186950);
  },
  'k(v) of mt19937': () => seconds(() => equidistribution(mt19937(1)).defect === 6750),
  'tempered n=19': () => temperedOnAverage(19),
  'tempered n=25': () => temperedOnAverage(25),
  'x^19937+x^881+1': () => proof(fromExponents([19937, 881, 0])),
  'x^44497+x^8575+1': () => proof(fromExponents([44497, 8575, 0])),
  "mt19937's polynomial": () => proof(characteristicPolynomial(mt19937.parameters)),
  'small battery': () =>
    seconds(() => runTests(mt19937(5489), { battery: 'small' }).verdict === 'pass'),
  'live generators': () => memoryOfCrowd(tt800, 100_000, 1000),
  'busy generators': () => memoryOfCrowd(xoshiro128pp, 10_000, 40_000),
};

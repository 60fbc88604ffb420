// The JavaScript peers. Each is loaded only by the process that measures it.
import {
  arrayLength,
  crowd,
  fillsByCalls,
  floats,
  integers,
  type Loop,
  newcomers,
  on,
  storedFloats,
} from './shapes.js';
import { mulberry32Snippet, xoshiro128ArraySnippet, xoshiro128Snippet } from './snippets.js';

const pureRand = async () => (await import('pure-rand/generator/mersenne')).mersenne(1);
const xoroshiro = async () =>
  (await import('pure-rand/generator/xoroshiro128plus')).xoroshiro128plus;
const stdlib = async () =>
  (await import('@stdlib/random-base-mt19937')).default.factory({ seed: 1 });

const numpyTs = async () => (await import('numpy-ts')).random.default_rng(1);

/** Its arrays lie in WebAssembly's memory, and must be given back. Gives their last value. */
function numpyTsArrays(make: (length: number) => unknown): Loop {
  return {
    items: arrayLength,
    run() {
      const array = make(arrayLength) as { data: ArrayLike<number | bigint>; dispose(): void };
      const last = Number(array.data[arrayLength - 1]);
      array.dispose();
      return last;
    },
  };
}

const call = (next: () => number) => next();

export const PEERS = {
  'pasted xoshiro128++': () => integers(xoshiro128Snippet(1)),
  'pasted mulberry32': () => integers(mulberry32Snippet(1)),
  'pasted, on variables': () => crowd(xoshiro128Snippet, call),
  'pasted, on an Int32Array': () => crowd(xoshiro128ArraySnippet, call),
  'pasted xoshiro128++, 100 each': () => newcomers(100, xoshiro128Snippet, call),
  'an empty typed array': () =>
    newcomers(
      1,
      () => new Uint32Array(4),
      (state) => state[0],
    ),

  'numpy-ts floats': async () =>
    on(await numpyTs(), (rng) => numpyTsArrays((length) => rng.random(length))),
  'numpy-ts dice': async () =>
    on(await numpyTs(), (rng) => numpyTsArrays((length) => rng.integers(1, 7, length))),
  'pure-rand xoroshiro fill': async () =>
    on((await xoroshiro())(1), (rng) => fillsByCalls(() => rng.next())),
  'pure-rand xoroshiro': async () =>
    on((await xoroshiro())(1), (rng) => integers(() => rng.next())),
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
  'stdlib normal': async () =>
    floats((await import('@stdlib/random-base-improved-ziggurat')).default.factory({ seed: 1 })),
  'd3-random normal': async () => floats((await import('d3-random')).randomNormal()),
  'seedrandom double': async () => floats((await import('seedrandom')).default('1').double),
  'Math.random, stored': () => storedFloats(Math.random),
  'Math.random': () => floats(Math.random),
};

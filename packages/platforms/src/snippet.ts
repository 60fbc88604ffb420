import type { RandomGenerator } from '@prng/core';
import { toBigInt } from '@prng/core/engine';

/** A function like `Math.random`, whose floats have 32 bits. */
export interface Snippet {
  (): number;
  /** The generator underneath. */
  readonly generator: RandomGenerator;
}

/** A snippet keeps the low 32 bits of a seed, such as the time. */
export const lowWord = (seed: number): bigint => BigInt.asUintN(32, toBigInt(seed, 'the seed'));

export const snippetOf = (generator: RandomGenerator): Snippet =>
  Object.assign(() => generator.nextUint32() / 2 ** 32, { generator });

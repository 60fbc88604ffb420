import type { RandomGenerator } from '@prng/core';
import { openState, savedInteger } from '@prng/core/engine';
import { complement } from './complement.js';
import { FORMAT } from './format.js';
import { lcg } from './lcg.js';
import { mrg } from './mrg/mrg.js';
import * as named from './named.js';
import { pcg64 } from './pcg64.js';

/**
 * The generator that `JSON.stringify` or `toJSON` saved, from the text or the object.
 * Throws if the state is damaged, dead, or another package's.
 *
 * @example
 * const saved = JSON.stringify(pcg32(1));
 * restore(saved).nextUint32() === pcg32(1).nextUint32(); // => true
 */
export function restore(saved: unknown): RandomGenerator {
  const fields = openState(saved, FORMAT);
  if (fields.generator === 'pcg64') return pcg64.restore(saved);
  if (fields.generator === 'mrg32k3a') return named.mrg32k3a.restore(saved);
  if (fields.generator === 'mrg' && Array.isArray(fields.a)) {
    const a = fields.a.map((multiplier) => savedInteger(multiplier, 'a multiplier'));
    return mrg({ a, m: savedInteger(fields.m, 'm') }).restore(saved);
  }
  // A named generator keeps its name and its proved period.
  const listed = Object.values(named).find((create) => 'owns' in create && create.owns(fields));
  if (listed) return listed.restore(saved);
  const [a, c, m] = ['a', 'c', 'm'].map((name) => savedInteger(fields[name], name));
  if (fields.output === 'state') return lcg({ a, c, m }).restore(saved);
  if (fields.output === 'complement') return complement({ a, m }).restore(saved);
  throw new RangeError(`the saved state has the unknown output ${fields.output}`);
}

/** The state x of an LCG, whose successor makes the next output. */
export function stateOf(generator: RandomGenerator): bigint {
  const { transition } = generator.describe();
  if (transition.kind === 'congruential') return transition.state;
  throw new TypeError('this is not an LCG');
}

import { RandomGenerator } from '@prng/core';
import { bigIntIn, openState, savedInteger } from '@prng/core/engine';
import { complementDesign } from './complement.js';
import { FORMAT } from './format.js';
import { generalDesign } from './lcg.js';
import { type Design, LcgEngine } from './lcg-engine.js';
import * as named from './named.js';
import { type Congruence, complementCongruence, congruence } from './parameters.js';
import { pcg64 } from './pcg64.js';

function designOf(tag: unknown, checked: Congruence): Design {
  if (tag === 'complement') return complementDesign(complementCongruence(checked));
  const alike = Object.values(named)
    .filter((create) => 'design' in create)
    .filter(({ design, parameters }) => design(parameters).tag === tag);
  // A named generator keeps its name and its proved period.
  const same = alike.find(
    ({ parameters: { a, c, m } }) => a === checked.a && c === checked.c && m === checked.m,
  );
  if (same) return (same(1).engine as LcgEngine).design;
  if (tag === 'state') return generalDesign(checked);
  if (alike.length > 0) return alike[0].design(checked);
  throw new RangeError(`the saved state has the unknown output ${tag}`);
}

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
  const [a, c, m, x] = ['a', 'c', 'm', 'x'].map((name) => savedInteger(fields[name], name));
  const design = designOf(fields.output, congruence({ a, c, m }));
  if (c === 0n && x === 0n) throw new RangeError('the saved state is dead: it gives only zeros');
  return new RandomGenerator(new LcgEngine(design, bigIntIn(x, 'the saved state x', 0n, m - 1n)));
}

/** The state x of a congruential generator, whose successor makes the next output. */
export function stateOf(generator: RandomGenerator): bigint {
  const { transition } = generator.describe();
  if (transition.kind === 'congruential') return transition.state;
  throw new TypeError('this is not a congruential generator');
}

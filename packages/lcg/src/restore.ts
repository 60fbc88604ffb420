import { RandomGenerator } from '@prng/core';
import { bigIntIn, openState, savedInteger } from '@prng/core/engine';
import { complementDesign } from './complement.js';
import { generalDesign } from './lcg.js';
import { type Design, FORMAT, LcgEngine } from './lcg-engine.js';
import { lm, minstd, minstd48271 } from './named.js';
import { type Congruence, complementCongruence, congruence } from './parameters.js';
import { pcgDesign } from './pcg32.js';
import { drand48, javaDesign } from './rand48.js';

function designOf(output: unknown, checked: Congruence): Design {
  if (output === 'complement') return complementDesign(complementCongruence(checked));
  if (output === 'java') return javaDesign(checked);
  if (output === 'pcg32') return pcgDesign(checked);
  if (output !== 'state') throw new RangeError(`the saved state has the unknown output ${output}`);
  // A named generator keeps its proved period.
  const named = [minstd, minstd48271, lm, drand48].find(
    ({ parameters: { a, c, m } }) => a === checked.a && c === checked.c && m === checked.m,
  );
  return named ? (named(1).engine as LcgEngine).design : generalDesign(checked);
}

/**
 * The generator that `JSON.stringify` or `toJSON` saved, from the text or the object.
 * Throws if the state is damaged, dead, or another package's.
 */
export function restore(saved: unknown): RandomGenerator {
  const fields = openState(saved, FORMAT);
  const [a, c, m, x] = ['a', 'c', 'm', 'x'].map((name) => savedInteger(fields[name], name));
  const design = designOf(fields.output, congruence({ a, c, m }));
  if (c === 0n && x === 0n) throw new RangeError('the saved state is dead: it gives only zeros');
  return new RandomGenerator(new LcgEngine(design, bigIntIn(x, 'the saved state x', 0n, m - 1n)));
}

/** The state x of a congruential generator, whose successor makes the next output. */
export function stateOf(generator: RandomGenerator): bigint {
  const { residue } = generator.engine as LcgEngine;
  if (!residue) throw new TypeError('this is not a congruential generator');
  return residue.value;
}

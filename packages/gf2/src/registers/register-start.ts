import type { Integer, Seed } from '@prng/core';
import {
  allocateWords,
  bigIntIn,
  SeedExpander,
  type StateFields,
  savedInteger,
} from '@prng/core/engine';
import { RegisterEngine, type WordRecurrence } from './register-engine.js';

function isDead(engine: RegisterEngine, window: Int32Array): boolean {
  const { transient } = engine.recurrence;
  if (transient === 0) return !window.some(Boolean);
  const later = engine.clone();
  later.jump(BigInt(transient));
  return !later.copyWindow().some(Boolean);
}

/**
 * An engine on the limbs in `window`, which it takes over. Throws if that state is dead.
 * @internal
 */
export function startEngine(recurrence: WordRecurrence, window: Int32Array): RegisterEngine {
  const engine = new RegisterEngine(recurrence, window);
  if (!isDead(engine, window)) return engine;
  throw new RangeError('the state is dead (only zeros): pass other words');
}

/**
 * An engine on n words. Throws if their number or size is wrong, or the state is dead.
 * @internal
 */
export function engineFromWords(
  recurrence: WordRecurrence,
  words: ArrayLike<Integer>,
): RegisterEngine {
  const { length, wordBits } = recurrence;
  if (words?.length !== length) {
    throw new RangeError(`the state needs ${length} words, not ${words?.length}`);
  }
  const limbs = Math.ceil(wordBits / 32);
  const window = allocateWords(length * limbs);
  const max = (1n << BigInt(wordBits)) - 1n;
  for (let i = 0; i < length; i++) {
    const word = bigIntIn(words[i], `word ${i}`, 0n, max) << BigInt(64 - wordBits);
    window[i * limbs] = Number(word >> 32n);
    if (limbs > 1) window[2 * i + 1] = Number(word & 0xffffffffn);
  }
  return startEngine(recurrence, window);
}

/**
 * An engine whose whole state comes from the seed's hash. It is never dead.
 * @internal
 */
export function expandedEngine(recurrence: WordRecurrence, seed: Seed): RegisterEngine {
  const { length, wordBits } = recurrence;
  const wide = wordBits > 32;
  const window = allocateWords(wide ? 2 * length : length);
  const engine = new RegisterEngine(recurrence, window);
  const expander = new SeedExpander(seed);
  // A word stands against the top of its limbs, with zeros below it.
  const lastLimbMask = -1 << ((wide ? 64 : 32) - wordBits);
  do {
    for (let i = 0; i < window.length; i++) {
      window[i] = expander.next() & (wide && i % 2 === 0 ? -1 : lastLimbMask);
    }
  } while (isDead(engine, window));
  return engine;
}

/**
 * The engine that saved `fields`. Throws if they are damaged or dead.
 * @internal
 */
export function restoreEngine(recurrence: WordRecurrence, fields: StateFields): RegisterEngine {
  const { words, halfUsed } = fields;
  if (!Array.isArray(words) || typeof halfUsed !== 'boolean') {
    throw new RangeError('the saved state is damaged: "words" or "halfUsed" is missing');
  }
  const engine = engineFromWords(
    recurrence,
    words.map((word) => savedInteger(word, 'a word')),
  );
  engine.halfUsed = halfUsed && recurrence.wordBits === 64;
  return engine;
}

/**
 * Whether the state in `saved` is one of this recurrence.
 * @internal
 */
export function isStateOf({ fields }: WordRecurrence, saved: StateFields): boolean {
  const { words: _words, halfUsed: _halfUsed, version: _version, ...described } = saved;
  return Object.keys({ ...fields, ...described }).every((name) => fields[name] === described[name]);
}

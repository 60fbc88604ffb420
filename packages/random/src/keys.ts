// A seed and its keys are hashed to 128 bits, which are a stream's first state, and what its forks start from.
import { SeedExpander } from '@prng/core/engine';

/** A seed, or a key of a fork. The number 1 and the text `'1'` differ. */
export type Key = string | number | bigint;

/** Each key begins with its kind, and text with its length, so no two lists of keys give the same words. */
const KIND = { integer: 1, real: 2, text: 3, large: 4, end: 5 };

const double = /* @__PURE__ */ new DataView(/* @__PURE__ */ new ArrayBuffer(8));

class KeyHash extends SeedExpander {
  #absorbText(kind: number, text: string): void {
    this.absorb(8 * text.length + kind);
    for (let i = 0; i < text.length; i += 2) {
      this.absorb(text.charCodeAt(i) | (i + 1 < text.length ? text.charCodeAt(i + 1) << 16 : 0));
    }
  }

  #absorbKey(key: Key, what: string): void {
    if (typeof key === 'string') {
      this.#absorbText(KIND.text, key);
    } else if (typeof key === 'bigint') {
      if (Number.isSafeInteger(Number(key))) this.#absorbKey(Number(key), what);
      else this.#absorbText(KIND.large, String(key));
    } else if (!Number.isFinite(key)) {
      throw new RangeError(`${what} must be text or a finite number, not ${String(key)}`);
    } else if (key === (key | 0)) {
      this.absorb(KIND.integer);
      this.absorb(key);
    } else {
      double.setFloat64(0, key);
      for (const word of [KIND.real, double.getInt32(0), double.getInt32(4)]) this.absorb(word);
    }
  }

  of(parent: ArrayLike<number>, keys: readonly Key[], what: string): Uint32Array {
    this.a = parent[0] | 0;
    this.b = parent[1] | 0;
    this.c = parent[2] | 0;
    this.d = parent[3] | 0;
    for (const key of keys) this.#absorbKey(key, what);
    this.absorb(KIND.end);
    const digest = new Uint32Array(4);
    for (let i = 0; i < digest.length; i++) digest[i] = this.next();
    return digest;
  }
}

const hash = /* @__PURE__ */ new KeyHash('');

export const digestOfSeed = (seed: Key): Uint32Array => hash.of([0, 0, 0, 0], [seed], 'the seed');

export const digestOfFork = (parent: Uint32Array, keys: readonly Key[]): Uint32Array =>
  hash.of(parent, keys, 'each key');

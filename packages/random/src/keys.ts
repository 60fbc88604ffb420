// A seed and its keys are hashed to 128 bits, which are a stream's first state, and what its forks start from.
import { SeedExpander } from '@prng/core/engine';

/** A seed, or a key of a fork. The number 1 and the text `'1'` differ. */
export type Key = string | number | bigint;

/** 128 bits, as four words. */
export type Digest = readonly number[];

// Each key begins with its kind, and text with its length, so no two lists of keys give the same words.
const INTEGER = 1;
const REAL = 2;
const TEXT = 3;
const LARGE_INTEGER = 4;
const END = 5;

const double = /* @__PURE__ */ new DataView(/* @__PURE__ */ new ArrayBuffer(8));

class KeyHash extends SeedExpander {
  #absorbText(kind: number, text: string): void {
    this.absorb(8 * text.length + kind);
    // Past the end the code is NaN, which shifts to 0.
    for (let i = 0; i < text.length; i += 2) {
      this.absorb(text.charCodeAt(i) | (text.charCodeAt(i + 1) << 16));
    }
  }

  #absorbKey(key: Key): void {
    if (typeof key === 'string') {
      this.#absorbText(TEXT, key);
    } else if (typeof key === 'bigint') {
      if (Number.isSafeInteger(Number(key))) this.#absorbKey(Number(key));
      else this.#absorbText(LARGE_INTEGER, String(key));
    } else if (!Number.isFinite(key)) {
      throw new RangeError(
        `each key and the seed must be text or a finite number, not ${String(key)}`,
      );
    } else if (key === (key | 0)) {
      this.absorb(INTEGER);
      this.absorb(key);
    } else {
      double.setFloat64(0, key);
      this.absorb(REAL);
      this.absorb(double.getInt32(0));
      this.absorb(double.getInt32(4));
    }
  }

  of(parent: Digest, keys: readonly Key[]): Digest {
    this.a = parent[0] | 0;
    this.b = parent[1] | 0;
    this.c = parent[2] | 0;
    this.d = parent[3] | 0;
    for (const key of keys) this.#absorbKey(key);
    this.absorb(END);
    return [this.next(), this.next(), this.next(), this.next()];
  }
}

const hash = /* @__PURE__ */ new KeyHash('');

/** Of keys under a parent's digest. A seed is a key without a parent. */
export function digestOf(keys: readonly Key[], parent: Digest = [0, 0, 0, 0]): Digest {
  return hash.of(parent, keys);
}

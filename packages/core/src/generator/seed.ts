import { isWhole } from '../arguments/whole-numbers.js';
import type { Integer, Seed } from '../contract/contract.js';

/** A bijection on words with full avalanche: the constants of Wellons's lowbias32. */
export function mixWord(word: number): number {
  let x = Math.imul(word ^ (word >>> 16), 0x7feb352d);
  x = Math.imul(x ^ (x >>> 15), 0x846ca68b);
  return x ^ (x >>> 16);
}

/** 2^32 over the golden ratio. Adding it keeps a state of zeros from staying so. */
const GOLDEN_WORD = 0x9e3779b9;

/** Hashes all of a seed into 128 bits, and stretches those into any number of words. */
export class SeedExpander {
  protected a = 0;
  protected b = 0;
  protected c = 0;
  protected d = 0;

  constructor(seed: Seed) {
    // An integer is hashed as its decimal digits, and told from that string by its last word.
    const text = String(seed);
    for (let i = 0; i < text.length; i++) this.absorb(text.charCodeAt(i));
    this.absorb(typeof seed === 'string' ? -1 : -2);
    this.absorb(text.length);
  }

  /** Mixes one more word into the 128 bits. */
  protected absorb(word: number): void {
    // Four rounds of `next`, after which the words are back in their places.
    this.a = mixWord(((this.a ^ word) + this.d + GOLDEN_WORD) | 0);
    this.b = mixWord((this.b + this.a + GOLDEN_WORD) | 0);
    this.c = mixWord((this.c + this.b + GOLDEN_WORD) | 0);
    this.d = mixWord((this.d + this.c + GOLDEN_WORD) | 0);
  }

  /** The next word, as a signed 32-bit pattern. Each step permutes the 128-bit states. */
  next(): number {
    const word = mixWord((this.a + this.d + GOLDEN_WORD) | 0);
    this.a = this.b;
    this.b = this.c;
    this.c = this.d;
    this.d = word;
    return word;
  }
}

/** The next `count` bits of an expander, as an integer. */
export function expandBits(expander: SeedExpander, count: number): bigint {
  let hex = '0x0';
  for (let bits = 0; bits < count; bits += 32) {
    hex += (expander.next() >>> 0).toString(16).padStart(8, '0');
  }
  return BigInt.asUintN(count, BigInt(hex));
}

/** A power takes as long as the rest of seeding, and most seeds need none. */
const fitsIn = (seed: Integer, bits: number) => (bits >= 32 && seed < 2 ** 32) || seed < 2 ** bits;

/**
 * A string with 128 bits from `crypto.getRandomValues`.
 * @internal
 */
export const freshSeed = (): string =>
  ['auto', ...crypto.getRandomValues(new Uint32Array(4))].join('_');

/**
 * The seed to use: `seed` itself once checked, or a fresh string with 128 bits from
 * `crypto.getRandomValues` when it is `undefined`. `bits` limits the size of an integer.
 */
export function checkSeed(seed: Seed | undefined, bits?: number): Seed {
  if (seed === undefined) return freshSeed();
  if (typeof seed === 'string') return seed;
  if (isWhole(seed) && seed >= 0 && (!bits || fitsIn(seed, bits))) return seed;
  const range = bits ? `from 0 to 2^${bits} - 1` : 'from 0 up';
  const size = !bits || bits > 53 ? ' (a bigint from 2^53)' : '';
  throw new RangeError(
    `bad seed ${String(seed)}: pass a whole number ${range}${size}, or a string`,
  );
}

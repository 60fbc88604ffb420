// xoshiro128++, by Blackman and Vigna, "Scrambled Linear Pseudorandom Number Generators" (2021).
// Four plain fields make it quicker for single draws than an engine, and far smaller.
import type { RandomSource } from '@prng/core';

export class Stream implements RandomSource {
  a = 0;
  b = 0;
  c = 0;
  d = 0;

  constructor(words: ArrayLike<number>) {
    this.a = words[0] | 0;
    this.b = words[1] | 0;
    this.c = words[2] | 0;
    this.d = words[3] | 0;
  }

  words(): number[] {
    return [this.a, this.b, this.c, this.d];
  }

  nextUint32(): number {
    const { a, b } = this;
    const sum = (a + this.d) | 0;
    const c = this.c ^ a;
    const d = this.d ^ b;
    this.a = a ^ d;
    this.b = b ^ c;
    this.c = c ^ (b << 9);
    this.d = (d << 11) | (d >>> 21);
    return (((sum << 7) | (sum >>> 25)) + a) >>> 0;
  }

  nextFloat(): number {
    return ((this.nextUint32() >>> 5) * 2 ** 26 + (this.nextUint32() >>> 6)) / 2 ** 53;
  }
}

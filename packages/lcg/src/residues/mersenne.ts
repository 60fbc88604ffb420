import type { Scratch } from '@prng/core/engine';
import { type Arithmetic, lanes, type Residue } from './residue.js';

export const M31 = 2147483647;

/** Modulo 2^31 - 1. */
class MersenneResidue implements Residue {
  private x = 0;
  private readonly a: number = 0;
  private readonly c: number = 0;

  constructor(a: number, c: number) {
    this.a = a;
    this.c = c;
  }

  get value(): bigint {
    return BigInt(this.x);
  }

  set value(x: bigint) {
    this.x = Number(x) | 0;
  }

  advance(): number {
    // With the quotient rounded to nearest, the remainder fits a signed word, so 32 bits suffice.
    const quotient = ((this.a * this.x + this.c) * (1 / M31) + 0.5) | 0;
    const remainder = (Math.imul(this.a, this.x) + this.c - Math.imul(quotient, M31)) | 0;
    const x = (remainder + ((remainder >> 31) & M31)) | 0;
    this.x = x;
    return (x << 1) | (x >> 30);
  }

  makeScaled(scratch: Scratch, count: number): boolean {
    const kernel = lanes(scratch);
    if (!kernel) return false;
    kernel.mersenne(count, this.x, this.a, this.c);
    this.x = scratch.words[count];
    return true;
  }

  makePairs(scratch: Scratch, count: number): boolean {
    const kernel = this.c === 0 && lanes(scratch);
    if (!kernel) return false;
    kernel.mersennePairs(count, this.x, this.a);
    this.x = scratch.words[count];
    return true;
  }
}

export const mersenne: Arithmetic =
  ({ a, c }) =>
  () =>
    new MersenneResidue(Number(a), Number(c));

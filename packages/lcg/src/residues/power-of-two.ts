import type { Scratch } from '@prng/core/engine';
import { bitLength } from '@prng/core/integers';
import { halves, wideWord } from '../wide-word.js';
import { type Arithmetic, lanes, type Residue } from './residue.js';

/** Modulo a power of two up to 2^64, with x against the top of two words. */
export class PowerOfTwoResidue implements Residue {
  protected high = 0;
  protected low = 0;
  /** The high and low words of a, then of c. */
  protected readonly constants: Int32Array;
  private readonly spareBits: bigint;

  constructor(constants: Int32Array, spareBits: bigint) {
    this.constants = constants;
    this.spareBits = spareBits;
  }

  get value(): bigint {
    halves[0] = this.low;
    halves[1] = this.high;
    return wideWord[0] >> this.spareBits;
  }

  set value(x: bigint) {
    wideWord[0] = this.spareBits === 0n ? x : x << this.spareBits;
    this.low = halves[0];
    this.high = halves[1];
  }

  advance(): number {
    const { high, low } = this;
    const constants = this.constants;
    const aLow = constants[1];
    this.low = (Math.imul(aLow, low) + constants[3]) | 0;
    // The double is within 2^12 of the true sum, whose low word is known: rounding gives the carry.
    const sum = (aLow >>> 0) * (low >>> 0) + (constants[3] >>> 0);
    const carry = (sum - (this.low >>> 0)) / 2 ** 32 + 0.5;
    const cross = Math.imul(aLow, high) + Math.imul(constants[0], low);
    this.high = (cross + constants[2] + (carry | 0)) | 0;
    return this.high;
  }

  makeScaled(scratch: Scratch, count: number): boolean {
    const kernel = lanes(scratch);
    if (!kernel) return false;
    const { words } = scratch;
    const [aHigh, aLow, cHigh, cLow] = this.constants;
    if (this.spareBits >= 32n) {
      kernel.modulo32(count, this.high, aLow, cHigh);
      this.high = words[count];
    } else {
      kernel.modulo64(count, this.high, this.low, aHigh, aLow, cHigh, cLow);
      this.low = words[count];
      this.high = words[count + 1];
    }
    return true;
  }
}

function highAndLow(x: bigint): number[] {
  return [Number(BigInt.asIntN(32, x >> 32n)), Number(BigInt.asIntN(32, x))];
}

/** The arithmetic of {@link PowerOfTwoResidue}, or of a subclass with its own output. */
export function powerOfTwo(Kind = PowerOfTwoResidue): Arithmetic {
  return ({ a, c, m }) => {
    const spareBits = BigInt(64 - bitLength(m - 1n));
    const constants = Int32Array.of(...highAndLow(a), ...highAndLow(c << spareBits));
    return () => new Kind(constants, spareBits);
  };
}

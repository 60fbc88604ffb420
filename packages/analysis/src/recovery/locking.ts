// Locks onto a shift register's sequence in bits of which a few are wrong, as a tester of a serial link does.
// A run without errors gives the register's contents, and from there the register runs on by itself.
import {
  berlekampMassey,
  degree,
  exponents,
  multiply,
  type Polynomial,
  parsePolynomial,
  reciprocal,
} from '@prng/gf2/algebra';

/**
 * A register's own sequence, beside the bits that it was found in.
 * @internal
 */
export interface Lock {
  /** The characteristic polynomial. */
  polynomial: Polynomial;
  /** Its first bits, as many as the degree, without errors. */
  start: Uint8Array;
}

/** The greatest share of errors. At 2% a capture of some length stays well below this. */
const MOST_ERRORS = 0.05;

/** A lock is confirmed on so many bits, if there are so many. */
const CONFIRMING_BITS = 1024;

/**
 * Noise is as near as `MOST_ERRORS` to a given sequence of n bits with a probability below 2^(-0.71 n), by
 * Chernoff's bound. There are 2^(2 d) sequences up to the degree d, so these spare bits leave 2^-40 in all.
 */
const isConfirmed = (bits: number, d: number) =>
  0.71 * bits >= 2 * d + 40 + Math.log2(bits * MOST_PLACES);

/** A clean run is sought at so many places. With 2% of errors, one in 19 has 144 clean bits. */
const MOST_PLACES = 400;

/** The lengths of the runs that are searched for a recurrence: up to the degrees 16, 32 and 64. */
const RUNS = [44, 76, 144];
const SPARE_BITS = 12;

/** Errors may be too regular to leave such a run. The test patterns need only their degree in clean bits. */
const patterns = () =>
  [7, 9, 11, 15, 23, 31]
    .map((top) => parsePolynomial(`PRBS${top}`))
    .flatMap((written) => [reciprocal(written), written])
    // With a factor x + 1, the inverted pattern follows it too.
    .map((polynomial) => multiply(polynomial, 3n));

/** Fills `bits` from `from` on, each by the recurrence from those before it. */
function extendBits(polynomial: Polynomial, bits: Uint8Array, from: number): Uint8Array {
  const [top, ...rest] = exponents(polynomial);
  for (let i = from; i < bits.length; i++) {
    let bit = 0;
    for (const exponent of rest) bit ^= bits[i - top + exponent];
    bits[i] = bit;
  }
  return bits;
}

/** So many bits of the sequence that has the bits at `place`, from there on. */
function runFrom(
  polynomial: Polynomial,
  bits: Uint8Array,
  place: number,
  length: number,
): Uint8Array {
  const run = new Uint8Array(length);
  run.set(bits.subarray(place, place + degree(polynomial)));
  return extendBits(polynomial, run, degree(polynomial));
}

const isNear = (own: Uint8Array, bits: Uint8Array, share: number) =>
  own.reduce((errors, bit, i) => errors + (bit ^ bits[i]), 0) <= share * own.length;

function lockAt(polynomial: Polynomial, bits: Uint8Array, place: number): Lock | undefined {
  const top = degree(polynomial);
  const glance = Math.min(2 * top + 32, bits.length - place);
  if (top < 2 || !(polynomial & 1n) || glance <= top) return undefined;
  if (!isNear(runFrom(polynomial, bits, place, glance), bits.subarray(place), 3 * MOST_ERRORS))
    return undefined;

  // The reciprocal runs the sequence backwards, to the first bit.
  const backwards = bits.slice(0, place + top).reverse();
  const first = extendBits(reciprocal(polynomial), backwards, top).reverse();
  const own = runFrom(polynomial, first, 0, Math.min(bits.length, place + CONFIRMING_BITS));
  const { polynomial: shortest, complexity } = berlekampMassey(own.subarray(0, 2 * top));
  // Earlier bits may have a burst of errors, and are left for the count.
  const from = Math.max(0, own.length - CONFIRMING_BITS);
  const near = own.subarray(from);
  // A bit that is seldom 1, or seldom 0, is near a constant, and that is no register.
  const ones = near.reduce((sum, bit) => sum + bit, 0) / near.length;
  const holds =
    Math.abs(ones - 0.5) <= 0.25 &&
    isConfirmed(near.length, complexity) &&
    isNear(near, bits.subarray(from), MOST_ERRORS);
  return holds ? { polynomial: shortest, start: own.slice(0, complexity) } : undefined;
}

/**
 * The sequence of a register of up to 64 bits from which a long run of these bits differs in few places, if there
 * is one. Noise has one less than once in 10^12 calls.
 * @internal
 */
export function lockOnto(bits: Uint8Array): Lock | undefined {
  // An odd step meets errors that come at regular gaps in all their phases.
  const step = Math.min(17, Math.floor(bits.length / MOST_PLACES)) | 1;
  const known = patterns();
  for (let place = 0; place < Math.min(bits.length, step * MOST_PLACES); place += step) {
    const shown = RUNS.map((length) => bits.subarray(place, place + length)).flatMap((run) => {
      const { polynomial, complexity } = berlekampMassey(run);
      return 2 * complexity + SPARE_BITS <= run.length ? [polynomial] : [];
    });
    for (const polynomial of [...shown, ...(place < 64 * step ? known : [])]) {
      const lock = lockAt(polynomial, bits, place);
      if (lock) return lock;
    }
  }
  return undefined;
}

/** Bits are judged in blocks of so many. One with a quarter of them wrong has lost the sequence. */
const BLOCK = 256;

/**
 * Counts the errors in all the bits that follow, from the first.
 * @internal
 */
export class ErrorCounter {
  readonly #polynomial: Polynomial;
  /** The sequence's next bits: the block that is under way, and after it as many as the degree. */
  readonly #own: Uint8Array;
  #bits = 0;
  #errors = 0;
  #errorsInBlock = 0;
  /** The counts at the start of the last block that had the sequence. It may have lost it near its end. */
  #lastSure = { bits: 0, errors: 0 };
  #isLost = false;

  constructor({ polynomial, start }: Lock) {
    this.#polynomial = polynomial;
    this.#own = runFrom(polynomial, start, 0, BLOCK + start.length);
  }

  /** Takes the next bits. */
  push(bits: ArrayLike<number>): void {
    const own = this.#own;
    for (let i = 0; i < bits.length; i++) {
      this.#errorsInBlock += own[this.#bits++ % BLOCK] ^ bits[i];
      if (this.#bits % BLOCK !== 0) continue;
      this.#isLost = this.#errorsInBlock >= BLOCK / 4;
      if (!this.#isLost) this.#lastSure = { bits: this.#bits - BLOCK, errors: this.#errors };
      this.#errors += this.#errorsInBlock;
      this.#errorsInBlock = 0;
      extendBits(this.#polynomial, own.copyWithin(0, BLOCK), own.length - BLOCK);
    }
  }

  /**
   * The errors among so many bits: all of them, or if the sequence is lost at the end, as after a slip, those
   * before that. `undefined` if there are too many.
   */
  get count(): { bits: number; errors: number; isWhole: boolean } | undefined {
    const all = { bits: this.#bits, errors: this.#errors + this.#errorsInBlock };
    const { bits, errors } = this.#isLost ? this.#lastSure : all;
    return errors <= MOST_ERRORS * bits ? { bits, errors, isWhole: !this.#isLost } : undefined;
  }
}

/**
 * The first `count` bits of a lock's own sequence.
 * @internal
 */
export const ownBits = ({ polynomial, start }: Lock, count: number): Uint8Array =>
  runFrom(polynomial, start, 0, count);

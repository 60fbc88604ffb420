import { addShifted } from './arithmetic.js';
import { exponents, fromExponents, fromWords, type Polynomial } from './polynomial.js';

/** The shortest linear recurrence of a sequence of bits. */
export interface ShortestRecurrence {
  /** Its characteristic polynomial. It is the only one if there are 2 `complexity` bits or more. */
  polynomial: Polynomial;
  /** Its degree: the linear complexity. */
  complexity: number;
  /** The sizes of the steps by which the complexity rose as the bits were read. */
  jumps: number[];
}

/** Finds the shortest recurrence that generates `bits`. Throws on a value other than 0 and 1. */
export function berlekampMassey(
  bits: ArrayLike<number>,
  onProgress?: (fraction: number) => void,
): ShortestRecurrence {
  const count = bits.length;
  const size = (count >> 5) + 3;
  // Stored in reverse, so that the bits before a position line up with the coefficients.
  const reversed = new Int32Array(size);
  for (let i = 0; i < count; i++) {
    if (bits[i] !== 0 && bits[i] !== 1) throw new RangeError(`bit ${i} is ${bits[i]}, not 0 or 1`);
    reversed[(count - 1 - i) >> 5] |= bits[i] << (count - 1 - i);
  }
  const connection = new Int32Array(size);
  let previous = Int32Array.of(1);
  connection[0] = 1;
  let complexity = 0;
  let lastChange = -1;
  const jumps: number[] = [];
  for (let i = 0; i < count; i++) {
    if (i % 4096 === 4095) onProgress?.((i / count) ** 2);
    const length = (complexity >> 5) + 1;
    if (!productWithWindow(connection, length, reversed, count - 1 - i)) continue;
    const before = 2 * complexity <= i ? connection.slice(0, length) : undefined;
    addShifted(connection, previous, previous.length, i - lastChange);
    if (before) {
      jumps.push(i + 1 - 2 * complexity);
      [complexity, lastChange, previous] = [i + 1 - complexity, i, before];
    }
  }
  const terms = exponents(fromWords(connection)).map((exponent) => complexity - exponent);
  return { polynomial: fromExponents(terms), complexity, jumps };
}

/** The inner product over GF(2) of `length` words with the bits of `sequence` from `start`. */
function productWithWindow(
  words: Int32Array,
  length: number,
  sequence: Int32Array,
  start: number,
): number {
  const offset = start >> 5;
  let sum = 0;
  for (let i = 0; i < length; i++) {
    // Shift counts are taken modulo 32, so the shift by 32 - (start & 31) is made in two.
    const high = (sequence[offset + i + 1] << 1) << (31 - (start & 31));
    sum ^= words[i] & ((sequence[offset + i] >>> start) | high);
  }
  for (let half = 16; half > 0; half >>= 1) sum ^= sum >>> half;
  return sum & 1;
}

import { exponents, fromExponents, fromWords, type Polynomial } from './polynomial.js';
import { bytesFor, workingMemory } from './shifted-sum.js';

/** The shortest linear recurrence of a sequence of bits. */
export interface ShortestRecurrence {
  /** Its characteristic polynomial. It is the only one if there are 2 `complexity` bits or more. */
  polynomial: Polynomial;
  /** Its degree: the linear complexity. */
  complexity: number;
  /** The sizes of the steps by which the complexity rose as the bits were read. */
  jumps: number[];
}

/**
 * Beside each of its two working polynomials it keeps that polynomial's product with the sequence.
 * Whether the recurrence holds at a place is then one bit of the product, and mending it is the
 * same shifted sum for polynomial and product. So the complexity needs only the products.
 */
function synthesize(
  bits: ArrayLike<number>,
  needsPolynomial: boolean,
  onProgress?: (fraction: number) => void,
) {
  const count = bits.length;
  // Each of the four areas has as many zeros below it, from which shifts may read.
  const area = bytesFor(count + 1) + 32;
  const { words, addShifted } = workingMemory(8 * area);
  let current = { polynomial: area, product: 3 * area };
  let previous = { polynomial: 5 * area, product: 7 * area };
  for (let i = 0; i < count; i++) {
    if (bits[i] !== 0 && bits[i] !== 1) throw new RangeError(`bit ${i} is ${bits[i]}, not 0 or 1`);
    words[current.product / 4 + (i >> 5)] |= bits[i] << i;
  }
  words.copyWithin(previous.product / 4, current.product / 4, (current.product + area) / 4);
  words[current.polynomial / 4] = 1;
  words[previous.polynomial / 4] = 1;

  let complexity = 0;
  let lastChange = -1;
  const jumps: number[] = [];
  const end = bytesFor(count);
  for (let i = 0; i < count; i++) {
    if (i % 4096 === 4095) onProgress?.(i / count);
    if (((words[current.product / 4 + (i >> 5)] >>> i) & 1) === 0) continue;
    const grows = 2 * complexity <= i;
    if (grows) {
      jumps.push(i + 1 - 2 * complexity);
      complexity = i + 1 - complexity;
    }
    // When the complexity grows, the current polynomial is kept as the previous one.
    const target = grows ? previous : current;
    const shift = i - lastChange;
    addShifted(target.product, current.product, previous.product, shift, 16 * (i >> 7), end);
    if (needsPolynomial) {
      const length = bytesFor(complexity + 1);
      addShifted(target.polynomial, current.polynomial, previous.polynomial, shift, 0, length);
    }
    if (grows) {
      previous = current;
      current = target;
      lastChange = i;
    }
  }
  const connection = words.subarray(current.polynomial / 4, (current.polynomial + area) / 4);
  return { connection, complexity, jumps };
}

/** The degree of the recurrence that {@link berlekampMassey} finds, in half of the time. */
export function linearComplexity(bits: ArrayLike<number>): number {
  return synthesize(bits, false).complexity;
}

/**
 * Finds the shortest recurrence that generates `bits`, by Massey, "Shift-register synthesis and BCH
 * decoding" (1969). Throws on a value other than 0 and 1.
 *
 * @example
 * formatPolynomial(berlekampMassey([1, 0, 1, 1, 1, 0, 0]).polynomial); // => 'x^3+x+1'
 */
export function berlekampMassey(
  bits: ArrayLike<number>,
  onProgress?: (fraction: number) => void,
): ShortestRecurrence {
  const { connection, complexity, jumps } = synthesize(bits, true, onProgress);
  const terms = exponents(fromWords(connection)).map((exponent) => complexity - exponent);
  return { polynomial: fromExponents(terms), complexity, jumps };
}

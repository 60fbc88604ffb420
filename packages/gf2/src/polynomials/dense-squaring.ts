// Squaring modulo a polynomial of many terms, where a table clears a byte with each addition.
import { degree, fromWords, type Polynomial, toWords } from './polynomial.js';
import { layOut, paddedBytes, type ShiftKernel } from './shifts.js';

/** Above this degree the table would take more than 4 MB. */
const MOST_DEGREE = 2 ** 17;

/** The table takes n / 8 additions for each squaring, and 256 to make. Shifts take one or more for each term. */
export const isDense = (n: number, terms: number): boolean =>
  n <= MOST_DEGREE && terms > n / 8 + 256;

/** Row b is the multiple of `modulus` whose terms from its degree up are the bits of b. */
function tableOf(modulus: Polynomial, rowBytes: number): Int32Array {
  const n = BigInt(degree(modulus));
  const length = rowBytes / 4;
  const table = new Int32Array(256 * length);
  let multiple = modulus;
  for (let bit = 1; bit < 256; bit *= 2) {
    const row = toWords(multiple, new Int32Array(length));
    for (let i = 0; i < bit * length; i++) table[bit * length + i] = table[i] ^ row[i % length];
    multiple <<= 1n;
    if ((multiple >> n) & 1n) multiple ^= modulus;
  }
  return table;
}

/** What `squarer` gives, for a dense `f`. */
export function denseSquarer(
  f: Polynomial,
): (kernel: ShiftKernel, value: Polynomial, digits: string) => Polynomial {
  // It works modulo the multiple x^k f that ends on a whole byte, and reduces by f itself at the end.
  const n = degree(f);
  const bytes = Math.ceil(n / 8);
  const rowBytes = paddedBytes(8 * bytes + 8);
  const table = tableOf(f << BigInt(8 * bytes - n), rowBytes);
  return (kernel, value, digits) => {
    const [words, [at, rows]] = layOut([toWords(value, new Int32Array(rowBytes / 2)), table]);
    kernel.reduceByTable(at, bytes, rows, rowBytes);
    for (const digit of digits) {
      kernel.square(at, rowBytes, Number(digit));
      kernel.reduceByTable(at, bytes, rows, rowBytes);
    }
    let remainder = fromWords(words.subarray(at / 4, (at + rowBytes) / 4));
    while (degree(remainder) >= n) remainder ^= f << BigInt(degree(remainder) - n);
    return remainder;
  };
}

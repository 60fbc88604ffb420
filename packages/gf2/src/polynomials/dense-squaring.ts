// Squaring modulo a polynomial of many terms, where a table clears a byte with each addition.
// Only proofs use it, so that it adds nothing to a generator's bundle.
import { lazyKernel } from '@prng/core/engine';
import { binary } from '../generated/dense.js';
import { degree, exponents, fromWords, type Polynomial, toWords } from './polynomial.js';
import { layOut, paddedBytes, shiftKernel, shiftMemory } from './shifts.js';
import { type Squarer, squarer } from './squaring.js';

interface TableKernel {
  reduceByTable(at: number, bytes: number, table: number, rowBytes: number): void;
}

const tableKernel = /* @__PURE__ */ lazyKernel<TableKernel>(binary, shiftMemory);

/** Above this degree the table would take more than 4 MB. */
const MOST_DEGREE = 2 ** 17;

/** The table takes n / 8 additions for each squaring, and 256 to make. Shifts take one or more for each term. */
const isDense = (n: number, terms: number): boolean => n <= MOST_DEGREE && terms > n / 8 + 256;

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

/** What {@link squarer} gives, but quicker if `f` is dense. */
export function denseSquarer(f: Polynomial): Squarer {
  const n = degree(f);
  const kernel = isDense(n, exponents(f).length) && shiftKernel();
  const reducer = kernel && tableKernel();
  if (!kernel || !reducer) return squarer(f);
  // It works modulo the multiple x^k f that ends on a whole byte, and reduces by f itself at the end.
  const bytes = Math.ceil(n / 8);
  const rowBytes = paddedBytes(8 * bytes + 8);
  const table = tableOf(f << BigInt(8 * bytes - n), rowBytes);
  return (value, digits) => {
    const [words, [at, rows]] = layOut([toWords(value, new Int32Array(rowBytes / 2)), table]);
    reducer.reduceByTable(at, bytes, rows, rowBytes);
    for (const digit of digits) {
      kernel.square(at, rowBytes, Number(digit));
      reducer.reduceByTable(at, bytes, rows, rowBytes);
    }
    let remainder = fromWords(words.subarray(at / 4, (at + rowBytes) / 4));
    while (degree(remainder) >= n) remainder ^= f << BigInt(degree(remainder) - n);
    return remainder;
  };
}

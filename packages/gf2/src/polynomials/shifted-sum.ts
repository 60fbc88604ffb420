// Long polynomials in one memory, and the sum of one with a shift of another.
import { lazyKernel } from '@prng/core/engine';
import { binary } from '../generated/shifted-sum.js';

/** As in the kernel: addresses and bounds are in bytes, and multiples of 16. */
type AddShifted = (
  target: number,
  addend: number,
  source: number,
  shift: number,
  from: number,
  to: number,
) => void;

let memory: WebAssembly.Memory;

const kernel = /* @__PURE__ */ lazyKernel<{ addShifted: AddShifted }>(binary, () => {
  // Growing detaches a buffer, and V8 then checks for that at every access to any typed array.
  // So there are 2 MiB from the start, which cost nothing until they are touched.
  memory = new WebAssembly.Memory({ initial: 32 });
  return memory;
});

/** Zeroed words, and the kernel's operation on them. */
export function workingMemory(bytes: number): { words: Int32Array; addShifted: AddShifted } {
  const compiled = kernel();
  if (compiled) {
    const missing = bytes - memory.buffer.byteLength;
    if (missing > 0) memory.grow(Math.ceil(missing / 65536));
    return { words: new Int32Array(memory.buffer, 0, bytes / 4).fill(0), ...compiled };
  }
  const words = new Int32Array(bytes / 4);
  const addShifted: AddShifted = (target, addend, source, shift, from, to) => {
    const start = source / 4 - (shift >> 5);
    for (let i = to / 4 - 1; i >= from / 4; i--) {
      // Shift counts are taken modulo 32, so the shift by 32 - (shift & 31) is made in two.
      const crossing = (words[start + i - 1] >>> 1) >>> (31 - (shift & 31));
      words[target / 4 + i] = words[addend / 4 + i] ^ (words[start + i] << shift) ^ crossing;
    }
  };
  return { words, addShifted };
}

/** The bytes, in whole vectors, that hold so many bits. */
export const bytesFor = (bits: number) => 16 * Math.ceil(bits / 128);

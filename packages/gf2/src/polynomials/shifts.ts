import { lazyKernel } from '@prng/core/engine';
import { binary } from '../generated/shifts.js';

interface ShiftKernel {
  square(at: number, bytes: number, shift: number): void;
  add(
    target: number,
    addend: number,
    targetBytes: number,
    source: number,
    sourceBytes: number,
    list: number,
    copies: number,
  ): void;
}

let memory: WebAssembly.Memory;

/** Sums of shifted copies of a bit string, on which all fast polynomial arithmetic rests. */
export const shiftKernel = /* @__PURE__ */ lazyKernel<ShiftKernel>(binary, () => {
  memory = new WebAssembly.Memory({ initial: 4 });
  return memory;
});

/** The memory of {@link layOut}, once `shiftKernel` has given its kernel. */
export const shiftMemory = (): WebAssembly.Memory => memory;

/** The kernel pads each shifted copy by 80 bytes at either end, so that no load leaves it. */
export const COPY_MARGINS = 160;

/** The kernel's length for a polynomial of `bits` coefficients. */
export function paddedBytes(bits: number): number {
  return Math.ceil(bits / 512) * 64;
}

/** The kernel's form of a list of shifts. */
export function shiftList(distances: number[]): Int32Array {
  const list = new Int32Array(distances.length + 2);
  list[0] = distances.length;
  for (const distance of distances) list[1] |= 1 << (distance & 7);
  list.set(distances, 2);
  return list;
}

/**
 * Lays out areas in the kernel's memory, with zeros between them: a number asks for that many
 * zero bytes, and an array for a copy of it. Returns the memory and each area's byte address.
 */
export function layOut(areas: (number | Int32Array)[]): [Int32Array, number[]] {
  let end = 64;
  const addresses = areas.map((area) => {
    const address = end;
    end += paddedBytes(typeof area === 'number' ? 8 * area : 32 * area.length) + 64;
    return address;
  });
  while (memory.buffer.byteLength < end) memory.grow(4);
  const words = new Int32Array(memory.buffer, 0, end / 4).fill(0);
  areas.forEach((area, i) => {
    if (typeof area !== 'number') words.set(area, addresses[i] / 4);
  });
  return [words, addresses];
}

/**
 * The xor of the `length` words of `sequence` from each of the increasing `starts`. When these
 * are the terms of x^d modulo the sequence's polynomial, that is the window d steps later.
 * @internal
 */
export function sumWindows(sequence: Int32Array, starts: number[], length: number): Int32Array {
  const kernel = shiftKernel();
  if (!kernel) {
    const sum = new Int32Array(length);
    for (const start of starts) for (let i = 0; i < length; i++) sum[i] ^= sequence[start + i];
    return sum;
  }
  const bytes = paddedBytes(32 * sequence.length);
  const shifts = shiftList(starts.map((start) => 32 * start));
  const [words, [sum, source, list, copy]] = layOut([
    4 * length,
    sequence,
    shifts,
    bytes + COPY_MARGINS,
  ]);
  kernel.add(sum, sum, paddedBytes(32 * length), source, bytes, list, copy);
  return words.slice(sum / 4, sum / 4 + length);
}

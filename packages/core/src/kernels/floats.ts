import { binary } from '../generated/floats.js';
import { type Scratch, withScratch } from './scratch.js';

interface FloatKernel {
  floats(count: number, split: number, unit: number): void;
}

/** Whether bulk generation runs on WebAssembly SIMD here and now. */
export function simdEnabled(): boolean {
  return withScratch((scratch) => scratch.kernel(binary) !== undefined);
}

/** The float made of the top `split` bits of one word and the top 53 - split of the next. */
export function toFloat(first: number, second: number, split: number): number {
  return ((first >>> (32 - split)) * (1 << (53 - split)) + (second >>> (split - 21))) / 2 ** 53;
}

/** Turns the first `count` pairs of words in the scratch into floats, in place. */
export function wordsToFloats(scratch: Scratch, count: number, split: number): Float64Array {
  const { words } = scratch;
  const floats = scratch.firstFloats(count);
  const kernel = scratch.kernel<FloatKernel>(binary);
  if (kernel) kernel.floats(count, split, 2 ** 20);
  else for (let i = 0; i < count; i++) floats[i] = toFloat(words[2 * i], words[2 * i + 1], split);
  return floats;
}

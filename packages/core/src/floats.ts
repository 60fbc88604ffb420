import { binary } from './generated/floats.js';
import { workspace, workspaceKernel } from './workspace.js';

const kernel = /* @__PURE__ */ workspaceKernel<{
  floats(count: number, split: number, unit: number): void;
}>(binary);

/** Whether bulk generation runs on WebAssembly SIMD here and now. */
export function simdEnabled(): boolean {
  return kernel() !== undefined;
}

/** The float made of the top `split` bits of one word and the top 53 - split of the next. */
export function toFloat(first: number, second: number, split: number): number {
  return ((first >>> (32 - split)) * (1 << (53 - split)) + (second >>> (split - 21))) / 2 ** 53;
}

let floats: Float64Array | undefined;

/** Turns the first `count` pairs of words in the workspace into floats, in place. */
export function wordsToFloats(count: number, split: number): Float64Array {
  const words = workspace();
  if (floats?.length !== count) floats = new Float64Array(words.buffer, 0, count);
  const vector = kernel();
  if (vector) vector.floats(count, split, 2 ** 20);
  else for (let i = 0; i < count; i++) floats[i] = toFloat(words[2 * i], words[2 * i + 1], split);
  return floats;
}

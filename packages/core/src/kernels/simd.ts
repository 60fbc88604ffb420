import { isLittleEndian } from './byte-order.js';

let enabled = true;

/**
 * Chooses between WebAssembly SIMD (the default, where it works) and plain TypeScript.
 * Both give the same numbers.
 */
export function setSimdEnabled(value: boolean): void {
  enabled = value;
}

/** A `WebAssembly.Memory`, as far as its type can be told without the DOM's declarations. */
interface KernelMemory {
  readonly buffer: ArrayBufferLike;
}

/**
 * Returns a getter for a kernel's exports. It compiles the module on first use, and gives
 * `undefined` where WebAssembly SIMD is missing, forbidden or switched off.
 */
export function lazyKernel<Exports>(
  hex: string,
  memory: () => KernelMemory | undefined,
): () => Exports | undefined {
  let kernel: Exports | undefined;
  let tried = false;
  return () => {
    if (!enabled || !isLittleEndian) return undefined;
    if (!tried) {
      tried = true;
      try {
        const bytes = Uint8Array.from(hex.match(/../g) as string[], (byte) => Number(`0x${byte}`));
        const module = new WebAssembly.Module(bytes);
        const env = { memory: memory() as WebAssembly.Memory };
        kernel = new WebAssembly.Instance(module, { env }).exports as Exports;
      } catch {
        // The plain path takes over.
      }
    }
    return kernel;
  };
}

let enabled = true;

/**
 * Chooses between WebAssembly SIMD (the default, where it works) and plain TypeScript.
 * Both give the same numbers.
 */
export function setSimdEnabled(value: boolean): void {
  enabled = value;
}

/**
 * Returns a getter for a kernel's exports. It compiles the module on first use, and gives
 * `undefined` where WebAssembly SIMD is missing, forbidden or switched off.
 */
export function lazyKernel<Exports>(
  hex: string,
  memory: () => WebAssembly.Memory | undefined,
): () => Exports | undefined {
  let kernel: Exports | undefined;
  let tried = false;
  return () => {
    if (!enabled) return undefined;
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

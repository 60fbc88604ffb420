let kept: WeakRef<ArrayBuffer> | undefined;

/**
 * Memory for the length of one call, with anything in it. Touching megabytes for the first time costs
 * as much as sorting them, so it is used again until it is collected.
 */
export function spareMemory(bytes: number): ArrayBuffer {
  let buffer = kept?.deref();
  if (!buffer || buffer.byteLength < bytes) {
    buffer = new ArrayBuffer(bytes);
    kept = new WeakRef(buffer);
  }
  return buffer;
}

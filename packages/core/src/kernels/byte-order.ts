/** Whether typed arrays keep a word's low byte first, as WebAssembly's memory always does. */
export const isLittleEndian = /* @__PURE__ */ (() =>
  new Uint8Array(Uint16Array.of(1).buffer)[0] === 1)();

/**
 * Generators and tests view one buffer at several widths, which other hosts would get wrong.
 * @internal
 */
export function requireLittleEndian(): void {
  if (isLittleEndian) return;
  throw new RangeError(
    'this host is big-endian, and prng gives right numbers only on little-endian ones',
  );
}

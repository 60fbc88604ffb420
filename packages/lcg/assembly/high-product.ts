/** The high half of a x + c, from four products of 32 bits. WebAssembly has no such operation. */
export function highProduct(a: u64, x: u64, c: u64): u64 {
  // No sum overflows, since (2^32 - 1)^2 + 2 (2^32 - 1) is 2^64 - 1.
  const low = <u64>(<u32>x) * <u32>a + <u32>c;
  const middle = (x >> 32) * <u32>a + (low >> 32) + (c >> 32);
  const other = <u64>(<u32>x) * (a >> 32) + <u32>middle;
  return (x >> 32) * (a >> 32) + (middle >> 32) + (other >> 32);
}

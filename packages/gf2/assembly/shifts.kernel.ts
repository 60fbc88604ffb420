// Polynomials are little-endian bit strings, and their lengths are multiples of 64 bytes.

/** Squares the polynomial at `at` in place, and multiplies it by x^shift (0 or 1). */
export function square(at: i32, bytes: i32, shift: i32): void {
  // Squaring puts a zero between neighbouring bits; the table does so for four at a time.
  const table = i16x8.shl(i8x16(0, 1, 4, 5, 16, 17, 20, 21, 64, 65, 68, 69, 80, 81, 84, 85), shift);
  const nibbles = i8x16.splat(15);
  for (let i = bytes - 8; i >= 0; i -= 8) {
    const wide = v128.load8x8_u(at + i);
    const halves = v128.and(v128.or(wide, i16x8.shl(wide, 4)), nibbles);
    v128.store(at + 2 * i, i8x16.swizzle(table, halves));
  }
}

/**
 * Sets `target` to `addend` plus the sum of `source` shifted right by each of a list of
 * distances (left, if negative). The list is the count, a mask of the distances modulo 8, and the
 * distances in order of size, all of one sign. `source` needs 16 zero bytes on either side.
 * `copies` is zeroed scratch space of 8 (sourceBytes + 160) bytes.
 */
export function add(
  target: i32,
  addend: i32,
  targetBytes: i32,
  source: i32,
  sourceBytes: i32,
  list: i32,
  copies: i32,
): void {
  // With one copy for each shift modulo 8, any shift is a load from some byte address.
  const stride = sourceBytes + 160;
  for (let bit = 0; bit < 8; bit++) {
    if (!((load<i32>(list, 4) >> bit) & 1)) continue;
    const copy = copies + 80 + bit * stride;
    for (let i = -8; i < sourceBytes; i += 16) {
      // The second load brings in the bits that cross from one 64-bit lane to the next.
      const low = i64x2.shr_u(v128.load(source + i), bit);
      v128.store(copy + i, v128.or(low, i64x2.shl(v128.load(source + i + 1), 8 - bit)));
    }
  }
  const end = list + 8 + 4 * load<i32>(list);
  for (let i = 0; i < targetBytes; i += 64) {
    let sum0 = v128.load(addend + i);
    let sum1 = v128.load(addend + i, 16);
    let sum2 = v128.load(addend + i, 32);
    let sum3 = v128.load(addend + i, 48);
    for (let entry = list + 8; entry < end; entry += 4) {
      const distance = load<i32>(entry);
      const from = i + (distance >> 3);
      // Once one shift has left the source, so have all the longer ones.
      if (<u32>(from + 64) >= <u32>(sourceBytes + 64)) break;
      const at = copies + 80 + (distance & 7) * stride + from;
      sum0 = v128.xor(sum0, v128.load(at));
      sum1 = v128.xor(sum1, v128.load(at, 16));
      sum2 = v128.xor(sum2, v128.load(at, 32));
      sum3 = v128.xor(sum3, v128.load(at, 48));
    }
    v128.store(target + i, sum0);
    v128.store(target + i, sum1, 16);
    v128.store(target + i, sum2, 32);
    v128.store(target + i, sum3, 48);
  }
}

/**
 * Sets bytes `from` to `to` of `target` to those of `addend` plus `source` shifted up by `shift`
 * bits. It works downwards, so `target` may be either of the others, and up to 15 bytes below `from`
 * are written too. `source` needs zeros below it as far as the shift reaches, and 16 more.
 */
export function addShifted(
  target: i32,
  addend: i32,
  source: i32,
  shift: i32,
  from: i32,
  to: i32,
): void {
  const start = source - (shift >> 3);
  const bits = shift & 7;
  if (bits === 0) {
    for (let at = to - 16; at > from - 16; at -= 16) {
      v128.store(target + at, v128.xor(v128.load(addend + at), v128.load(start + at)));
    }
    return;
  }
  for (let at = to - 16; at > from - 16; at -= 16) {
    // The second load, a byte lower, brings in the bits that cross from one 64-bit lane to the next.
    const crossing = i64x2.shr_u(v128.load(start + at - 1), 8 - bits);
    const shifted = v128.or(i64x2.shl(v128.load(start + at), bits), crossing);
    v128.store(target + at, v128.xor(v128.load(addend + at), shifted));
  }
}

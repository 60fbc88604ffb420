/**
 * Turns the `count` words at the start of memory into `least` plus an integer below `span`, in place, by
 * Lemire's method. It stops before the first vector in which a product's low word is below the span,
 * since that word may have to be drawn again. Returns how many it has done.
 */
export function integers(count: i32, span: u32, least: i32): i32 {
  const spans = i32x4.splat(span);
  const leasts = i32x4.splat(least);
  let at = 0;
  for (; at + 16 <= 4 * count; at += 16) {
    const words = v128.load(at);
    if (v128.any_true(i32x4.lt_u(i32x4.mul(words, spans), spans))) break;
    const first = i64x2.extmul_low_i32x4_u(words, spans);
    const second = i64x2.extmul_high_i32x4_u(words, spans);
    v128.store(at, i32x4.add(i32x4.shuffle(first, second, 1, 3, 5, 7), leasts));
  }
  return at >> 2;
}

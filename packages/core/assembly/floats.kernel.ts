/**
 * Turns `count` pairs of words at the start of memory into floats, in place: the top `split`
 * bits of the first word, then the top 53 - split bits of the second.
 */
export function wordsToFloats(count: u32, split: u32): void {
  // A word in the low mantissa bits of 2^20 counts in units of 2^-32, and subtracting 2^20 again
  // is exact. Likewise for the second word, in units of 2^-(32 + split).
  const firstBase = f64x2.splat(1048576);
  const secondBase = i64x2.splat((<i64>(1023 + 20 - split)) << 52);
  const firstMask = i64x2.splat(<u64>((<u32>-1) << (32 - split)));
  const secondMask = i64x2.splat(<u64>((<u32>-1) << (split - 21)));
  for (let at: u32 = 0; at < count * 8; at += 16) {
    const pairs = v128.load(at);
    const first = v128.or(v128.and(pairs, firstMask), firstBase);
    const second = v128.or(v128.and(i64x2.shr_u(pairs, 32), secondMask), secondBase);
    v128.store(at, f64x2.add(f64x2.sub(first, firstBase), f64x2.sub(second, secondBase)));
  }
}

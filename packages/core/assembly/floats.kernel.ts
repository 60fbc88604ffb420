/**
 * Turns `count` pairs of words at the start of memory into floats, in place: the top `split`
 * bits of the first word, then the top 53 - split bits of the second. It may do three more.
 */
export function floats(count: u32, split: u32, unit: f64): void {
  // A word in the low mantissa bits of `unit` = 2^20 counts in steps of 2^-32, and likewise the
  // second word in steps of 2^-(32 + split). Taking the two powers away again is exact.
  // `unit` is an argument, since V8 would build a constant vector anew in every round.
  const firstBase = f64x2.splat(unit);
  const secondBase = i64x2.sub(firstBase, i64x2.splat((<i64>split) << 52));
  const bases = f64x2.add(firstBase, secondBase);
  const masks = i64x2.splat(((<u64>-1) << (split + 11)) | ((<u32>-1) << (32 - split)));
  for (let at: u32 = 0; at < count * 8; at += 32) {
    inline.always(convert(at, masks, firstBase, secondBase, bases));
    inline.always(convert(at + 16, masks, firstBase, secondBase, bases));
  }
}

function convert(at: u32, masks: v128, firstBase: v128, secondBase: v128, bases: v128): void {
  const pairs = v128.and(v128.load(at), masks);
  const first = i16x8.shuffle(pairs, firstBase, 0, 1, 10, 11, 4, 5, 14, 15);
  const second = v128.or(i64x2.shr_u(pairs, 32), secondBase);
  v128.store(at, f64x2.add(f64x2.sub(first, bases), second));
}

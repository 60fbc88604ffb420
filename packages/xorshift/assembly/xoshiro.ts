/**
 * Writes `count` outputs from address 0, and advances the four words at `state`. A 64-bit output has
 * its halves exchanged, since the high one is the first word. With `asFloats`, its top 53 bits
 * times `floatStep` are written instead.
 */
export function xoshiro<Word>(
  count: i32,
  state: i32,
  multiplies: bool,
  asFloats: bool = false,
  floatStep: f64 = 0,
): void {
  const size = sizeof<Word>();
  const isWide = size === 8;
  let s0 = load<Word>(state);
  let s1 = load<Word>(state + size);
  let s2 = load<Word>(state + 2 * size);
  let s3 = load<Word>(state + 3 * size);
  const end = count * <i32>size;
  for (let at = 0; at < end; at += <i32>size) {
    const output = multiplies
      ? rotl<Word>(s1 * 5, 7) * 9
      : rotl<Word>(s0 + s3, isWide ? 23 : 7) + s0;
    if (asFloats) store<f64>(at, <f64>(<i64>(<u64>output >> 11)) * floatStep);
    else store<Word>(at, isWide ? rotl<Word>(output, 32) : output);
    const shifted = s1 << (isWide ? 17 : 9);
    s2 ^= s0;
    s3 ^= s1;
    s1 ^= s2;
    s0 ^= s3;
    s2 ^= shifted;
    s3 = rotl<Word>(s3, isWide ? 45 : 11);
  }
  store<Word>(state, s0);
  store<Word>(state + size, s1);
  store<Word>(state + 2 * size, s2);
  store<Word>(state + 3 * size, s3);
}

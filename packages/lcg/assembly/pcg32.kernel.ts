import { join } from './join';

/**
 * Writes `count` outputs from address 0, an even number, and leaves the last state after them.
 * SIMD has no rotation by lane, so this is scalar, and leaps two steps at a time.
 */
export function pcg32(
  count: i32,
  seedHigh: u32,
  seedLow: u32,
  aHigh: u32,
  aLow: u32,
  cHigh: u32,
  cLow: u32,
): void {
  const a = join(aHigh, aLow);
  const c = join(cHigh, cLow);
  const strideA = a * a;
  const strideC = a * c + c;
  let x = join(seedHigh, seedLow);
  for (let at = 0; at < 4 * count; at += 8) {
    store<u32>(at, inline.always(permute(a * x + c)));
    x = strideA * x + strideC;
    store<u32>(at, inline.always(permute(x)), 4);
  }
  store<u64>(4 * count, x);
}

function permute(x: u64): u32 {
  return rotr<u32>(<u32>((x ^ (x >> 18)) >> 27), <u32>(x >> 59));
}

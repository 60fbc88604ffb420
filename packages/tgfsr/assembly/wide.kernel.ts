import { twistLanes } from './twist';

/** Words of up to 64 bits, two at a time. */
export function twist(
  bytes: i32,
  n: i32,
  m: i32,
  masks: i32,
  u: i32,
  s: i32,
  t: i32,
  l: i32,
): void {
  swapLimbs(8 * n);
  twistLanes<u64>(bytes, n, m, masks, u, s, t, l);
  swapLimbs(bytes + 8 * n);
}

/** Outside the kernel the high limb of a word comes first. */
function swapLimbs(bytes: i32): void {
  for (let at = 0; at < bytes; at += 16) {
    const words = v128.load(at);
    v128.store(at, i32x4.shuffle(words, words, 1, 0, 3, 2));
  }
}

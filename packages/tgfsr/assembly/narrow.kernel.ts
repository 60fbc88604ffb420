import { twistLanes } from './twist';

/** Words of up to 32 bits, four at a time. */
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
  twistLanes<u32>(bytes, n, m, masks, u, s, t, l);
}

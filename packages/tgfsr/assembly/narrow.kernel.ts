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
  // V8 moves a variable shift count to a vector register at every use. So the shifts of mt19937, whose
  // s and t are those of tt800 too, get code of their own.
  const isUsual = u === 11 && s === 7 && t === 15 && l === 18;
  if (isUsual) inline.always(twistLanes<u32>(bytes, n, m, masks, 11, 7, 15, 18));
  else twistLanes<u32>(bytes, n, m, masks, u, s, t, l);
}

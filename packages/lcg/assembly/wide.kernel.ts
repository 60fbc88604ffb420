// Congruences modulo a power of two up to 2^128, with the state against the top of two words.
import { highProduct } from './high-product';

/** Where the caller puts x, a and c, each with its low word first. The last state replaces x. */
const AT = 0x8000;

/** Writes `count` words from address 0. */
function run(count: i32, folds: bool): void {
  let low = load<u64>(AT);
  let high = load<u64>(AT, 8);
  const aLow = load<u64>(AT, 16);
  const aHigh = load<u64>(AT, 24);
  const cLow = load<u64>(AT, 32);
  const cHigh = load<u64>(AT, 40);
  for (let at = 0; at < 4 * count; at += 4) {
    high = high * aLow + (low * aHigh + cHigh + inline.always(highProduct(aLow, low, cLow)));
    low = low * aLow + cLow;
    // The fold is the size of the state as a signed number, and its modulus is half as large.
    // An odd state's low word is never zero, so negating it carries nothing into the high one.
    const size = high ^ <u64>(<i64>high >> 63);
    store<u32>(at, <u32>(folds ? size >> 31 : high >> 32));
  }
  store<u64>(AT, low);
  store<u64>(AT, high, 8);
}

/** Each word is the top of a state. */
export function tops(count: i32): void {
  inline.always(run(count, false));
}

/** Each word is the top of the lesser of x and m - x. */
export function folded(count: i32): void {
  inline.always(run(count, true));
}

/** The same for a modulus of at most 2^64, which leaves the low word zero. The count is even. */
export function foldedNarrow(count: i32): void {
  let x = load<i64>(AT, 8);
  const a = load<i64>(AT, 16);
  const aSquared = a * a;
  for (let at = 0; at < 4 * count; at += 8) {
    store<u32>(at, <u32>(abs(a * x) >> 31));
    x *= aSquared;
    store<u32>(at, <u32>(abs(x) >> 31), 4);
  }
  store<i64>(AT, x, 8);
}

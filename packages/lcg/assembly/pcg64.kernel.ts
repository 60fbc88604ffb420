import { highProduct } from './high-product';

const A_HIGH: u64 = (u64(0x2360ed05) << 32) | 0x1fc65da4;
const A_LOW: u64 = (u64(0x4385df64) << 32) | u64(0x9fccf645);

/** Writes `count` outputs from address 0, the high half first, and advances the words at `state`. */
export function pcg64(count: i32, state: i32): void {
  let high = load<u64>(state);
  let low = load<u64>(state, 8);
  const cHigh = load<u64>(state, 16);
  const cLow = load<u64>(state, 24) | 1;
  for (let at = 0; at < 8 * count; at += 8) {
    high = high * A_LOW + low * A_HIGH + inline.always(highProduct(A_LOW, low, cLow)) + cHigh;
    low = low * A_LOW + cLow;
    store<u64>(at, rotr<u64>(high ^ low, (high >> 58) + 32));
  }
  store<u64>(state, high);
  store<u64>(state, low, 8);
}

const A_HIGH: u64 = (u64(0x2360ed05) << 32) | 0x1fc65da4;
const A_LOW: u64 = (u64(0x4385df64) << 32) | u64(0x9fccf645);

/** The high half of x times the multiplier's low half. WebAssembly has no such product. */
function highProduct(x: u64): u64 {
  const low = x & 0xffffffff;
  const high = x >> 32;
  const middle = high * (A_LOW & 0xffffffff) + ((low * (A_LOW & 0xffffffff)) >> 32);
  const other = low * (A_LOW >> 32) + (middle & 0xffffffff);
  return high * (A_LOW >> 32) + (middle >> 32) + (other >> 32);
}

/** Writes `count` outputs from address 0, the high half first, and advances the words at `state`. */
export function pcg64(count: i32, state: i32): void {
  let high = load<u64>(state);
  let low = load<u64>(state, 8);
  const cHigh = load<u64>(state, 16);
  const cLow = load<u64>(state, 24) | 1;
  for (let at = 0; at < 8 * count; at += 8) {
    high = high * A_LOW + low * A_HIGH + inline.always(highProduct(low)) + cHigh;
    low = low * A_LOW + cLow;
    high += <u64>(low < cLow);
    store<u64>(at, rotr<u64>(high ^ low, (high >> 58) + 32));
  }
  store<u64>(state, high);
  store<u64>(state, low, 8);
}

// The generators of two 64-bit words. Each writes `count` outputs from address 0, the high half first,
// and advances the words at `state`.

export function xoroshiro(count: i32, state: i32): void {
  let s0 = load<u64>(state);
  let s1 = load<u64>(state, 8);
  for (let at = 0; at < 8 * count; at += 8) {
    store<u64>(at, rotl<u64>(s0 + s1, 32));
    const mixed = s0 ^ s1;
    s0 = rotl<u64>(s0, 24) ^ mixed ^ (mixed << 16);
    s1 = rotl<u64>(mixed, 37);
  }
  store<u64>(state, s0);
  store<u64>(state, s1, 8);
}

export function xorshift(count: i32, state: i32): void {
  let s0 = load<u64>(state);
  let s1 = load<u64>(state, 8);
  for (let at = 0; at < 8 * count; at += 8) {
    const mixed = s0 ^ (s0 << 23);
    s0 = s1;
    s1 ^= mixed ^ (mixed >> 17) ^ (s1 >> 26);
    store<u64>(at, rotl<u64>(s0 + s1, 32));
  }
  store<u64>(state, s0);
  store<u64>(state, s1, 8);
}

/** Writes `count` outputs from address 0, the high half first, and advances the word at `state`. */
function xorshift<Word>(count: i32, state: i32, a: Word, b: Word, c: Word): void {
  const size = <i32>sizeof<Word>();
  let x = load<Word>(state);
  for (let at = 0; at < count * size; at += size) {
    x ^= x << a;
    x ^= x >> b;
    x ^= x << c;
    store<Word>(at, size === 8 ? rotl<Word>(x, 32) : x);
  }
  store<Word>(state, x);
}

export function xorshift32(count: i32, state: i32, a: u32, b: u32, c: u32): void {
  xorshift<u32>(count, state, a, b, c);
}

export function xorshift64(count: i32, state: i32, a: u32, b: u32, c: u32): void {
  xorshift<u64>(count, state, a, b, c);
}

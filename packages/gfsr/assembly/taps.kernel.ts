/**
 * Extends the sequence at address 0: for each k below `bytes`, the vector at k + `top` becomes the
 * xor of those at k + each of `count` taps, listed at `taps`. No tap is within 16 bytes of `top`.
 */
export function extend(bytes: i32, top: i32, taps: i32, count: i32): void {
  const first = load<i32>(taps);
  const second = load<i32>(taps, 4);
  if (count === 2) {
    for (let k = 0; k < bytes; k += 16) {
      v128.store(k + top, v128.xor(v128.load(k + first), v128.load(k + second)));
    }
  } else if (count === 4) {
    const third = load<i32>(taps, 8);
    const fourth = load<i32>(taps, 12);
    for (let k = 0; k < bytes; k += 16) {
      const sum = v128.xor(v128.load(k + first), v128.load(k + second));
      v128.store(k + top, v128.xor(sum, v128.xor(v128.load(k + third), v128.load(k + fourth))));
    }
  } else {
    for (let k = 0; k < bytes; k += 16) {
      let sum = v128.load(k + first);
      for (let i = 1; i < count; i++) sum = v128.xor(sum, v128.load(k + load<i32>(taps + 4 * i)));
      v128.store(k + top, sum);
    }
  }
}

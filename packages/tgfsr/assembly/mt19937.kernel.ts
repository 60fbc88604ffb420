const N_BYTES = 4 * 624;
const M_BYTES = 4 * 397;

/**
 * What `twist` in narrow.kernel.ts does, for the parameters of mt19937 alone. Its words fill their
 * lanes, so two masks fall away. The masks still come from memory, since
 * V8 would build a constant vector anew in every round.
 */
export function twist(bytes: i32, _n: i32, _m: i32, masks: i32): void {
  const a = v128.load32_splat(masks, 8);
  const fromNext = v128.load32_splat(masks, 16);
  const b = v128.load32_splat(masks, 32);
  const c = v128.load32_splat(masks, 40);
  for (let k = 0; k < bytes; k += 16) {
    let x = v128.load(k);
    const next = v128.load(k, 4);
    const odd = i32x4.shr_s(i32x4.shl(next, 31), 31);
    const shifted = i32x4.shr_u(v128.bitselect(next, x, fromNext), 1);
    v128.store(k, v128.xor(v128.xor(v128.load(k, M_BYTES), shifted), v128.and(odd, a)), N_BYTES);
    x = v128.xor(x, i32x4.shr_u(x, 11));
    x = v128.xor(x, v128.and(i32x4.shl(x, 7), b));
    x = v128.xor(x, v128.and(i32x4.shl(x, 15), c));
    v128.store(k, v128.xor(x, i32x4.shr_u(x, 18)));
  }
}

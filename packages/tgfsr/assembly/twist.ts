/**
 * Extends the window x[0..n) at address 0 by `bytes` bytes. Each round appends a vector of words
 * x[k+n], and replaces x[k], which is no longer needed, with its tempered output. Words stand
 * against the top of their lanes. `masks` is the address of seven 64-bit constants.
 */
export function twistLanes<T>(
  bytes: i32,
  n: i32,
  m: i32,
  masks: i32,
  u: i32,
  s: i32,
  t: i32,
  l: i32,
): void {
  const lowestBit = v128.load_splat<T>(masks);
  const a = v128.load_splat<T>(masks, 8);
  const fromNext = v128.load_splat<T>(masks, 16);
  const d = v128.load_splat<T>(masks, 24);
  const b = v128.load_splat<T>(masks, 32);
  const c = v128.load_splat<T>(masks, 40);
  const e = v128.load_splat<T>(masks, 48);
  const nBytes = n * sizeof<T>();
  const mBytes = m * sizeof<T>();
  // The papers' generators need a third fewer operations, so they have a loop of their own.
  if (!v128.any_true(v128.or(fromNext, v128.or(d, e)))) {
    for (let k = 0; k < bytes; k += 16) {
      const x = v128.load(k);
      v128.store(
        k + nBytes,
        v128.xor(v128.load(k + mBytes), inline.always(timesA<T>(x, lowestBit, a))),
      );
      v128.store(k, inline.always(temperLeft<T>(x, s, b, t, c)));
    }
    return;
  }
  for (let k = 0; k < bytes; k += 16) {
    let x = v128.load(k);
    const joined = v128.bitselect(v128.load(k + sizeof<T>()), x, fromNext);
    v128.store(
      k + nBytes,
      v128.xor(v128.load(k + mBytes), inline.always(timesA<T>(joined, lowestBit, a))),
    );
    x = v128.xor(x, v128.and(v128.shr<T>(x, u), d));
    x = inline.always(temperLeft<T>(x, s, b, t, c));
    v128.store(k, v128.xor(x, v128.and(v128.shr<T>(x, l), e)));
  }
}

function timesA<T>(x: v128, lowestBit: v128, a: v128): v128 {
  const odd = v128.eq<T>(v128.and(x, lowestBit), lowestBit);
  return v128.xor(v128.shr<T>(x, 1), v128.and(odd, a));
}

function temperLeft<T>(x: v128, s: i32, b: v128, t: i32, c: v128): v128 {
  const y = v128.xor(x, v128.and(v128.shl<T>(x, s), b));
  return v128.xor(y, v128.and(v128.shl<T>(y, t), c));
}

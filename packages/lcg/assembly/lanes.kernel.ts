import { join } from './join';

// Each function writes `count` words from address 0, a positive multiple of 16, and leaves the
// last state after them. Lanes hold successive states, and all leap by the same stride:
// x[k+s] = A x[k] + C.

const M31: u32 = 0x7fffffff;

/** Modulo 2^32. A smaller power of two stands against the top of the word. */
export function modulo32(count: i32, seed: u32, a: u32, c: u32): void {
  let x = seed;
  let strideA: u32 = 1;
  let strideC: u32 = 0;
  for (let i = 0; i < 16; i++) {
    x = a * x + c;
    store<u32>(4 * i, x);
    strideA *= a;
    strideC = a * strideC + c;
  }
  const times = i32x4.splat(strideA);
  const plus = i32x4.splat(strideC);
  let x0 = v128.load(0);
  let x1 = v128.load(16);
  let x2 = v128.load(32);
  let x3 = v128.load(48);
  for (let at = 64; at < 4 * count; at += 64) {
    x0 = i32x4.add(i32x4.mul(x0, times), plus);
    x1 = i32x4.add(i32x4.mul(x1, times), plus);
    x2 = i32x4.add(i32x4.mul(x2, times), plus);
    x3 = i32x4.add(i32x4.mul(x3, times), plus);
    v128.store(at, x0);
    v128.store(at, x1, 16);
    v128.store(at, x2, 32);
    v128.store(at, x3, 48);
  }
  store<u32>(4 * count, i32x4.extract_lane(x3, 3));
}

/** Modulo 2^64, likewise; the words are the states' high halves. */
export function modulo64(
  count: i32,
  seedHigh: u32,
  seedLow: u32,
  aHigh: u32,
  aLow: u32,
  cHigh: u32,
  cLow: u32,
): void {
  const a = join(aHigh, aLow);
  const c = join(cHigh, cLow);
  let x = join(seedHigh, seedLow);
  let strideA: u64 = 1;
  let strideC: u64 = 0;
  for (let i = 0; i < 8; i++) {
    x = a * x + c;
    store<u64>(8 * i, x);
    strideA *= a;
    strideC = a * strideC + c;
  }
  const times = i64x2.splat(strideA);
  const plus = i64x2.splat(strideC);
  let x0 = v128.load(0);
  let x1 = v128.load(16);
  let x2 = v128.load(32);
  let x3 = v128.load(48);
  for (let at = 0; ; at += 32) {
    v128.store(at, i32x4.shuffle(x0, x1, 1, 3, 5, 7));
    v128.store(at, i32x4.shuffle(x2, x3, 1, 3, 5, 7), 16);
    if (at + 32 === 4 * count) break;
    x0 = i64x2.add(i64x2.mul(x0, times), plus);
    x1 = i64x2.add(i64x2.mul(x1, times), plus);
    x2 = i64x2.add(i64x2.mul(x2, times), plus);
    x3 = i64x2.add(i64x2.mul(x3, times), plus);
  }
  store<u64>(4 * count, i64x2.extract_lane(x3, 1));
}

/** Modulo 2^31 - 1; the words are floor(2^32 x / m), which is x with its top bit repeated. */
export function mersenne(count: i32, seed: u32, a: u32, c: u32): void {
  const twiceA = i32x4.splat(2 * startMersenne(seed, a, c));
  const plus = i32x4.splat(load<u32>(64));
  let x0 = v128.load(0);
  let x1 = v128.load(16);
  let x2 = v128.load(32);
  let x3 = v128.load(48);
  for (let at = 0; ; at += 64) {
    v128.store(at, inline.always(scale(x0)));
    v128.store(at, inline.always(scale(x1)), 16);
    v128.store(at, inline.always(scale(x2)), 32);
    v128.store(at, inline.always(scale(x3)), 48);
    if (at + 64 === 4 * count) break;
    x0 = inline.always(multiplyAdd(x0, twiceA, plus));
    x1 = inline.always(multiplyAdd(x1, twiceA, plus));
    x2 = inline.always(multiplyAdd(x2, twiceA, plus));
    x3 = inline.always(multiplyAdd(x3, twiceA, plus));
  }
  store<u32>(4 * count, i32x4.extract_lane(x3, 3));
}

/** Modulo 2^31 - 1 with c = 0; each word is the top 16 bits of two successive states. */
export function mersennePairs(count: i32, seed: u32, a: u32): void {
  const twiceA = i32x4.splat(2 * startMersenne(seed, a, 0));
  let first0 = i32x4.shuffle(v128.load(0), v128.load(16), 0, 2, 4, 6);
  let second0 = i32x4.shuffle(v128.load(0), v128.load(16), 1, 3, 5, 7);
  let first1 = i32x4.shuffle(v128.load(32), v128.load(48), 0, 2, 4, 6);
  let second1 = i32x4.shuffle(v128.load(32), v128.load(48), 1, 3, 5, 7);
  for (let at = 0; ; at += 32) {
    v128.store(at, inline.always(pair(first0, second0)));
    v128.store(at, inline.always(pair(first1, second1)), 16);
    if (at + 32 === 4 * count) break;
    first0 = inline.always(multiply(first0, twiceA));
    second0 = inline.always(multiply(second0, twiceA));
    first1 = inline.always(multiply(first1, twiceA));
    second1 = inline.always(multiply(second1, twiceA));
  }
  store<u32>(4 * count, i32x4.extract_lane(second1, 3));
}

/** Stores the next 16 states and then C for a stride of 16. Returns A. */
function startMersenne(seed: u32, a: u32, c: u32): u32 {
  let x: u64 = seed;
  let strideA: u64 = 1;
  let strideC: u64 = 0;
  for (let i = 0; i < 16; i++) {
    x = (x * a + c) % M31;
    store<u32>(4 * i, <u32>x);
    strideA = (strideA * a) % M31;
    strideC = (strideC * a + c) % M31;
  }
  store<u32>(64, <u32>strideC);
  return <u32>strideA;
}

/** A x modulo 2^31 - 1. Since 2^31 = 1, it is the sum of the two halves of 2 A x, one halved. */
function multiply(x: v128, twiceA: v128): v128 {
  const front = i64x2.extmul_low_i32x4_u(x, twiceA);
  const back = i64x2.extmul_high_i32x4_u(x, twiceA);
  const low = i32x4.shr_u(i32x4.shuffle(front, back, 0, 2, 4, 6), 1);
  return inline.always(reduce(i32x4.add(low, i32x4.shuffle(front, back, 1, 3, 5, 7))));
}

function multiplyAdd(x: v128, twiceA: v128, plus: v128): v128 {
  return inline.always(reduce(i32x4.add(inline.always(multiply(x, twiceA)), plus)));
}

/** Subtracts the modulus where that does not wrap round. */
function reduce(x: v128): v128 {
  return i32x4.min_u(x, i32x4.sub(x, i32x4.splat(M31)));
}

function scale(x: v128): v128 {
  return v128.or(i32x4.shl(x, 1), i32x4.shr_u(x, 30));
}

function pair(first: v128, second: v128): v128 {
  return i16x8.shuffle(i32x4.shr_u(second, 15), i32x4.add(first, first), 0, 9, 2, 11, 4, 13, 6, 15);
}

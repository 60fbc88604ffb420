// One stream of xoshiro128 on four lanes. Each lane makes a quarter of a round of outputs, so it starts
// 1,020 steps after the one before.

/** The `STRIDE` in which arrays are filled. */
export const ROUND = 4080;

const QUARTER_BYTES = ROUND;

/** Lane k holds 32 coefficients of x^(1020 k) modulo the step's polynomial. Part 0 has the lowest. */
function jumpCoefficients(part: i32): v128 {
  if (part === 0) return i32x4(0x1, 0x75a42f5b, 0xe1e0a34e, 0x2a2f8048);
  if (part === 1) return i32x4(0x0, 0x78ffdd61, 0x17ce8047, 0x6a835787);
  if (part === 2) return i32x4(0x0, 0xd5058ce5, 0x41a0bdb1, 0x2bc61a20);
  return i32x4(0x0, 0x15f86c15, 0xb6147e78, 0x2f4e1191);
}

function rotateLeft(x: v128, by: i32): v128 {
  return v128.or(i32x4.shl(x, by), i32x4.shr_u(x, 32 - by));
}

/** Writes a round of outputs from address 0, and advances the four words at `state`. */
export function xoshiroLanes(state: i32, multiplies: bool): void {
  // If x^n is the sum of some powers x^e, the state n steps on is the sum of those e steps on.
  let w0 = v128.load32_splat(state);
  let w1 = v128.load32_splat(state, 4);
  let w2 = v128.load32_splat(state, 8);
  let w3 = v128.load32_splat(state, 12);
  let s0 = i32x4.splat(0);
  let s1 = s0;
  let s2 = s0;
  let s3 = s0;
  for (let part = 0; part < 4; part++) {
    let coefficients = jumpCoefficients(part);
    for (let bit = 0; bit < 32; bit++) {
      const isTerm = i32x4.shr_s(i32x4.shl(coefficients, 31), 31);
      coefficients = i32x4.shr_u(coefficients, 1);
      s0 = v128.xor(s0, v128.and(w0, isTerm));
      s1 = v128.xor(s1, v128.and(w1, isTerm));
      s2 = v128.xor(s2, v128.and(w2, isTerm));
      s3 = v128.xor(s3, v128.and(w3, isTerm));
      const shifted = i32x4.shl(w1, 9);
      w2 = v128.xor(w2, w0);
      w3 = v128.xor(w3, w1);
      w1 = v128.xor(w1, w2);
      w0 = v128.xor(w0, w3);
      w2 = v128.xor(w2, shifted);
      w3 = inline.always(rotateLeft(w3, 11));
    }
  }

  // The last four vectors of outputs, oldest first.
  let first = s0;
  let second = s0;
  let third = s0;
  let fourth = s0;
  for (let at = 0; at < QUARTER_BYTES; at += 16) {
    for (let step = 0; step < 4; step++) {
      first = second;
      second = third;
      third = fourth;
      fourth = multiplies ? inline.always(starStar(s1)) : inline.always(plusPlus(s0, s3));
      const shifted = i32x4.shl(s1, 9);
      s2 = v128.xor(s2, s0);
      s3 = v128.xor(s3, s1);
      s1 = v128.xor(s1, s2);
      s0 = v128.xor(s0, s3);
      s2 = v128.xor(s2, shifted);
      s3 = inline.always(rotateLeft(s3, 11));
    }
    inline.always(storeByLane(at, first, second, third, fourth));
  }
  v128.store32_lane(state, s0, 3);
  v128.store32_lane(state, s1, 3, 4);
  v128.store32_lane(state, s2, 3, 8);
  v128.store32_lane(state, s3, 3, 12);
}

function plusPlus(s0: v128, s3: v128): v128 {
  return i32x4.add(inline.always(rotateLeft(i32x4.add(s0, s3), 7)), s0);
}

/** The products by 5 and 9 are a shift and a sum each. */
function starStar(s1: v128): v128 {
  const rotated = inline.always(rotateLeft(i32x4.add(i32x4.shl(s1, 2), s1), 7));
  return i32x4.add(i32x4.shl(rotated, 3), rotated);
}

/** Transposes four vectors, so that each lane's four outputs go to its own quarter. */
function storeByLane(at: i32, a: v128, b: v128, c: v128, d: v128): void {
  const lowAB = i32x4.shuffle(a, b, 0, 4, 1, 5);
  const lowCD = i32x4.shuffle(c, d, 0, 4, 1, 5);
  const highAB = i32x4.shuffle(a, b, 2, 6, 3, 7);
  const highCD = i32x4.shuffle(c, d, 2, 6, 3, 7);
  v128.store(at, i64x2.shuffle(lowAB, lowCD, 0, 2));
  v128.store(at, i64x2.shuffle(lowAB, lowCD, 1, 3), QUARTER_BYTES);
  v128.store(at, i64x2.shuffle(highAB, highCD, 0, 2), 2 * QUARTER_BYTES);
  v128.store(at, i64x2.shuffle(highAB, highCD, 1, 3), 3 * QUARTER_BYTES);
}

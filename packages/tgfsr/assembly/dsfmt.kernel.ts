// The recurrence of dSFMT, on a window of 191 vectors that stands at WINDOW. Each step adds a vector
// at its end, and puts the output in the place of vectors that have been used up.
const WINDOW = 32;
const MIDDLE = WINDOW + 16 * 117;
const END = WINDOW + 16 * 191;

/** One step, which gives the new lung. */
function step(at: i32, to: i32, lung: v128, mask: v128, ones: v128, asFloats: bool): v128 {
  const oldest = v128.load(at, WINDOW);
  const fed = v128.xor(i64x2.shl(oldest, 19), v128.load(at, MIDDLE));
  const renewed = v128.xor(i32x4.shuffle(lung, lung, 3, 2, 1, 0), fed);
  const next = v128.xor(v128.xor(i64x2.shr_u(renewed, 12), oldest), v128.and(renewed, mask));
  v128.store(at, next, END);
  if (asFloats) {
    v128.store(to + at, f64x2.sub(next, ones));
  } else {
    const tops = i64x2.shr_u(next, 20);
    v128.store64_lane(to + (at >> 1), i32x4.shuffle(tops, tops, 0, 2, 0, 2), 0);
  }
  return renewed;
}

/**
 * Takes a multiple of 4 steps, and leaves the lung after the new window. At `extras` stand the lung and
 * the mask, since V8 would build a constant vector anew in every round.
 */
function run(steps: i32, to: i32, extras: i32, one: f64, asFloats: bool): void {
  let lung = v128.load(extras);
  const mask = v128.load(extras, 16);
  const ones = f64x2.splat(one);
  for (let at = 0; at < 16 * steps; at += 64) {
    lung = inline.always(step(at, to, lung, mask, ones, asFloats));
    lung = inline.always(step(at + 16, to, lung, mask, ones, asFloats));
    lung = inline.always(step(at + 32, to, lung, mask, ones, asFloats));
    lung = inline.always(step(at + 48, to, lung, mask, ones, asFloats));
  }
  v128.store(16 * steps, lung, END);
}

/** Writes two floats in [0, 1) for each step, from the address `to`, which is below WINDOW. */
export function floats(steps: i32, to: i32, extras: i32, one: f64): void {
  inline.always(run(steps, to, extras, one, true));
}

/** The same for the top 32 bits of each mantissa. */
export function words(steps: i32, to: i32, extras: i32, one: f64): void {
  inline.always(run(steps, to, extras, one, false));
}

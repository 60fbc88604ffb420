// MRG32k3a in doubles, whose products are all exact. Each step waits for the one before, so two lanes
// run at once: the second begins LANE steps on, where a matrix puts it.
const LANE = 255;

const M1: u64 = 4294967087;
const M2: u64 = 4294944443;

/** From the address `state`: six words as doubles, two matrices of nine, and the constants. */
const MATRICES = 8 * 6;
const CONSTANTS = MATRICES + 8 * 18;

/** Word `row` of a component, in the first lane as it is, and in the second LANE steps on. */
function lanes(state: i32, component: i32, row: i32, m: u64): v128 {
  const words = state + 24 * component;
  let sum: u64 = 0;
  for (let i = 0; i < 3; i++) {
    const entry = load<f64>(state + 8 * (9 * component + 3 * row + i), MATRICES);
    sum += (<u64>entry * <u64>load<f64>(words + 8 * i)) % m;
  }
  return f64x2(load<f64>(words + 8 * row), <f64>(sum % m));
}

/** The residue nearest to 0, or very nearly. It may be negative. */
function reduced(x: v128, m: v128, inverse: v128): v128 {
  return f64x2.sub(x, f64x2.mul(f64x2.nearest(f64x2.mul(x, inverse)), m));
}

function fromZero(x: v128, m: v128): v128 {
  return f64x2.add(x, v128.and(f64x2.lt(x, f64x2.splat(0)), m));
}

/** Writes 2 LANE outputs for each round from address 0, times `scale`, and advances the state. */
export function floats(rounds: i32, state: i32, scale: f64): void {
  // V8 would build constant vectors anew at every step.
  const a12 = v128.load64_splat(state, CONSTANTS);
  const a13 = v128.load64_splat(state, CONSTANTS + 8);
  const a21 = v128.load64_splat(state, CONSTANTS + 16);
  const a23 = v128.load64_splat(state, CONSTANTS + 24);
  const m1 = v128.load64_splat(state, CONSTANTS + 32);
  const m2 = v128.load64_splat(state, CONSTANTS + 40);
  const inverse1 = v128.load64_splat(state, CONSTANTS + 48);
  const inverse2 = v128.load64_splat(state, CONSTANTS + 56);
  const scales = f64x2.splat(scale);
  for (let round = 0; round < rounds; round++) {
    let x0 = lanes(state, 0, 0, M1);
    let x1 = lanes(state, 0, 1, M1);
    let x2 = lanes(state, 0, 2, M1);
    let y0 = lanes(state, 1, 0, M2);
    let y1 = lanes(state, 1, 1, M2);
    let y2 = lanes(state, 1, 2, M2);
    for (let at = 16 * LANE * round, end = at + 8 * LANE; at < end; at += 8) {
      const x = inline.always(
        reduced(f64x2.add(f64x2.mul(a12, x1), f64x2.mul(a13, x0)), m1, inverse1),
      );
      const y = inline.always(
        reduced(f64x2.add(f64x2.mul(a21, y2), f64x2.mul(a23, y0)), m2, inverse2),
      );
      x0 = x1;
      x1 = x2;
      x2 = x;
      y0 = y1;
      y1 = y2;
      y2 = y;
      const difference = f64x2.sub(inline.always(fromZero(x, m1)), inline.always(fromZero(y, m2)));
      const wrap = v128.and(f64x2.le(difference, f64x2.splat(0)), m1);
      const outputs = f64x2.mul(f64x2.add(difference, wrap), scales);
      v128.store64_lane(at, outputs, 0);
      v128.store64_lane(at + 8 * LANE, outputs, 1);
    }
    v128.store64_lane(state, fromZero(x0, m1), 1);
    v128.store64_lane(state + 8, fromZero(x1, m1), 1);
    v128.store64_lane(state + 16, fromZero(x2, m1), 1);
    v128.store64_lane(state + 24, fromZero(y0, m2), 1);
    v128.store64_lane(state + 32, fromZero(y1, m2), 1);
    v128.store64_lane(state + 40, fromZero(y2, m2), 1);
  }
}

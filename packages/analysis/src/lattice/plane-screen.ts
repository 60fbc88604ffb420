/** How many multipliers are screened at a time. */
export const SCREEN_BATCH = 512;

const vectors = /* @__PURE__ */ new Float64Array(4 * SCREEN_BATCH);

/**
 * Drops most multipliers whose plane lattice has a squared length below `floor`, and never another.
 * Moves the rest to the front, and returns their number.
 *
 * One reduction is a chain of divisions that each wait for the last, and ends at an unpredictable
 * branch. Taking a fixed number of steps across a whole batch has neither cost.
 */
export function screenPlanes(
  multipliers: Float64Array,
  count: number,
  h: number,
  floor: number,
): number {
  for (let i = 0; i < count; i++) {
    vectors[4 * i] = multipliers[i];
    vectors[4 * i + 1] = -1;
    vectors[4 * i + 2] = h;
    vectors[4 * i + 3] = 0;
  }
  // A step gains 2.5 bits on average, and half the bits of h are to be gained.
  for (let steps = Math.ceil(Math.log2(h) / 10); steps > 0; steps--) {
    for (let at = 0; at < 4 * count; at += 4) {
      reduceBy(at + 2, at);
      reduceBy(at, at + 2);
    }
  }
  let kept = 0;
  for (let i = 0; i < count; i++) {
    multipliers[kept] = multipliers[i];
    kept += Number(squareAt(4 * i) >= floor) & Number(squareAt(4 * i + 2) >= floor);
  }
  return kept;
}

function squareAt(at: number): number {
  return vectors[at] * vectors[at] + vectors[at + 1] * vectors[at + 1];
}

/** Subtracts from one vector the nearest multiple of the other, which never makes it longer. */
function reduceBy(target: number, other: number): void {
  const x = vectors[other];
  const y = vectors[other + 1];
  const multiple = Math.floor(
    (vectors[target] * x + vectors[target + 1] * y) / (x * x + y * y) + 0.5,
  );
  vectors[target] -= multiple * x;
  vectors[target + 1] -= multiple * y;
}

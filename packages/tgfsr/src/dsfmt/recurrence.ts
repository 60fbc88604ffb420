// Saito and Matsumoto, "A PRNG Specialized in Double Precision Floating Point Numbers Using an Affine
// Transition" (2009), for the exponent 19937. A vector is two doubles in [1, 2), as four 32-bit limbs,
// the low limb of each first. A step makes a vector from two earlier ones and the lung, a further vector
// that it renews. The exponent bits never change, so they act as the constant of an affine map.

/** The limbs of the window's 191 vectors. In a state, the four of the lung follow. */
export const WINDOW_LIMBS = 4 * 191;
export const STATE_LIMBS = WINDOW_LIMBS + 4;

const MIDDLE = 4 * 117;

export const MASK: readonly number[] = [0xfffffb3f, 0x000ffaff, 0xfc90fffd, 0x000ffdff];

/** Of a double's high limb: the mantissa's bits, and the sign and exponent of 1. */
export const MANTISSA = 0x000fffff;
export const ONE = 0x3ff00000;

/** One double of a step. `low` and `high` are what the old lung adds to this half of the new. */
function renewHalf(state: Int32Array, at: number, middle: number, low: number, high: number): void {
  const half = at & 2;
  const oldLow = state[at];
  const oldHigh = state[at + 1];
  const lungLow = (oldLow << 19) ^ state[middle] ^ low;
  const lungHigh = ((oldHigh << 19) | (oldLow >>> 13)) ^ state[middle + 1] ^ high;
  state[WINDOW_LIMBS + half] = lungLow;
  state[WINDOW_LIMBS + half + 1] = lungHigh;
  state[at] = oldLow ^ ((lungLow >>> 12) | (lungHigh << 20)) ^ (lungLow & MASK[half]);
  state[at + 1] = oldHigh ^ (lungHigh >>> 12) ^ (lungHigh & MASK[half + 1]);
}

/** Replaces the oldest vector, which is at the limb `at` of the window as a ring, with the next. */
export function step(state: Int32Array, at: number): void {
  const middle = (at + MIDDLE) % WINDOW_LIMBS;
  const first = state[WINDOW_LIMBS];
  const second = state[WINDOW_LIMBS + 1];
  // The lung's four limbs come back in the reverse order.
  renewHalf(state, at, middle, state[WINDOW_LIMBS + 3], state[WINDOW_LIMBS + 2]);
  renewHalf(state, at + 2, middle + 2, second, first);
}

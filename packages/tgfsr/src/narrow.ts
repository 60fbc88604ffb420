import { binary } from './generated/narrow.js';
import type { Width } from './recurrence.js';

export const narrowStepper: Width['stepper'] = (n, m, masks, [u, s, t, l]) => {
  const [lowestBit, a, fromNext, d, b, c, e] = masks.filter((_, i) => i % 2 === 0);
  const toTop = Math.clz32(lowestBit);
  return (ring, at) => {
    let x = ring[at];
    const joined = x ^ ((x ^ ring[at + 1 < n ? at + 1 : 0]) & fromNext);
    // A mask, since a branch on this bit would be mispredicted half the time.
    const odd = (joined << toTop) >> 31;
    ring[at] = ring[at + m < n ? at + m : at + m - n] ^ (joined >>> 1) ^ (a & odd);
    x ^= (x >>> u) & d;
    x ^= (x << s) & b;
    x ^= (x << t) & c;
    return x ^ ((x >>> l) & e);
  };
};

/** Words of up to 32 bits. */
export const narrow: Width = { limbs: 1, kernel: binary, stepper: narrowStepper };

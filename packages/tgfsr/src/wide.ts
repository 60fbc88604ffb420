import { binary } from './generated/wide.js';
import type { Width } from './recurrence.js';

// Of a 64-bit word (high, low) shifted by 1 to 63 places: the limb that takes bits from both.
const lowOfRightShift = (high: number, low: number, by: number) =>
  by < 32 ? (low >>> by) | (high << (32 - by)) : high >>> (by - 32);
const highOfLeftShift = (high: number, low: number, by: number) =>
  by < 32 ? (high << by) | (low >>> (32 - by)) : low << (by - 32);

/** Words of 33 to 64 bits. */
export const wide: Width = {
  limbs: 2,
  kernel: binary,
  stepper(n, m, masks, [u, s, t, l]) {
    const [lowestBit, aLow, nextLow, dLow, bLow, cLow, eLow] = masks.filter((_, i) => i % 2 === 0);
    const [, aHigh, nextHigh, dHigh, bHigh, cHigh, eHigh] = masks.filter((_, i) => i % 2 === 1);
    const toTop = Math.clz32(lowestBit);
    const ahead = (at: number, words: number) =>
      at + 2 * (at < 2 * (n - words) ? words : words - n);
    return (ring, at, output) => {
      let high = ring[at];
      let low = ring[at + 1];
      const next = ahead(at, 1);
      const middle = ahead(at, m);
      const joinedHigh = high ^ ((high ^ ring[next]) & nextHigh);
      const joinedLow = low ^ ((low ^ ring[next + 1]) & nextLow);
      const odd = (joinedLow << toTop) >> 31;
      ring[at] = ring[middle] ^ (joinedHigh >>> 1) ^ (aHigh & odd);
      ring[at + 1] = ring[middle + 1] ^ lowOfRightShift(joinedHigh, joinedLow, 1) ^ (aLow & odd);

      low ^= lowOfRightShift(high, low, u) & dLow;
      if (u < 32) high ^= (high >>> u) & dHigh;
      high ^= highOfLeftShift(high, low, s) & bHigh;
      if (s < 32) low ^= (low << s) & bLow;
      high ^= highOfLeftShift(high, low, t) & cHigh;
      if (t < 32) low ^= (low << t) & cLow;
      output[0] = low ^ (lowOfRightShift(high, low, l) & eLow);
      return l < 32 ? high ^ ((high >>> l) & eHigh) : high;
    };
  },
};

import { luaRandom } from '../lua.js';
import { double, masked, remainder, scaled } from './calls.js';
import type { OutputSource, Platform } from './platform.js';

const DISCARDED = 16;

/** xoshiro256** in halves of 32 bits, since bigints would take ten times as long. */
function firstOutputs(seed: number, outputs: Uint32Array): void {
  let [aHigh, aLow, bHigh, bLow] = [(seed / 2 ** 32) | 0, seed | 0, 0, 0xff];
  let [cHigh, cLow, dHigh, dLow] = [0, 0, 0, 0];
  for (let at = -2 * DISCARDED; at < outputs.length; at += 2) {
    if (at >= 0) {
      // The output is 9 times (5 b, rotated left by 7).
      const low = Math.imul(bLow, 5);
      const high = (Math.imul(bHigh, 5) + Math.floor(((bLow >>> 0) * 5) / 2 ** 32)) | 0;
      const turnedLow = (low << 7) | (high >>> 25);
      const turnedHigh = (high << 7) | (low >>> 25);
      outputs[at] = Math.imul(turnedHigh, 9) + Math.floor(((turnedLow >>> 0) * 9) / 2 ** 32);
      outputs[at + 1] = Math.imul(turnedLow, 9);
    }
    const shiftedHigh = (bHigh << 17) | (bLow >>> 15);
    const shiftedLow = bLow << 17;
    const [mixedHigh, mixedLow] = [dHigh ^ bHigh, dLow ^ bLow];
    cHigh ^= aHigh;
    cLow ^= aLow;
    bHigh ^= cHigh;
    bLow ^= cLow;
    aHigh ^= mixedHigh;
    aLow ^= mixedLow;
    cHigh ^= shiftedHigh;
    cLow ^= shiftedLow;
    // A rotation left by 45.
    dHigh = (mixedLow << 13) | (mixedHigh >>> 19);
    dLow = (mixedHigh << 13) | (mixedLow >>> 19);
  }
}

function lowHalf(outputs: OutputSource): number {
  outputs.next();
  return outputs.next();
}

/** Lua's remainder of a negative integer is not negative. */
function remainderOfOutput(outputs: OutputSource, span: number): number {
  const [high, low] = [outputs.next() | 0, outputs.next()];
  // In steps of 16 bits, so that no product is rounded.
  const upper = ((high % span) * 2 ** 16 + (low >>> 16)) % span;
  return (((upper * 2 ** 16 + (low & 0xffff)) % span) + span) % span;
}

const float = double('math.random()', 32);

export const lua: Platform = {
  name: 'lua',
  title: 'Lua 5.4',
  seeding: { generator: 'xoshiro256ss', start: (seed) => luaRandom(seed).generator, firstOutputs },
  wholes: [],
  floats: [float],
  bounded: [
    { text: (min, max) => `math.random(${min}, ${max})`, draw: masked(lowHalf) },
    scaled('math.floor', float),
    { ...remainder({ text: 'math.random(0)', draw: lowHalf }), draw: remainderOfOutput },
  ],
  program: (seed, call, count) =>
    `math.randomseed(${seed}) for _ = 1, ${count} do print(("%.17g"):format(${call})) end`,
};

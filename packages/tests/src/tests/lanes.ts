// Values of more than 32 bits are tested as two lanes of narrower ones.
import { binaryWidth, fairBitsOf } from '@prng/core/integers';
import { shifter } from '../counting/vectors.js';
import type { StatisticalTest, Supply } from '../test.js';
import type { Chunk } from '../values/chunk.js';

/** What the costly tests read of all lanes. It shows a lattice of 2^64 points, and a state of 32 bits. */
export const SAMPLE_WORDS = 2 ** 22;

/** A part of each value that is uniform on `levels` integers, at most 2^32, once masked to those. */
export interface Lane {
  /** Tells it from the other, where there are two. */
  name?: string;
  levels: number;
  /** How many of its low bits are fair. */
  fairBits: number;
  of(chunk: Chunk): Uint32Array;
}

function binaryLane(name: string, bits: number, of: Lane['of']): Lane {
  return { name, levels: 2 ** bits, fairBits: bits, of };
}

/** One lane for values of up to 32 bits. Wider ones have two: their top bits, and their lowest. */
function lanesOf(levels: number): Lane[] {
  const fairBits = fairBitsOf(levels);
  if (levels <= 2 ** 32) {
    return [
      { levels: binaryWidth(levels) ? 2 ** fairBits : levels, fairBits, of: ({ low }) => low },
    ];
  }
  if (fairBits >= 32) {
    return [
      binaryLane('high', 32, ({ fractions }) => fractions),
      binaryLane('low', 32, ({ low }) => low),
    ];
  }
  // The top bits are fair only so far as each of their cells holds very many values.
  const topBits = Math.min(32, Math.floor(Math.log2(levels)) - 16);
  const top = shifter(0, 32 - topBits);
  const bottom = shifter(32 - fairBits, 32 - fairBits);
  return [
    binaryLane('high', topBits, ({ fractions }) => top(fractions)),
    binaryLane('low', fairBits, ({ low }) => bottom(low)),
  ];
}

/** A test's setting, with its lane's name where there are two. */
export function settingOn({ name }: Lane, setting?: string): string | undefined {
  return [name && `${name} half`, setting].filter(Boolean).join(', ') || undefined;
}

/** Sizes tests for each lane in turn. `isTop` says that the values' top bits are the lane's own. */
export function onEachLane(
  tests: (lane: Lane, values: number, isTop: boolean) => StatisticalTest[],
): (supply: Supply) => StatisticalTest[] {
  return ({ exactLevels, values }) => {
    const lanes = lanesOf(exactLevels);
    const sample = Math.min(values, SAMPLE_WORDS / lanes.length);
    return lanes.flatMap((lane, i) => tests(lane, sample, i === 0));
  };
}

// Marsaglia and Tsang, "The Ziggurat Method for Generating Random Variables" (2000).
//
// A falling density is covered by 256 stacked boxes of equal area, the lowest of which stands for a
// box and the tail beyond it. A point in a random box is nearly always left of the box above, and so
// under the curve. Otherwise it is tested against the curve, or drawn from the tail by that law's own
// method, so the law is exact. The box and the point come from separate bits, as Doornik, "An Improved
// Ziggurat Method to Generate Normal Random Samples" (2005), shows that they must.
import type { RandomSource } from '../contract/contract.js';
import { portableLog } from './portable-math.js';
import { MOST_TRIES, stuckSource } from './source.js';

const BOXES = 256;

/** A density f that falls from f(0) = 1. */
interface Law {
  /** Where the tail begins, and f there. Only this start makes the top box end at 1. */
  tailStart: number;
  tailHeight: number;
  boxArea: number;
  /** Whether the law is this density and its mirror image. */
  isMirrored: boolean;
  /** The most that |f''| / f can be between 0 and x. */
  bending(x: number): number;
  /** The x at which f has this height. */
  inverse(height: number): number;
  fromTail(source: RandomSource): number;
}

export interface Ziggurat {
  law: Law;
  /** Each box's width and the height of its floor, and after the last those of the peak. */
  widths: Float64Array;
  floors: Float64Array;
  /** How far, as a share of its height, the curve may be from the diagonal of each box's edge. */
  slacks: Float64Array;
  /** For each box and sign: the width times 2^-53, with that sign if the law has signs. */
  steps: Float64Array;
  /** For each box and sign: a point whose top 23 bits are below this is left of the box above. */
  limits: Int32Array;
}

/** It uses only arithmetic and square roots, and so is the same on every platform. */
function build(law: Law): Ziggurat {
  const widths = new Float64Array(BOXES + 1);
  const floors = new Float64Array(BOXES + 1);
  widths.set([law.boxArea / law.tailHeight, law.tailStart]);
  floors[1] = law.tailHeight;
  for (let box = 2; box < BOXES; box++) {
    floors[box] = floors[box - 1] + law.boxArea / widths[box - 1];
    widths[box] = law.inverse(floors[box]);
  }
  floors[BOXES] = 1;
  // A curve is within max |f''| w^2 / 8 of its chord over a width w. Dividing by 7 allows for rounding.
  const slacks = widths.subarray(0, BOXES).map((width, box) => {
    const edge = width - widths[box + 1];
    const distance = (law.bending(width) * floors[box + 1] * edge * edge) / 7;
    return distance / (floors[box + 1] - floors[box]);
  });
  const steps = new Float64Array(2 * BOXES);
  const limits = new Int32Array(2 * BOXES);
  for (let box = 0; box < BOXES; box++) {
    const step = widths[box] * 2 ** -53;
    steps.set([step, law.isMirrored ? -step : step], 2 * box);
    // One less than the quotient allows for its rounding.
    const limit = Math.max(0, Math.floor((2 ** 23 * widths[box + 1]) / widths[box]) - 1);
    limits.set([limit, limit], 2 * box);
  }
  return { law, widths, floors, slacks, steps, limits };
}

const exponentialByInversion = (source: RandomSource) => -portableLog(1 - source.nextFloat());

const NORMAL_TAIL = 3.654152885361009;

const NORMAL: Law = {
  tailStart: NORMAL_TAIL,
  tailHeight: 0.001260285930498598,
  boxArea: 0.004928673233974658,
  isMirrored: true,
  bending: (x) => Math.max(1, x * x - 1),
  inverse: (height) => Math.sqrt(-2 * portableLog(height)),
  // Marsaglia, "Generating a Variable from the Tail of the Normal Distribution" (1964).
  fromTail(source) {
    for (let tries = 0; tries < MOST_TRIES; tries++) {
      const excess = exponentialByInversion(source) / NORMAL_TAIL;
      if (2 * exponentialByInversion(source) >= excess * excess) return NORMAL_TAIL + excess;
    }
    throw stuckSource();
  },
};

const EXPONENTIAL_TAIL = 7.69711747013105;

const EXPONENTIAL: Law = {
  tailStart: EXPONENTIAL_TAIL,
  tailHeight: 0.0004541343538414966,
  boxArea: 0.003949659822581557,
  isMirrored: false,
  bending: () => 1,
  inverse: (height) => -portableLog(height),
  // The law has no memory, so its tail is the whole law again.
  fromTail: (source) => EXPONENTIAL_TAIL + exponentialByInversion(source),
};

let normal: Ziggurat | undefined;
let exponential: Ziggurat | undefined;

export function normalZiggurat(): Ziggurat {
  normal ??= build(NORMAL);
  return normal;
}

export function exponentialZiggurat(): Ziggurat {
  exponential ??= build(EXPONENTIAL);
  return exponential;
}

/**
 * A try takes two words: 8 bits for the box, 1 for the sign and 53 for the point. It leaves out the
 * lowest two, which are the weakest in many generators.
 */
function placeOf(first: number, second: number, steps: Float64Array): number {
  return ((first & 0x7fffff) * 2 ** 30 + (second >>> 2)) * steps[first >>> 23];
}

/** For a point that is right of the box above: its variate, or -1 if it lies over the curve. */
function atEdge(source: RandomSource, ziggurat: Ziggurat, box: number, x: number): number {
  const { law, widths, floors, slacks } = ziggurat;
  if (box === 0) return law.fromTail(source);
  const share = source.nextFloat();
  // Far from the diagonal, a point is on the same side of the curve, and that saves a logarithm.
  const aboveDiagonal = share - (widths[box] - x) / (widths[box] - widths[box + 1]);
  if (Math.abs(aboveDiagonal) > slacks[box]) return aboveDiagonal < 0 ? x : -1;
  const height = floors[box] + (floors[box + 1] - floors[box]) * share;
  return x < law.inverse(height) ? x : -1;
}

/** Goes on from a try that may have fallen at an edge. */
function drawFromEdge(
  source: RandomSource,
  ziggurat: Ziggurat,
  firstWord: number,
  secondWord: number,
): number {
  const { widths, steps } = ziggurat;
  let first = firstWord;
  let second = secondWord;
  for (let tries = 0; tries < MOST_TRIES; tries++) {
    const box = first >>> 24;
    const x = Math.abs(placeOf(first, second, steps));
    const variate = x < widths[box + 1] ? x : atEdge(source, ziggurat, box, x);
    if (variate >= 0) return variate * Math.sign(steps[first >>> 23]);
    first = source.nextUint32();
    second = source.nextUint32();
  }
  throw stuckSource();
}

/** A variate. All but the usual case is left to another function, so that this one can be inlined. */
export function drawFrom(source: RandomSource, ziggurat: Ziggurat): number {
  const first = source.nextUint32() | 0;
  const second = source.nextUint32() | 0;
  return (first & 0x7fffff) < ziggurat.limits[first >>> 23]
    ? placeOf(first, second, ziggurat.steps)
    : drawFromEdge(source, ziggurat, first, second);
}

/** @internal */
export const standardNormal = (source: RandomSource): number => drawFrom(source, normalZiggurat());

/** @internal */
export const standardExponential = (source: RandomSource): number =>
  drawFrom(source, exponentialZiggurat());

// Marsaglia and Tsang, "The Ziggurat Method for Generating Random Variables" (2000).
//
// A falling density is covered by 256 stacked boxes of equal area, the lowest of which stands for a
// box and the tail beyond it. A point in a random box is nearly always left of the box above, and so
// under the curve. Otherwise it is tested against the curve, or drawn from the tail by that law's own
// method, so the law is exact. The box and the point come from separate bits, as Doornik, "An Improved
// Ziggurat Method to Generate Normal Random Samples" (2005), shows that they must.
import { portableLog } from './portable-log.js';
import { drawFloat, drawWord, MOST_TRIES, type Randomness, stuckSource } from './source.js';

const BOXES = 256;

/** A density f that falls from f(0) = 1. */
interface Law {
  /** Where the tail begins, and f there. Only this start makes the top box end at 1. */
  tailStart: number;
  tailHeight: number;
  boxArea: number;
  /** The x at which f has this height. */
  inverse(height: number): number;
  fromTail(source: Randomness): number;
}

export interface Ziggurat {
  law: Law;
  /** Each box's width and the height of its floor, and after the last those of the peak. */
  widths: Float64Array;
  floors: Float64Array;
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
  return { law, widths, floors };
}

const standardExponential = (source: Randomness) => -portableLog(1 - drawFloat(source));

const NORMAL_TAIL = 3.654152885361009;

const NORMAL: Law = {
  tailStart: NORMAL_TAIL,
  tailHeight: 0.001260285930498598,
  boxArea: 0.004928673233974658,
  inverse: (height) => Math.sqrt(-2 * portableLog(height)),
  // Marsaglia, "Generating a Variable from the Tail of the Normal Distribution" (1964).
  fromTail(source) {
    for (let tries = 0; tries < MOST_TRIES; tries++) {
      const excess = standardExponential(source) / NORMAL_TAIL;
      if (2 * standardExponential(source) >= excess * excess) return NORMAL_TAIL + excess;
    }
    throw stuckSource();
  },
};

const EXPONENTIAL_TAIL = 7.69711747013105;

const EXPONENTIAL: Law = {
  tailStart: EXPONENTIAL_TAIL,
  tailHeight: 0.0004541343538414966,
  boxArea: 0.003949659822581557,
  inverse: (height) => -portableLog(height),
  // The law has no memory, so its tail is the whole law again.
  fromTail: (source) => EXPONENTIAL_TAIL + standardExponential(source),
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

/** For a point that is right of the box above: its variate, or -1 if it lies over the curve. */
function atEdge(source: Randomness, { law, floors }: Ziggurat, box: number, x: number): number {
  if (box === 0) return law.fromTail(source);
  const height = floors[box] + (floors[box + 1] - floors[box]) * drawFloat(source);
  return x < law.inverse(height) ? x : -1;
}

/**
 * A variate, with a random sign if `signs` is 1. A try takes two words: 53 bits for the point, 8 for
 * the box and 1 for the sign. It leaves out the lowest two, which are the weakest in many generators.
 */
export function drawFrom(source: Randomness, ziggurat: Ziggurat, signs: 0 | 1): number {
  const { widths } = ziggurat;
  for (let tries = 0; tries < MOST_TRIES; tries++) {
    const first = drawWord(source);
    const second = drawWord(source);
    const box = first >>> 24;
    const point = (first & 0x7fffff) * 2 ** -23 + (second >>> 2) * 2 ** -53;
    const x = point * widths[box];
    const variate = x < widths[box + 1] ? x : atEdge(source, ziggurat, box, x);
    // A branch on the sign could not be predicted.
    if (variate >= 0) return variate * (1 - 2 * ((first >>> 23) & signs));
  }
  throw stuckSource();
}

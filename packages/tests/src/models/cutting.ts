// Cuts a distribution of numbers into cells, by bisection.

import type { NumericDistribution } from '../distributions/distribution.js';
import { domainOfCdf } from '../distributions/own-cdf.js';
import type { Tails } from '../special/gamma.js';
import { type Cells, intervalLabel } from './cells.js';
import type { Rounding } from './rounding.js';

export type NumberCells = Cells & { edges: Float64Array; probabilities: number[] };

/** No cell is cut that has less probability than this, except towards the ends. */
const FINEST = { whole: 2 ** -12, real: 2 ** -9 };

/** There, each has at most the probability of all that lie beyond it, down to this. */
const FAINTEST = 1e-12;

/** A user's function has only one accurate tail, and may be a rough one. */
const FAINTEST_OF_OWN = 1e-7;

/** Doubles are rounded too, so a cell is wider than this share of its values, and than the least of them. */
const NARROWEST = 2 ** -36;
const TINY = 1e-290;

interface Edge extends Tails {
  x: number;
}

const probabilityBetween = (low: Edge, high: Edge) =>
  high.left < 0.5 ? high.left - low.left : low.right - high.right;

/** A point between the two: the middle, or towards an endless side one that is twice as far out. */
function between(low: number, high: number): number {
  if (low === -Infinity) return high === Infinity ? 0 : Math.min(-1, 2 * high);
  return high === Infinity ? Math.max(1, 2 * low) : low / 2 + high / 2;
}

function edgesOf(numeric: NumericDistribution, { stepAt }: Rounding, sorted: Float64Array): Edge[] {
  const [from, to] = numeric.isOwn ? domainOfCdf(numeric, sorted) : [numeric.min, numeric.max];
  const isStepped = numeric.isWhole === true;
  const finest = isStepped ? FINEST.whole : FINEST.real;
  const faintest = numeric.isOwn ? FAINTEST_OF_OWN : FAINTEST;

  /** An edge lies halfway between two values that can occur. */
  const snapped = (x: number) => {
    const step = isStepped ? 1 : stepAt(x);
    return step > 0 ? (Math.floor(x / step) + 0.5) * step : x;
  };
  const edgeAt = (x: number): Edge => {
    const point = isStepped ? Math.floor(x) : x;
    if (point < from) return { x, left: 0, right: 1 };
    return point >= to ? { x, left: 1, right: 0 } : { x, ...numeric.tails(point) };
  };

  const edges = [{ x: numeric.min - Number(numeric.isWhole === true), left: 0, right: 1 }];
  const waiting = [{ x: numeric.max + Number(numeric.isWhole === true), left: 1, right: 0 }];
  while (waiting.length > 0) {
    const low = edges[edges.length - 1];
    const high = waiting[waiting.length - 1];
    const probability = probabilityBetween(low, high);
    if (!(probability > -faintest)) {
      throw new RangeError(
        `cdf must rise from 0 to 1, but does not between ${low.x} and ${high.x}`,
      );
    }
    const x = snapped(between(low.x, high.x));
    const margin = Math.max(TINY, NARROWEST * Math.abs(x), isStepped ? 0 : stepAt(x) / 4);
    const isCoarse =
      probability > Math.min(finest, Math.max(faintest, Math.min(low.left, high.right)));
    if (isCoarse && x - low.x > margin && high.x - x > margin) waiting.push(edgeAt(x));
    else edges.push(waiting.pop() as Edge);
  }
  return edges;
}

/** Joins cells that are too faint to be trusted to a neighbour. */
function withoutFaintCells(edges: Edge[], faintest: number): Edge[] {
  const kept = [edges[0]];
  const last = edges[edges.length - 1];
  for (const edge of edges.slice(1, -1)) {
    const isWorthIt =
      probabilityBetween(kept[kept.length - 1], edge) > faintest && edge.right > faintest;
    if (isWorthIt) kept.push(edge);
  }
  return [...kept, last];
}

/** `sorted` is a sample of the values. */
export function cutIntoCells(
  numeric: NumericDistribution,
  rounding: Rounding,
  sorted: Float64Array,
): NumberCells {
  const faintest = (numeric.isOwn ? FAINTEST_OF_OWN : FAINTEST) / 4;
  const all = withoutFaintCells(edgesOf(numeric, rounding, sorted), faintest);
  const edges = Float64Array.from(all, ({ x }) => x);
  return {
    probabilities: all.slice(1).map((high, i) => probabilityBetween(all[i], high)),
    label: (first, last) => intervalLabel(edges, numeric.isWhole, first, last),
    edges,
  };
}

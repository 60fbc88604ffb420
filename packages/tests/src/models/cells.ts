// Cuts the range of a distribution into cells whose probabilities are known. The count of any of them is then
// exactly binomial, and no value needs the distribution function for itself.

import type { NumericDistribution } from '../distributions/distribution.js';
import { domainOfCdf } from '../distributions/own-cdf.js';
import type { Tails } from '../special/gamma.js';
import type { Rounding } from './rounding.js';

/** The kinds of value that are counted. */
export interface Cells {
  probabilities: ArrayLike<number>;
  /** Names the cells from `first` to `last`: as the value, if they hold only one. */
  label(first: number, last: number): string | number;
  /** For numbers: cell i holds those above edge i, up to edge i + 1. */
  edges?: Float64Array;
}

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

function edgesOf(law: NumericDistribution, { stepAt }: Rounding, sorted: Float64Array): Edge[] {
  const [from, to] = law.isOwn ? domainOfCdf(law, sorted) : [law.min, law.max];
  const isStepped = law.isWhole || (law.isOwn && hasSteps(law, sorted));
  const finest = isStepped ? FINEST.whole : FINEST.real;
  const faintest = law.isOwn ? FAINTEST_OF_OWN : FAINTEST;

  /** An edge lies halfway between two values that can occur. */
  const snapped = (x: number) => {
    const step = isStepped ? 1 : stepAt(x);
    return step > 0 ? (Math.floor(x / step) + 0.5) * step : x;
  };
  const edgeAt = (x: number): Edge => {
    const point = isStepped ? Math.floor(x) : x;
    if (point < from) return { x, left: 0, right: 1 };
    return point >= to ? { x, left: 1, right: 0 } : { x, ...law.tails(point) };
  };

  const edges = [{ x: law.min - Number(law.isWhole === true), left: 0, right: 1 }];
  const waiting = [{ x: law.max + Number(law.isWhole === true), left: 1, right: 0 }];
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

/** Whether a user's function is that of whole numbers: the values are, and it has no rise between them. */
function hasSteps({ tails }: NumericDistribution, sorted: Float64Array): boolean {
  const middle = sorted[sorted.length >> 1];
  return sorted.every(Number.isInteger) && tails(middle).left === tails(middle + 0.5).left;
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

function labelOf(
  edges: Float64Array,
  law: NumericDistribution,
  first: number,
  last: number,
): string | number {
  const [low, high] = [edges[first], edges[last + 1]];
  if (law.isWhole) {
    const [least, greatest] = [Math.floor(low) + 1, Math.ceil(high) - 1];
    if (least === greatest) return least;
    return greatest === Infinity ? `${least} or more` : `${least} to ${greatest}`;
  }
  // Enough digits to tell the edge from its neighbours.
  const shown = (i: number) => {
    const gap = Math.min(edges[i] - edges[i - 1], edges[i + 1] - edges[i]);
    const digits = Math.ceil(Math.log10(Math.abs(edges[i]) / gap));
    return Number(edges[i].toPrecision(Math.min(15, Math.max(3, digits))));
  };
  if (first === 0) return last === edges.length - 2 ? 'any value' : `below ${shown(last + 1)}`;
  return last === edges.length - 2
    ? `above ${shown(first)}`
    : `${shown(first)} to ${shown(last + 1)}`;
}

/** `sorted` is a sample of the values. */
export function cellsOfDistribution(
  law: NumericDistribution,
  printing: Rounding,
  sorted: Float64Array,
): Required<Cells> {
  const faintest = (law.isOwn ? FAINTEST_OF_OWN : FAINTEST) / 4;
  const all = withoutFaintCells(edgesOf(law, printing, sorted), faintest);
  const edges = Float64Array.from(all, ({ x }) => x);
  return {
    probabilities: all.slice(1).map((high, i) => probabilityBetween(all[i], high)),
    label: (first, last) => labelOf(edges, law, first, last),
    edges,
  };
}

/** The cell that holds x. Its search has no branch, since none could be predicted. */
export function cellAt(edges: Float64Array, x: number): number {
  let cell = 0;
  for (let count = edges.length - 1; count > 1; ) {
    const half = count >> 1;
    cell += half & -Number(edges[cell + half] < x);
    count -= half;
  }
  return cell;
}

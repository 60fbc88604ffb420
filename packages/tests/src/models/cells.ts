// The range of a distribution is cut into cells whose probabilities are known. The count of any run of
// them is then exactly binomial, and no value needs the distribution function for itself.
import type { NumericDistribution } from '../distributions/distribution.js';

/** The kinds of value that are counted. */
export interface Cells {
  probabilities: ArrayLike<number>;
  /** Names the cells from `first` to `last`: as the value, if they hold only one. */
  label(first: number, last: number): string | number;
  /** For numbers: cell i holds those above edge i, up to edge i + 1. */
  edges?: Float64Array;
  /** For each edge, the ends included: how far the cdf of right values may be from the stated one there. */
  slack?: Float64Array;
  /**
   * For a distribution that is known only by a sample: that sample's count in each cell, for a comparison
   * with so many values. The probabilities are then estimates, from other values of it.
   */
  reference?(values: number): Float64Array;
}

/** How values are sorted into cells. */
export interface Classifier {
  cells: Cells;
  description: string;
  /** -1 for a value that cannot occur. */
  cellOf(value: unknown, index: number): number;
  numeric?: NumericDistribution;
  /** For a distribution of items that are each meant to come: the item of a cell. */
  itemAt?(cell: number): unknown;
  /** What to add to a failure, where a guess that might have excused it was not made. */
  advice?: string;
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

/** The label of some cells of numbers. */
export function intervalLabel(
  edges: Float64Array,
  isWhole: boolean | undefined,
  first: number,
  last: number,
): string | number {
  const [low, high] = [edges[first], edges[last + 1]];
  if (isWhole) {
    const [least, greatest] = [Math.floor(low) + 1, Math.ceil(high) - 1];
    if (least === greatest) return least;
    if (least === -Infinity) return greatest === Infinity ? 'any value' : `${greatest} or less`;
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

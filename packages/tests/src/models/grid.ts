// A sampler that inverts its cdf at k / K, or scales k / K, gives only K different values. Its cdf is
// then within 1 / K of the stated one, and no count may be judged more finely than that. The ties in a
// sample show how small K can be.
import type { NumberCells } from './cutting.js';
import type { Rounding } from './rounding.js';

/** A coarser grid would excuse a missing tail. A distribution with two ends has none to miss. */
const COARSEST = { withTail: 2 ** -12, withEnds: 2 ** -8 };

/** Where rounding explains the ties, the grid under it is taken to have 22 bits or more. */
const UNDER_ROUNDING = 2 ** -22;

/** So many ties show that there is a grid. Fewer only bound its spacing. */
const TELLING_TIES = 20;

/** How often each value comes. A heap on one value is a flaw or an underflow, and is left out. */
function multiplicitiesOf(sorted: Float64Array): Uint32Array {
  const all = new Uint32Array(sorted.length);
  let last = 0;
  for (let i = 0; i < sorted.length; i++) {
    if (i > 0 && sorted[i] !== sorted[i - 1]) last++;
    all[last]++;
  }
  const counts = all.subarray(0, last + 1);
  const most = Math.max(8, 4 * counts.slice().sort()[last >> 1]);
  return counts.filter((count) => count <= most);
}

/** The 1 / K for which so many draws from K equally likely values give so many different ones on average. */
function spacingFor(draws: number, distinct: number): number {
  let [fine, coarse] = [2 ** -64, 1];
  for (let step = 0; step < 40; step++) {
    const spacing = Math.sqrt(fine * coarse);
    if (-Math.expm1(draws * Math.log1p(-spacing)) / spacing > distinct) fine = spacing;
    else coarse = spacing;
  }
  return coarse;
}

/** An upper bound on 1 / K, which is wrong less than once in 10^11 times, and the number of ties. */
function spacingBound(sorted: Float64Array): { spacing: number; ties: number } {
  const counts = multiplicitiesOf(sorted);
  const draws = counts.reduce((sum, count) => sum + count, 0);
  const singles = counts.reduce((sum, count) => sum + Number(count === 1), 0);
  const ties = draws - counts.length;
  // The variance of the number of different values is below the mean of each of these two counts, which
  // are nearly Poisson. A Poisson count with the mean 26 is 0 that seldom.
  const margin = 7 * Math.sqrt(Math.min(ties, singles)) + Math.min(26, singles);
  return { spacing: spacingFor(draws, counts.length - margin), ties };
}

/** The probability that two values are equal by rounding alone. */
function tieProbability({ probabilities, edges }: NumberCells, { stepAt }: Rounding): number {
  return probabilities.reduce((sum, probability, cell) => {
    const [low, high] = [edges[cell], edges[cell + 1]];
    const share = stepAt(low / 2 + high / 2) / (high - low);
    return sum + (share > 0 ? probability ** 2 * Math.min(1, share) : 0);
  }, 0);
}

export interface Grid {
  slack: Float64Array;
  /** For the user, if the values plainly lie on one. */
  words?: string;
}

export function gridOf(cells: NumberCells, rounding: Rounding, sorted: Float64Array): Grid {
  const { probabilities, edges } = cells;
  const [hasLowEnd, hasHighEnd] = [edges[0], edges[edges.length - 1]].map(Number.isFinite);
  const bound = spacingBound(sorted);
  const isRounding = 3 * tieProbability(cells, rounding) > bound.spacing;
  const isSeen = !isRounding && bound.ties >= TELLING_TIES;
  const coarsest = isSeen && hasLowEnd && hasHighEnd ? COARSEST.withEnds : COARSEST.withTail;
  const spacing = Math.min(bound.spacing, isRounding ? UNDER_ROUNDING : coarsest);

  const slack = new Float64Array(edges.length);
  let below = 0;
  for (let edge = 1; edge < edges.length - 1; edge++) {
    below += probabilities[edge - 1];
    // A grid heaps values on an end. One that is not seen must not excuse outliers where there is no end.
    const isOpen = !isSeen && (below < 0.5 ? !hasLowEnd : !hasHighEnd);
    slack[edge] = isOpen ? Math.min(spacing, below, Math.max(0, 1 - below)) : spacing;
  }
  const bits = Math.round(-Math.log2(bound.spacing));
  return {
    slack,
    words:
      isSeen && bound.spacing <= 1.01 * coarsest
        ? `with about 2^${bits} different values`
        : undefined,
  };
}

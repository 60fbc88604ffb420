// The bits of a fraction such as (x * 1e4) % 1. A double has 53 bits, and the whole part took some of
// them: most from the largest products, one fewer from those below half as large, and so on. So the
// fractions lie on a mixture of binary grids, and only the bits of the coarsest are there in all.
import { binomialTails } from '../../special/binomial.js';

const DOUBLE_BITS = 53;

/** The evidence that there is a mixture at all, and then that it takes in one more grid. */
const PLAIN_EXCESS = 1e-9;
const LIKELY_EXCESS = 1e-2;

/** A mixture of fewer grids may be a biased lowest bit, unless it is where a double's bits end. */
const FEWEST_GRIDS = 4;
const LAST_BITS = 44;

/** For each k, how many of the fractions are multiples of 2^-k. */
function countsOnGrids(fractions: Float64Array): number[] {
  const counts = new Array<number>(DOUBLE_BITS + 1).fill(0);
  for (const fraction of fractions) {
    let k = DOUBLE_BITS;
    for (let steps = fraction * 2 ** k; k >= 0 && Number.isInteger(steps); steps /= 2)
      counts[k--]++;
  }
  return counts;
}

/** The bits of the coarsest grid, if these fractions from 1/2 to 1 are such a mixture. */
export function bitsLeftByRounding(fractions: Float64Array): number | undefined {
  const { length } = fractions;
  const onGrid = countsOnGrids(fractions);
  // Of fair bits, half of the values on one grid lie on the next coarser.
  const excess = (k: number) => binomialTails(onGrid[k + 1], onGrid[k]).right;
  let bits = onGrid.findIndex((_, k) => k < DOUBLE_BITS && excess(k) < PLAIN_EXCESS);
  if (bits < 0) return undefined;
  while (bits > 0 && excess(bits - 1) < LIKELY_EXCESS) bits--;

  const finest = onGrid.indexOf(length);
  const isMixture = finest >= bits + FEWEST_GRIDS || (finest > bits && bits >= LAST_BITS);
  // Each finer grid takes half as large products, of which there are half as many. A fault that
  // clears the low bits of some values leaves the others on the finest.
  const thinsOut = [2, 3, 4].every((finer) => {
    const count = length - (onGrid[bits + finer] ?? length);
    return binomialTails(length, count, 1.5 * 2 ** -finer).right > PLAIN_EXCESS;
  });
  return isMixture && thinsOut ? bits : undefined;
}

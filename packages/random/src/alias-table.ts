// Walker's alias method, set up as in Vose, "A Linear Algorithm for Generating Random Numbers with a
// Given Distribution" (1991). Each of n equal columns holds a share of its own item, and is filled up
// with one other. A draw takes a column, and a point in it.
import { type RandomGenerator, uniformInt } from '@prng/core';
import { checkWeights } from '@prng/core/engine';

/** A function that draws the place of an item. Throws unless there is a usable weight for each of `count`. */
export function aliasTable(
  rng: RandomGenerator,
  weights: ArrayLike<number>,
  count: number,
): () => number {
  const total = checkWeights(weights, count);
  const shares = Float64Array.from(weights, (weight) => (weight / total) * count);
  // A column that rounding leaves unfilled goes to the heaviest, and never to an item without weight.
  const heaviest = shares.reduce((best, share, place) => (share > shares[best] ? place : best), 0);
  const aliases = new Int32Array(count).fill(heaviest);
  const short = [...shares.keys()].filter((place) => shares[place] < 1);
  const tall = [...shares.keys()].filter((place) => shares[place] >= 1);
  while (short.length > 0 && tall.length > 0) {
    const column = short.pop() as number;
    const donor = tall[tall.length - 1];
    aliases[column] = donor;
    shares[donor] -= 1 - shares[column];
    if (shares[donor] < 1) short.push(tall.pop() as number);
  }
  return () => {
    const column = uniformInt(rng, 0, count - 1);
    // A mask, since a branch could not be predicted.
    return column ^ ((column ^ aliases[column]) & -Number(rng.nextFloat() >= shares[column]));
  };
}

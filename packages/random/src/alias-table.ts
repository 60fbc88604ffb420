// Walker's alias method, set up as in Vose, "A Linear Algorithm for Generating Random Numbers with a
// Given Distribution" (1991). Each of n equal columns holds a share of its own item, and is filled up
// with one other. A draw takes a column, and a point in it.
import type { RandomSource } from '@prng/core';
import { checkWeights } from '@prng/core/engine';
import { below32 } from '@prng/core/internal';

/** A function that draws one of the items. Throws unless there is a usable weight for each. */
export function aliasTable<Item>(
  source: RandomSource,
  items: Item[],
  weights: number[],
): () => Item {
  const count = items.length;
  if (count === 0) throw new RangeError('cannot choose from an empty list of items');
  const total = checkWeights(weights, count);
  const shares = weights.map((weight) => (weight / total) * count);
  const short: number[] = [];
  const tall: number[] = [];
  let heaviest = 0;
  shares.forEach((share, place) => {
    (share < 1 ? short : tall).push(place);
    if (share > shares[heaviest]) heaviest = place;
  });
  // A column that rounding leaves unfilled goes to the heaviest, and never to an item without weight.
  const aliases = weights.map(() => heaviest);
  while (short.length > 0 && tall.length > 0) {
    const column = short.pop() as number;
    const donor = tall.pop() as number;
    aliases[column] = donor;
    shares[donor] -= 1 - shares[column];
    (shares[donor] < 1 ? short : tall).push(donor);
  }
  return () => {
    const column = below32(source, count);
    // A mask, since a branch could not be predicted.
    const mask = -Number(source.nextFloat() >= shares[column]);
    return items[column ^ ((column ^ aliases[column]) & mask)];
  };
}

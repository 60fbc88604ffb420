// The model of samples without replacement: each value is k different items of n, in any order.

import { counted } from '@prng/core/internal';
import { itemLabel, keyOf, listIn } from '../values/items.js';
import { ImpossibleValue } from '../values/values.js';
import type { SampleModel } from './model.js';

/** The commonest length among these lists. */
function usualLength(lists: ArrayLike<unknown>[]): number {
  const lengths = lists.map(({ length }) => length).sort((a, b) => a - b);
  return lengths[lengths.length >> 1];
}

export function sampleModel(population: number, first: ArrayLike<unknown>): SampleModel {
  const lists = Array.from(first, (value, i) => listIn(value, i, 'a sample'));
  const size = usualLength(lists);
  if (size < 1 || size >= population) {
    const remedy =
      size === population ? ': their order is all that can vary, so expect a shuffle' : '';
    throw new RangeError(
      `a sample of ${population} items has from 1 to ${population - 1} of them, and these have ${size}${remedy}`,
    );
  }
  const numbers = new Map<unknown, number>();
  const labels: (string | number)[] = [];
  /** For each number: the last sample that had it. */
  const usedIn = new Float64Array(population);
  let samples = 0;
  // An item is not in every sample, so one object that comes again shows that all keep their identity.
  const objects = lists.flatMap((list) =>
    [...new Set(Array.from(list))].filter((item) => Object(item) === item),
  );
  const keepsIdentity = new Set(objects).size < objects.length;

  function numberOfItem(item: unknown, index: number): number {
    const key = keepsIdentity ? item : keyOf(item);
    const known = numbers.get(key);
    if (known !== undefined) return known;
    if (numbers.size === population) {
      const problem = `${itemLabel(item)} makes ${population + 1} different items, where there are ${population}`;
      throw new ImpossibleValue(index, problem, item);
    }
    numbers.set(key, labels.length);
    return labels.push(typeof item === 'number' ? item : itemLabel(item)) - 1;
  }

  function readSample(list: ArrayLike<unknown>, index: number, target: Float64Array): void {
    if (list.length !== size) {
      throw new ImpossibleValue(
        index,
        `the sample has ${counted(list.length, 'item')}, and the others ${size}`,
        list.length,
      );
    }
    samples++;
    for (let i = 0; i < size; i++) {
      const number = numberOfItem(list[i], index);
      if (usedIn[number] === samples) {
        throw new ImpossibleValue(index, `the sample has ${itemLabel(list[i])} twice`, list[i]);
      }
      usedIn[number] = samples;
      target[i] = number;
    }
  }

  return {
    kind: 'sample',
    population,
    description: `samples of ${counted(size, 'different item')} of ${population}`,
    width: size,
    makesUniform: false,
    maxProbability: 1,
    labelOf: (item) => labels[item],
    convert(values, offset) {
      const originals = new Float64Array(values.length * size);
      for (let i = 0; i < values.length; i++) {
        readSample(
          listIn(values[i], offset + i, 'a sample'),
          offset + i,
          originals.subarray(i * size),
        );
      }
      const blank = new Uint32Array(values.length);
      return { fractions: blank, low: blank, originals };
    },
  };
}

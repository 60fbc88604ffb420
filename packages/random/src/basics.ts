// The methods that both entries have, as functions of a source.
import type { RandomSource } from '@prng/core';
import { listOf } from '@prng/core/engine';
import { floatBetween, permute } from '@prng/core/internal';
import { aliasTable } from './alias-table.js';
import type { Items, Weights } from './mini-random.js';
import { isIndex, refuseSurplus } from './surplus.js';

/** Whether these are what a callback gets: (value, index, list), (value, index) or (index). */
function isCallback(first: unknown, second: unknown, third: unknown): boolean {
  if (third !== undefined) return Object(third).length > (second as number);
  return second === undefined ? isIndex(first) : typeof first !== 'number' && isIndex(second);
}

/** It takes what `Math.random` would be called with, and then gives a float in [0, 1) too. */
export function float(source: RandomSource, min?: number, max?: number, surplus?: unknown): number {
  if (min === undefined || isCallback(min, max, surplus)) return source.nextFloat();
  if (surplus !== undefined) refuseSurplus();
  return min === max && Number.isFinite(min) ? min : floatBetween(source, min, max as number);
}

const copyOf = <Item>(items: Items<Item>, what?: string) => Array.from(listOf(items, what));

export const shuffled = <Item>(source: RandomSource, items: Items<Item>): Item[] =>
  permute(source, copyOf(items));

export function weighted<Item>(
  source: RandomSource,
  items: Items<Item> | Weights<Item>,
  weights?: Items<number>,
): () => Item {
  if (weights === undefined) {
    const table = Object(items);
    if (table instanceof Map) return weighted(source, table.keys(), table.values());
    if (!(Symbol.iterator in table)) {
      return weighted(source, Object.keys(table) as Item[], Object.values<number>(table));
    }
  }
  return aliasTable(source, copyOf(items as Item[]), copyOf(weights as number[], 'the weights'));
}

// The model of shuffles. Each is read as a permutation of the numbers of its items.

import { SeedExpander } from '@prng/core/engine';
import { counted } from '@prng/core/internal';
import { ItemMatcher, itemLabel, lastingObjects, listIn } from '../values/items.js';
import { ImpossibleValue, ValueError } from '../values/values.js';
import type { PermutationModel } from './model.js';

/** Two tables of the square of this are kept. */
const MOST_ITEMS = 4096;

/** So many shuffles show which items are meant, even if some of them have lost one. */
export const TELLING_LISTS = 32;

/** An item as it is matched, and what to call it. */
interface Item {
  key: unknown;
  label: string | number;
}

const inOrder = ({ label: a }: Item, { label: b }: Item) =>
  typeof a === 'number' && typeof b === 'number'
    ? a - b
    : String(a).localeCompare(String(b), 'en', { numeric: true });

function itemsOf(row: ArrayLike<unknown>, matcher: ItemMatcher): Item[] {
  return Array.from(row, (item) => ({
    key: matcher.match(item),
    label: typeof item === 'number' ? item : itemLabel(item),
  }));
}

/** The items that most of these rows hold, in order. */
function usualItems(rows: ArrayLike<unknown>[], matcher: ItemMatcher): Item[] {
  const numbers = new Map<unknown, number>();
  const numberOf = (item: unknown) => {
    const key = matcher.match(item);
    if (!numbers.has(key)) numbers.set(key, numbers.size);
    return numbers.get(key) as number;
  };
  const numbered = rows.map((row) => Uint32Array.from(row, numberOf).sort());
  const texts = numbered.map(String);
  // Of rows that are as common, the one with the most different items has lost none.
  const votes = texts.map(
    (text, i) =>
      texts.filter((other) => other === text).length + new Set(numbered[i]).size / (MOST_ITEMS + 1),
  );
  return itemsOf(rows[votes.indexOf(Math.max(...votes))], matcher).sort(inOrder);
}

/**
 * Whether nearly all of these rows hold the same different items, as independent values would not.
 * @internal
 */
export function areShuffles(rows: readonly unknown[]): boolean {
  const first = rows.slice(0, 2 * TELLING_LISTS);
  const isRow = (row: unknown) =>
    (Array.isArray(row) || ArrayBuffer.isView(row)) && Object(row).length <= MOST_ITEMS;
  if (first.length < 3 || !first.every(isRow)) return false;
  const matcher = new ItemMatcher(lastingObjects(first as unknown[][]));
  const named = first.map((row) => Array.from(row as unknown[], (item) => matcher.match(item)));
  const items = new Set(usualItems(first as unknown[][], matcher).map(({ key }) => key));
  const fitting = named.filter(
    (row) =>
      row.length === items.size &&
      new Set(row).size === items.size &&
      row.every((item) => items.has(item)),
  );
  // Of n values, n! in n^n rows are permutations, which is at most 2^(1 - n).
  return (
    fitting.length >= 0.75 * named.length &&
    (fitting.length - 1) * (items.size - 1) >= 2 * (named.length - fitting.length) + 30
  );
}

/** Where the permutation stands among all, as a 32-bit fraction. `noise` places it within its share. */
function rankOf(order: Uint16Array, start: number, size: number, noise: number) {
  let rank = 0;
  let orders = 1;
  for (let place = 0; place < size && orders < 2 ** 32; place++) {
    let smaller = order[start + place];
    for (let earlier = 0; earlier < place; earlier++)
      smaller -= Number(order[start + earlier] < order[start + place]);
    rank = rank * (size - place) + smaller;
    orders *= size - place;
  }
  return { exact: (rank / orders) * 2 ** 32, spread: (rank * 2 ** 32 + noise) / orders };
}

/** Unless the items are `stated`, the `first` shuffles show them. */
export function permutationModel(
  first: ArrayLike<unknown>,
  stated?: readonly unknown[],
): PermutationModel {
  const rows = Array.from(first, (value, i) => listIn(value, i, 'a shuffle')).slice(
    0,
    TELLING_LISTS,
  );
  const matcher = new ItemMatcher(stated ?? lastingObjects(rows));
  const items = usualItems(stated ? [stated] : rows, matcher);
  const size = items.length;
  if (size < 2 || size > MOST_ITEMS) {
    throw new RangeError(`a shuffle needs from 2 to ${MOST_ITEMS} items, and these have ${size}`);
  }
  // Each shuffle gives equal items their numbers in an order of its own.
  const numbers = new Map<unknown, number[]>();
  for (const [number, { key }] of items.entries())
    numbers.set(key, [...(numbers.get(key) ?? []), number]);
  if (numbers.size < 2) {
    throw new RangeError(
      'the items of the shuffles cannot be told apart, so any order would pass: shuffle different ones',
    );
  }
  const copies = [...numbers.values()].filter(({ length }) => length > 1);
  const noise = new SeedExpander('shuffles');
  /** For each number: the last shuffle that used it. */
  const usedIn = new Float64Array(size);
  let shuffles = 0;

  function mixCopies(): void {
    for (const own of copies) {
      for (let i = own.length - 1; i > 0; i--) {
        const j = (noise.next() >>> 0) % (i + 1);
        [own[i], own[j]] = [own[j], own[i]];
      }
    }
  }

  function lossIn(row: ArrayLike<unknown>, index: number, place: number): ImpossibleValue {
    const all = itemsOf(row, matcher);
    const lost = items.find(
      ({ key }) =>
        all.filter((other) => other.key === key).length < (numbers.get(key) as number[]).length,
    );
    const problem = `the shuffle has ${all[place].label} in place ${place + 1}, and has lost ${lost?.label ?? 'an item'}`;
    return new ImpossibleValue(index, problem, all[place].label);
  }

  function readRow(
    row: ArrayLike<unknown>,
    index: number,
    order: Uint16Array,
    start: number,
  ): void {
    if (stated && row.length !== size) {
      throw new ImpossibleValue(
        index,
        `the shuffle has ${counted(row.length, 'item')}, and was given ${size}`,
        row.length,
      );
    }
    if (row.length !== size) {
      throw new ValueError(
        index,
        `the shuffles are of unequal length: this has ${counted(row.length, 'item')}, and the others ${size}`,
      );
    }
    mixCopies();
    shuffles++;
    for (let place = 0; place < size; place++) {
      const own = numbers.get(matcher.match(row[place])) ?? [];
      let copy = 0;
      while (copy < own.length && usedIn[own[copy]] === shuffles) copy++;
      if (copy === own.length) throw lossIn(row, index, place);
      usedIn[own[copy]] = shuffles;
      order[start + place] = own[copy];
    }
  }

  return {
    kind: 'permutation',
    items: items.map(({ label }) => label),
    makesUniform: true,
    description: `shuffles of ${size} items`,
    width: size,
    maxProbability: Math.max(
      2 ** -30,
      items.reduce<number>((probability, _, i) => probability / (i + 1), 1),
    ),
    convert(values, offset) {
      const originals = new Uint16Array(values.length * size);
      const [fractions, low] = [new Uint32Array(values.length), new Uint32Array(values.length)];
      for (let i = 0; i < values.length; i++) {
        readRow(listIn(values[i], offset + i, 'a shuffle'), offset + i, originals, i * size);
        const { exact, spread } = rankOf(originals, i * size, size, noise.next() >>> 0);
        low[i] = exact;
        fractions[i] = spread;
      }
      return { fractions, low, originals };
    },
  };
}

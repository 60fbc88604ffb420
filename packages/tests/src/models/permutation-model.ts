// The model of shuffles. Each is read as a permutation of the numbers of its items.
import { SeedExpander } from '@prng/core/engine';
import { ImpossibleValue, ValueError } from '../values/values.js';
import type { PermutationModel } from './model.js';

/** Two tables of the square of this are kept. */
const MOST_ITEMS = 4096;

/** So many shuffles show which items are meant, even if some of them have lost one. */
export const TELLING_SHUFFLES = 32;

/** Objects are often made anew for each shuffle, so they are told apart by what they hold. */
function namer(): (item: unknown) => unknown {
  const names = new WeakMap<object, string>();
  const contents = (item: object) => {
    try {
      return JSON.stringify(item, (_key, part) => (typeof part === 'bigint' ? String(part) : part));
    } catch {
      return undefined;
    }
  };
  return (item) => {
    if (typeof item !== 'object' || item === null) return item;
    if (!names.has(item)) names.set(item, contents(item) ?? '{}');
    return names.get(item) === '{}' ? item : names.get(item);
  };
}

function itemsIn(value: unknown, index: number): ArrayLike<unknown> {
  if (Array.isArray(value) || ArrayBuffer.isView(value)) return value as ArrayLike<unknown>;
  if (Symbol.iterator in Object(value)) return [...(value as Iterable<unknown>)];
  throw new ValueError(index, `${String(value)} is not a shuffle, which is a list of items`);
}

const inOrder = (a: unknown, b: unknown) =>
  typeof a === 'number' && typeof b === 'number'
    ? a - b
    : String(a).localeCompare(String(b), 'en', { numeric: true });

/** The items that most of these rows hold, in order. */
function usualItems(rows: unknown[][]): unknown[] {
  const sorted = rows.map((row) => [...row].sort(inOrder));
  const texts = sorted.map((row) => row.map(String).join('\n'));
  const votes = texts.map(
    (text, i) =>
      texts.filter((other) => other === text).length + new Set(sorted[i]).size / (MOST_ITEMS + 1),
  );
  return sorted[votes.indexOf(Math.max(...votes))];
}

/** Whether nearly all of these rows hold the same different items, as independent values would not. */
export function areShuffles(rows: readonly unknown[]): boolean {
  const first = rows.slice(0, 2 * TELLING_SHUFFLES);
  const isRow = (row: unknown) =>
    (Array.isArray(row) || ArrayBuffer.isView(row)) && Object(row).length <= MOST_ITEMS;
  if (first.length < 3 || !first.every(isRow)) return false;
  const nameOf = namer();
  const named = first.map((row) => Array.from(row as unknown[], nameOf));
  const items = new Set(usualItems(named));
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

export function permutationModel(first: ArrayLike<unknown>): PermutationModel {
  const nameOf = namer();
  const rows = Array.from(first, itemsIn).slice(0, TELLING_SHUFFLES);
  const items = usualItems(rows.map((row) => Array.from(row, nameOf)));
  const size = items.length;
  if (size < 2 || size > MOST_ITEMS) {
    throw new RangeError(`a shuffle needs from 2 to ${MOST_ITEMS} items, and these have ${size}`);
  }
  // Each shuffle gives equal items their numbers in an order of its own.
  const numbers = new Map<unknown, number[]>();
  for (const [number, item] of items.entries())
    numbers.set(item, [...(numbers.get(item) ?? []), number]);
  numbers.delete(undefined);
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
    const all = Array.from(row, nameOf);
    const lost = [...numbers].find(
      ([item, own]) => all.filter((other) => other === item).length < own.length,
    );
    const problem = `the shuffle has ${String(all[place]).slice(0, 40)} in place ${place + 1}, and has lost ${lost ? String(lost[0]).slice(0, 40) : 'an item'}`;
    return new ImpossibleValue(index, problem, all[place]);
  }

  function readRow(
    row: ArrayLike<unknown>,
    index: number,
    order: Uint16Array,
    start: number,
  ): void {
    if (row.length !== size) {
      throw new ValueError(
        index,
        `the shuffles are of unequal length: this has ${row.length} items, and the others ${size}`,
      );
    }
    mixCopies();
    shuffles++;
    for (let place = 0; place < size; place++) {
      const own = numbers.get(nameOf(row[place])) ?? [];
      let copy = 0;
      while (copy < own.length && usedIn[own[copy]] === shuffles) copy++;
      if (copy === own.length) throw lossIn(row, index, place);
      usedIn[own[copy]] = shuffles;
      order[start + place] = own[copy];
    }
  }

  return {
    kind: 'permutation',
    items: items.map((item) => (typeof item === 'number' ? item : String(item))),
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
        readRow(itemsIn(values[i], offset + i), offset + i, originals, i * size);
        const { exact, spread } = rankOf(originals, i * size, size, noise.next() >>> 0);
        low[i] = exact;
        fractions[i] = spread;
      }
      return { fractions, low, originals };
    },
  };
}

// For a distribution that is known only by a sample, the reference. A pilot part of it places the cells,
// and is not counted. The cells then owe nothing to the two samples that are compared, so given their
// pooled counts, each count of one is exactly hypergeometric.
import { SeedExpander } from '@prng/core/engine';
import type { Reference } from '../distributions/distribution.js';
import { itemLabel, keyOf } from '../values/items.js';
import { type Cells, type Classifier, cellAt, intervalLabel } from './cells.js';
import { numberOf } from './number-classifier.js';
import { roundingOf } from './rounding.js';

/** The pilot of a function. That of an array is a fifth of it, if that is less. */
const PILOT_VALUES = 2 ** 15;

/** A function is not drawn from more often than this. */
const MOST_DRAWN = 2 ** 24;

const MOST_CELLS = 256;

/** Decimals are taken as rounded reals if there are this many different ones, and else as items. */
const FEWEST_LEVELS = 20;

interface Split {
  pilot: unknown[];
  /** Further values, up to so many in all if they can be drawn. */
  more(count: number): Iterable<unknown>;
}

function splitOf(reference: Reference): Split {
  if (typeof reference === 'function') {
    let drawn = 0;
    return {
      pilot: Array.from({ length: PILOT_VALUES }, () => reference()),
      *more(count) {
        for (; drawn < Math.min(count, MOST_DRAWN); drawn++) yield reference();
      },
    };
  }
  // The array may be sorted, so the pilot is picked at pseudo-random places.
  const values = Array.from(reference);
  const size = Math.min(PILOT_VALUES, Math.ceil(values.length / 5));
  const noise = new SeedExpander('pilot');
  for (let i = 0; i < size; i++) {
    const j = i + ((noise.next() >>> 0) % (values.length - i));
    [values[i], values[j]] = [values[j], values[i]];
  }
  const pilot = values.splice(0, size);
  return { pilot, more: () => values.splice(0) };
}

type Sorter = Pick<Cells, 'label' | 'edges'> & Pick<Classifier, 'cellOf'> & { size: number };

/** The ranks at which a sorted sample is cut: evenly, and ever more closely towards its ends. */
function cuttingRanks(length: number): number[] {
  const stride = Math.max(4, Math.floor(length / MOST_CELLS));
  const ranks: number[] = [];
  for (let rank = 0; rank < length / 2; rank += Math.min(stride, rank + 1))
    ranks.push(rank, length - 1 - rank);
  return ranks;
}

function sorterOfNumbers(pilot: Float64Array): Sorter {
  const { stepAt } = roundingOf(pilot);
  const sorted = pilot.sort();
  const isWhole = sorted.every(Number.isInteger);
  const distinct = new Set(sorted);
  const isRounded = !isWhole && distinct.size >= FEWEST_LEVELS;
  // A value that comes again has a cell of its own, so that its neighbours are not taken for it.
  const edgesAt = (value: number, isTied: boolean) => {
    const reach =
      (isRounded ? stepAt(value) / 2 : 0) || Math.abs(value) * 2 ** -40 || Number.MIN_VALUE;
    return isTied ? [value - reach, value + reach] : [value + reach];
  };
  const ranks = distinct.size <= MOST_CELLS ? [...sorted.keys()] : cuttingRanks(sorted.length);
  const cuts = ranks.flatMap((rank) =>
    edgesAt(sorted[rank], sorted[rank] === sorted[rank - 1] || sorted[rank] === sorted[rank + 1]),
  );
  const edges = Float64Array.from(new Set([-Infinity, ...cuts, Infinity])).sort();
  return {
    edges,
    size: edges.length - 1,
    label(first, last) {
      const middle = Number((edges[first] / 2 + edges[last + 1] / 2).toPrecision(12));
      const isOneValue = first === last && !isRounded && distinct.has(middle);
      return isOneValue ? middle : intervalLabel(edges, false, first, last);
    },
    cellOf(value, index) {
      const x = typeof value === 'number' ? value : numberOf(value, index);
      return Number.isNaN(x) ? -1 : cellAt(edges, x);
    },
  };
}

/** The last cell is for all that the pilot does not have. */
function sorterOfItems(pilot: unknown[]): Sorter {
  const keyOfValue = (value: unknown) => (Object(value) === value ? keyOf(value) : String(value));
  const items = new Map(pilot.map((value) => [keyOfValue(value), value]));
  if (items.size > Math.max(FEWEST_LEVELS, pilot.length / 2)) {
    throw new RangeError(
      'the other values are not numbers, and too few of them recur to be compared',
    );
  }
  const cellOfKey = new Map([...items.keys()].map((key, cell) => [key, cell]));
  const names = [...[...items.values()].map(itemLabel), 'other values'];
  return {
    size: names.length,
    label: (first, last) => (first === last ? names[first] : `${names[first]} to ${names[last]}`),
    cellOf: (value) => cellOfKey.get(keyOfValue(value)) ?? items.size,
  };
}

export function classifierOfReference(reference: Reference, text: string): Classifier {
  const { pilot, more } = splitOf(reference);
  const areNumbers = pilot.every((value) => typeof value === 'number' || typeof value === 'bigint');
  const { size, label, edges, cellOf } = areNumbers
    ? sorterOfNumbers(Float64Array.from(pilot, Number).filter(Number.isFinite))
    : sorterOfItems(pilot);
  const addTo = (counts: Float64Array, values: Iterable<unknown>) => {
    for (const value of values) {
      const isNumber =
        typeof value === 'bigint' || (typeof value === 'number' && !Number.isNaN(value));
      if (areNumbers && !isNumber) {
        throw new RangeError(`the other values have ${itemLabel(value)} among their numbers`);
      }
      counts[cellOf(value, 0)]++;
    }
    return counts;
  };
  // One more value is spread over all cells, so that none has the probability 0.
  const probabilities = addTo(new Float64Array(size), pilot).map(
    (count) => (count + 1 / size) / (pilot.length + 1),
  );
  const counts = new Float64Array(size);
  return {
    cells: { probabilities, label, edges, reference: (values) => addTo(counts, more(values)) },
    description: `draws from ${text}`,
    cellOf,
  };
}

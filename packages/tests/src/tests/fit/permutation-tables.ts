// In fair shuffles of n items, each of these counts is exactly binomial: an item in a place, and an item
// directly after another, with the probability 1/n; and odd permutations, with the probability 1/2.

import { countText, expectedText, LISTED_BELOW, MOST_LISTED, timesText } from '../../evidence.js';
import {
  bonferroni,
  type Comparison,
  cautiousChiSquare,
  type Deviation,
  type Measurement,
  measured,
} from '../../measurement.js';
import { binomialExponent, binomialTails } from '../../special/binomial.js';
import { smallerTail } from './spans.js';

type Item = string | number;

/** What was counted. Each table has a row for each item. */
export interface Tables {
  items: Item[];
  /** The order from which parity is counted. */
  origin: string;
  shuffles: number;
  places: Uint32Array;
  followers: Uint32Array;
  odd: number;
}

/** The cells that are furthest from their expected count, worst first, each with its p-value among all of them. */
function worstCells({ items, shuffles }: Tables, table: Uint32Array, hasDiagonal: boolean) {
  const size = items.length;
  const looks = 2 * size * (hasDiagonal ? size : size - 1);
  const tails = new Map<number, number>();
  let worst: { cell: number; pValue: number }[] = [];
  const distance = (cell: number) => Math.abs(table[cell] - shuffles / size);
  for (let cell = 0; cell < table.length; cell++) {
    if (!hasDiagonal && cell % (size + 1) === 0) continue;
    const pValue =
      tails.get(table[cell]) ?? looks * smallerTail(binomialTails(shuffles, table[cell], 1 / size));
    tails.set(table[cell], pValue);
    const last = worst[MOST_LISTED - 1];
    if (last && (pValue - last.pValue || distance(last.cell) - distance(cell)) >= 0) continue;
    worst.push({ cell, pValue });
    worst = worst
      .sort((a, b) => a.pValue - b.pValue || distance(b.cell) - distance(a.cell))
      .slice(0, MOST_LISTED);
  }
  return worst.map(({ cell, pValue }) => ({
    item: items[Math.floor(cell / size)],
    column: cell % size,
    observed: table[cell],
    expected: shuffles / size,
    pValue,
  }));
}

export function shareText(observed: number, expected: number, shuffles: number): string {
  if (observed === shuffles) return `in every shuffle of ${countText(shuffles)}`;
  return `in ${observed === 0 ? 'none' : countText(observed)} of ${countText(shuffles)} shuffles, ${expectedText(expected)}`;
}

function placeText(position: number, size: number): string {
  if (position === 1) return 'first';
  return position === size ? 'last' : `in place ${position}`;
}

function ofPlaces(tables: Tables): Measurement {
  const cells = worstCells(tables, tables.places, true);
  const [{ item, column, observed, expected, pValue }] = cells;
  const deviations: Deviation[] = cells
    .filter((cell) => cell.pValue < LISTED_BELOW)
    .map((cell) => ({
      value: cell.item,
      position: cell.column + 1,
      observed: cell.observed,
      expected,
    }));
  const place = placeText(column + 1, tables.items.length);
  const evidence = `${item} is ${place} ${shareText(observed, expected, tables.shuffles)}`;
  return {
    ...bonferroni('places', observed, pValue, 1),
    expected,
    where: `${item} ${place}`,
    evidence,
    deviations,
  };
}

function ofNeighbours(tables: Tables): Measurement {
  const [{ item, column, observed, expected, pValue }] = worstCells(
    tables,
    tables.followers,
    false,
  );
  const where = `${tables.items[column]} after ${item}`;
  const evidence = `${tables.items[column]} comes directly after ${item} ${shareText(observed, expected, tables.shuffles)}`;
  return { ...bonferroni('neighbours', observed, pValue, 1), expected, where, evidence };
}

function ofParity({ odd, shuffles, origin }: Tables): Measurement {
  const [kind, count] = 2 * odd > shuffles ? ['odd', odd] : ['even', shuffles - odd];
  const evidence = `the order is an ${kind} number of swaps from ${origin} ${shareText(count, shuffles / 2, shuffles)}`;
  return {
    ...measured('parity', odd, binomialTails(shuffles, odd)),
    expected: shuffles / 2,
    evidence,
  };
}

/** The table of places, with neighbouring items and places joined into at most `most` groups of each. */
function regionsOf({ items, places, shuffles }: Tables, most: number) {
  const size = items.length;
  const side = Math.min(size, most);
  const starts = Array.from({ length: side + 1 }, (_, group) => Math.ceil((group * size) / side));
  const counts = new Float64Array(side * side);
  const groupOf = (index: number) => Math.floor((index * side) / size);
  for (let cell = 0; cell < places.length; cell++)
    counts[groupOf(Math.floor(cell / size)) * side + groupOf(cell % size)] += places[cell];
  const groupsOf = (names: Item[]) =>
    starts.slice(1).map((end, i) => ({
      size: end - starts[i],
      name:
        end - starts[i] > 1 ? `${names[starts[i]]} to ${names[end - 1]}` : String(names[starts[i]]),
    }));
  const [rows, columns] = [groupsOf(items), groupsOf(items.map((_, place) => place + 1))];
  const regions = rows.flatMap((row, i) =>
    columns.map((column, j) => ({
      row,
      column,
      observed: counts[i * side + j],
      expected: (shuffles * row.size * column.size) / size,
    })),
  );
  return { rows, columns, regions };
}

const REGIONS = 6;

/**
 * In a long shuffle, a bias is spread over many cells. A region's count is a sum of draws without
 * replacement, and Hoeffding (1963) showed that Chernoff's bound on the binomial holds for those.
 */
function ofRegions(tables: Tables): Measurement {
  const bounded = regionsOf(tables, REGIONS).regions.map((region) => {
    const { observed, expected, row } = region;
    const draws = tables.shuffles * row.size;
    return { ...region, exponent: binomialExponent(draws, observed, expected) };
  });
  const { row, column, observed, expected, exponent } = bounded.reduce((a, b) =>
    b.exponent > a.exponent ? b : a,
  );
  const evidence = `the items ${row.name} were in the places ${column.name} ${timesText(observed)} in ${countText(tables.shuffles)} shuffles, ${expectedText(expected)}`;
  return {
    ...bonferroni('regions', observed, 2 * Math.exp(-exponent), bounded.length),
    expected,
    evidence,
  };
}

const MOST_PICTURED = 26;

function pictureOf(tables: Tables): Comparison {
  const { rows, columns, regions } = regionsOf(tables, MOST_PICTURED);
  return {
    kind: 'places',
    items: rows.map(({ name }) => name),
    places: columns.map(({ name }) => name),
    ratios: regions.map(({ observed, expected }) => observed / expected),
    error: 1 / Math.sqrt(regions[0].expected),
  };
}

const LEAST_EXPECTED = 5;

export function tableStatistics(tables: Tables, onlyExact?: boolean): Measurement[] {
  const { items, shuffles, places } = tables;
  const size = items.length;
  const ofCells = { ...ofPlaces(tables), comparison: pictureOf(tables) };
  const statistics = [ofCells, ofNeighbours(tables), ofParity(tables)];
  if (size > 2 * REGIONS) statistics.push(ofRegions(tables));
  if (onlyExact || shuffles < LEAST_EXPECTED * size) return statistics;
  // Every row and column has a fixed sum, which leaves (n - 1)^2 degrees of freedom.
  const overall = cautiousChiSquare(
    'chi-square',
    places,
    () => shuffles / size,
    (size - 1) ** 2,
    (size - 1) / size,
  );
  return [...statistics, { ...overall, evidence: ofCells.evidence }];
}

/** Counts permutations of so many items. */
export function tableCounter(items: Item[], origin: string) {
  const size = items.length;
  const [places, followers] = [new Uint32Array(size * size), new Uint32Array(size * size)];
  const tables: Tables = { items, origin, shuffles: 0, places, followers, odd: 0 };
  const isSeen = new Uint8Array(size);
  /** Gives the number of its cycles. */
  function count(order: Uint16Array): number {
    let cycles = 0;
    isSeen.fill(0);
    for (let place = 0; place < size; place++) {
      places[order[place] * size + place]++;
      if (place > 0) followers[order[place - 1] * size + order[place]]++;
      if (!isSeen[place]) cycles++;
      for (let at = place; !isSeen[at]; at = order[at]) isSeen[at] = 1;
    }
    tables.shuffles++;
    tables.odd += (size - cycles) % 2;
    return cycles;
  }
  return { tables, count };
}

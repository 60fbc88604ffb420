// The lists of values in a JSON file, and the choice among them.
import { OptionError } from '@prng/core';
import { looksNumeric } from '../spelling/numerals.js';
import { otherSpelling } from '../spelling/spellings.js';
import { countsUp, rangeOfColumns } from './columns.js';
import type { Container } from './json-scanner.js';

/** Rows of up to so many values have columns. Longer ones are parts of one list. */
const WIDEST_ROW = 64;

/** With so many values a list can be judged, and rivals another. Shorter ones are settings, or shapes. */
export const TELLING_VALUES = 20;

const SAMPLE = 2000;
const MOST_LISTS = 10_000;

/** The values that share a path. */
export interface List {
  /** Its keys apart by dots, and last its place in a row, from 1. */
  name: string;
  sample: string[];
  count: number;
}

/** Sorts values into lists. */
export class Lists {
  readonly #byPath = new Map<string, List>();
  /** The paths whose rows are too long to have columns. */
  readonly longRows: Set<string>;

  constructor(longRows = new Set<string>()) {
    this.longRows = longRows;
  }

  get all(): List[] {
    return [...this.#byPath.values()];
  }

  add(text: string, path: string, { closer, isItem, count }: Container): List {
    const isRow = closer === ']' && isItem;
    if (isRow && count > WIDEST_ROW) this.longRows.add(path);
    const full = isRow && !this.longRows.has(path) ? `${path}.${count}` : path;
    let list = this.#byPath.get(full);
    if (!list) {
      if (this.#byPath.size === MOST_LISTS) {
        throw new RangeError(`the JSON has more than ${MOST_LISTS} different paths`);
      }
      list = { name: full.slice(1), sample: [], count: 0 };
      this.#byPath.set(full, list);
    }
    if (list.count++ < SAMPLE) list.sample.push(text);
    return list;
  }
}

export const holdsNumbers = ({ sample }: List): boolean =>
  2 * sample.filter(looksNumeric).length > sample.length;

export const isIndex = ({ sample }: List): boolean => countsUp(sample.map(Number));

const segmentsOf = (path: string) =>
  path
    .replace(/^\$|\[\*?\]/g, '')
    .split(/[./]/)
    .filter((key) => key !== '');

/** Whether the path that the user gave is the name, or some keys of it in a row. */
export function isAskedFor({ name }: List, column: string): boolean {
  return `.${name}.`.includes(`.${segmentsOf(column).join('.')}.`);
}

export function severalLists(lists: List[], column?: string): OptionError {
  const names = lists.slice(0, 12).map(({ name }) => name);
  const areColumns = names.every((name) => /^\d+$/.test(name));
  const choices = `${names.join(' or ')}${areColumns ? `, or all of them as 1-${lists.length},` : ''}`;
  const problem =
    column === undefined ? 'the JSON holds several lists' : `"${column}" fits several lists`;
  return new OptionError((spell) => `${problem}: choose ${choices} with ${spell('column')}`);
}

/** Those that could be meant: numbers before symbols, and an index only if there is nothing else. */
export function candidates(lists: List[]): List[] {
  const longest = Math.max(0, ...lists.map(({ count }) => count));
  const long = lists.filter(({ count }) => count >= Math.min(TELLING_VALUES, longest));
  const kinds = [
    long.filter((list) => holdsNumbers(list) && !isIndex(list)),
    long.filter(({ sample }) => otherSpelling(sample)),
    long.filter(holdsNumbers),
  ];
  return kinds.find((kind) => kind.length > 0) ?? [];
}

/** The lists to read, as far as the head shows them: one, the columns of a range, or none yet. */
export function chooseLists(lists: List[], column: string | undefined, isWhole: boolean): List[] {
  const exact = lists.filter(
    ({ name }) => column !== undefined && name === segmentsOf(column).join('.'),
  );
  if (exact.length > 0) return exact;
  const names = lists.map(({ name }) => name.split('.').at(-1) as string);
  const range =
    column === undefined ? undefined : rangeOfColumns(column, (title) => names.indexOf(title));
  if (range) return range.map((index) => lists[index]);
  const asked = lists.filter((list) => column === undefined || isAskedFor(list, column));
  const found = candidates(asked.filter(({ count }) => isWhole || count >= TELLING_VALUES));
  if (found.length > 1) throw severalLists(found, column);
  return found;
}

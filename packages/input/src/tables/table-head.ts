// The shape of a table, as its first rows show it.
import { areHexadecimal, isUuid } from '@prng/tests/internal';
import type { LayoutOptions } from '../layout-options.js';
import { looksLikeTitle, looksNumeric } from '../spelling/numerals.js';
import { isRule, isUsualTitle } from '../text/labels.js';
import { isBlank, isComment } from '../text/lines.js';
import { type Row, type RowSplitter, rowSplitter } from './csv.js';
import type { TableShape } from './table-block.js';

export const DELIMITERS = {
  '\t': 'tabs',
  ';': 'semicolons',
  '|': 'bars',
  ',': 'commas',
  ' ': 'spaces',
};
type Delimiter = keyof typeof DELIMITERS;

/** Fewer numbers above empty cells are a note in the margin. */
const SHORTEST_COLUMN = 40;

/** The first rows of a table. */
export interface TableHead {
  delimiter: Delimiter;
  split: RowSplitter;
  rows: Row[];
  /** How many cells most rows have. */
  width: number;
  /** The columns, from 0, that mostly hold numbers, or else the words that have weights. */
  numeric: number[];
  /** How many rows come before the data. */
  titles: number;
}

/** The values in a cell that holds several, such as "2 8 21". Dates, times and thousands have fewer parts, or even ones. */
export function valuesInCell(cell: string): string[] | undefined {
  const parts = cell
    .replace(/^[[(]|[\])]$/g, '')
    .trim()
    .split(/\s*[;|]\s*|,?\s+/);
  const others = parts.length === 1 ? parts[0].split(/[-,/]/) : [];
  const values = others.length >= 4 ? others : parts;
  const isOneNumber = /^[-+−]?[1-9]\d{0,2}([\s,]\d{3})+([.,]\d+)?$/.test(cell);
  return values.length > 1 && !isOneNumber && values.every(looksNumeric) ? values : undefined;
}

const holdsNumbers = (cell: string) => looksNumeric(cell) || valuesInCell(cell) !== undefined;

/** A row that begins with # is data if it is as wide as the others, and has a number where they do. */
function isCommentRow(cells: string[], delimiter: Delimiter, width: number): boolean {
  const [first = ''] = cells;
  // A lone # is the usual title of a column of row numbers.
  if (!isComment(first) || (first === '#' && delimiter !== ' ')) return false;
  return /^#(\s|$)/.test(first) || cells.length !== width || !cells.slice(1).some(looksNumeric);
}

/** A row's cells, or why it has none. A spreadsheet's "sep=" line counts as a comment. */
export function cellsOf(
  record: string[],
  delimiter: Delimiter,
  width: number,
): string[] | 'empty' | 'comment' {
  const cells = delimiter === ' ' ? record.filter((cell) => cell !== '') : record;
  if (cells.every((cell) => cell === '')) return 'empty';
  return isCommentRow(cells, delimiter, width) || /^sep=.?$/.test(cells[0]) ? 'comment' : cells;
}

const isWorded = (record: string[]) => !record.some(holdsNumbers) && record.some(looksLikeTitle);

const isUnitRow = (rows: Row[], at: number) =>
  at <= 2 &&
  rows[at].record.length > 1 &&
  rows[at].record.every(
    (cell, i) => cell === '' || !rows.some(({ record }, other) => other > at && record[i] === cell),
  );

/** Captions may stand above the row of titles. Below it, a row with any number in it is data. */
function countTitles(rows: Row[], numeric: number[], width: number, header: boolean): number {
  let headed = false;
  const firstData = rows.findIndex(({ record }, at) => {
    const worded = isWorded(record);
    // Under one column of numbers, only a second row of titles or of units can be told from a fault.
    if (headed) return !worded || (numeric.length < 2 && !isUnitRow(rows, at));
    // The title above an index is often empty.
    const marked = at === 0 && (header || (record[0] === '' && numeric[0] === 0));
    const isTitle =
      worded ||
      marked ||
      numeric.some((i) => !holdsNumbers(record[i] ?? '') && looksLikeTitle(record[i] ?? ''));
    headed = isTitle && record.length >= width && numeric.every((i) => i === 0 || record[i]);
    return !isTitle;
  });
  return Math.max(0, firstData);
}

export function numericColumns(rows: Row[], width: number): number[] {
  return Array.from({ length: width }, (_, i) => i).filter((i) => {
    const cells = rows.map(({ record }) => record[i] ?? '');
    while (cells.length > SHORTEST_COLUMN && cells.at(-1) === '') cells.pop();
    return 2 * cells.filter(holdsNumbers).length >= cells.length && !areHexadecimal(cells);
  });
}

/** Whether a row has the width of the data, and a number or none in each column of numbers. */
export const isLikeData = (cells: string[], width: number, numeric: number[]): boolean =>
  cells.length >= width &&
  numeric.every((i) => !looksLikeTitle(cells[i]) || holdsNumbers(cells[i]));

/** Splits the first lines at the delimiter that most of them have. `words` are the values, if those are not numbers. */
export async function tableHead(
  head: string[],
  { header = false, column }: Pick<LayoutOptions, 'header' | 'column'> = {},
  words?: readonly string[],
): Promise<TableHead> {
  const lines = head.slice(0, 500);
  const withDigits = lines.filter((line) => /\d/.test(line));
  const unquoted = (withDigits.length > 2 ? withDigits : lines).map((line) =>
    line.replace(/"[^"]*"/g, '0').trim(),
  );
  const splits = (mark: string) =>
    2 * unquoted.filter((line) => line.includes(mark)).length > unquoted.length;
  // A mark that parts the values within a cell is not among the titles.
  const marks = (Object.keys(DELIMITERS) as Delimiter[]).filter(splits);
  const first = lines.find((line) => !isBlank(line)) ?? '';
  const delimiter = marks.find((mark) => mark !== ' ' && first.includes(mark)) ?? marks[0] ?? ',';
  const split = await rowSplitter(delimiter);
  const all = split.lenient(lines);
  const widths = all
    .map(({ record }) => (delimiter === ' ' ? record.filter((cell) => cell !== '') : record))
    .filter((cells) => cells.some((cell) => cell !== '') && !/^#(\s|$)/.test(cells[0]))
    .map(({ length }) => length)
    .sort((a, b) => a - b);
  const width = widths[widths.length >> 1] ?? 0;
  const filled = all.flatMap((row) => {
    const record = cellsOf(row.record, delimiter, width);
    return typeof record === 'string' || isRule(record.join(' ')) ? [] : [{ ...row, record }];
  });
  // Above a row of titles, what begins with # is a comment whatever its shape.
  const firstPlain = filled.findIndex(({ record }) => !isComment(record[0]));
  const rows =
    firstPlain > 0 && isWorded(filled[firstPlain].record) ? filled.slice(firstPlain) : filled;
  if (words) {
    const known = new Set(words.map((word) => word.toUpperCase()));
    const holdsWord = (cell = '') => known.has(cell.toUpperCase());
    const columns = Array.from({ length: width }, (_, i) => i).filter(
      (i) => 2 * rows.filter(({ record }) => holdsWord(record[i])).length > rows.length,
    );
    // A word without a weight is a title only where something else in its row says so.
    const ofNumbers = numericColumns(rows, width);
    const isTitle = ({ record }: Row) =>
      !columns.some((i) => holdsWord(record[i])) &&
      (!isLikeData(record, width, ofNumbers) ||
        columns.some((i) => isUsualTitle(record[i] ?? '')) ||
        record.some((cell) => cell === column));
    const titles = rows.findIndex((row) => !isTitle(row));
    if (columns.length > 0)
      return {
        delimiter,
        split,
        rows,
        width,
        numeric: columns,
        titles: Math.max(titles, Number(header)),
      };
  }
  const numeric = numericColumns(rows, width);
  const firstUuid = numeric.length === 0 ? rows.findIndex(({ record }) => record.some(isUuid)) : -1;
  return {
    delimiter,
    split,
    rows,
    width,
    numeric,
    titles: Math.max(firstUuid, countTitles(rows, numeric, width, header)),
  };
}

/** The cells of a column, below the titles. */
export const cellsIn = ({ rows, titles }: TableHead, column: number): string[] =>
  rows.slice(titles).map(({ record }) => record[column] ?? '');

/** Whether they can be one list: no column counts up or keeps to a range of its own, unless each row is sorted.
 * Each must span so much of what all do. */
export function columnsAreAlike(head: TableHead, indexes: number[], leastShare: number): boolean {
  const columns = indexes.map((i) => cellsIn(head, i).map(Number).filter(Number.isFinite));
  const spanOf = (values: number[]) =>
    values.reduce((a, b) => Math.max(a, b), -Infinity) -
    values.reduce((a, b) => Math.min(a, b), Infinity);
  const whole = spanOf(columns.flat());
  const areRowsSorted = columns.every(
    (values, i) => i === 0 || values.every((value, row) => value >= columns[i - 1][row]),
  );
  const leastSpan = (areRowsSorted ? 0.05 : leastShare) * whole;
  const kinds = new Set(columns.map((values) => values.every(Number.isInteger)));
  return (
    kinds.size === 1 &&
    columns.every(
      (values) => spanOf(values) >= leastSpan && values.some((value, i) => value <= values[i - 1]),
    )
  );
}

export function shapeOf({ rows, titles }: TableHead): TableShape {
  const last = titles > 0 ? rows[titles - 1] : undefined;
  return {
    body: rows.slice(titles).map(({ record }) => record),
    lastTitle: last?.line ?? 0,
    titles: last?.record,
  };
}

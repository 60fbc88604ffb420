// A table of values, and how often each came.
import { OptionError } from '@prng/core';
import { lineError, type Reader } from '../batches.js';
import type { LayoutOptions } from '../layout-options.js';
import { looksLikeTitle, looksNumeric, spellingOf } from '../spelling/numerals.js';
import { type CellRow, cellRows } from '../tables/cell-rows.js';
import { type Text, titleRemark } from '../text/lines.js';

/** The table is kept whole. */
const MOST_ROWS = 2 ** 20;

const COUNT_TITLE = /^(count|freq|times|n$|observed|occur|tally|hits)/i;

/** An object such as {"coin": 60, "gem": 5} is a table by itself, and so are two long rows. */
function upright(rows: CellRow[]): CellRow[] {
  const [first, second] = rows;
  const names =
    rows.length === 1
      ? first.keys
      : rows.length === 2 && first.cells.length > 2
        ? first.cells
        : undefined;
  const { cells, line } = second ?? first;
  return names?.map((name, i) => ({ cells: [name, cells[i] ?? ''], line })) ?? rows;
}

/** `uniq -c` puts the count first. Of two columns of numbers, the values are those that count up. */
function countColumn(titles: string[], rows: CellRow[], column?: string): number {
  const width = rows[0].cells.length;
  if (column !== undefined) {
    const named = titles.findIndex((title) => title.toLowerCase() === column.toLowerCase());
    const index = named >= 0 ? named : Number(column) - 1;
    if (Number.isInteger(index) && index >= 0 && index < width) return index;
    throw new RangeError(`there is no column "${column}"`);
  }
  const titled = titles.findIndex((title) => COUNT_TITLE.test(title));
  if (titled >= 0) return titled;
  if (width !== 2) {
    throw new OptionError(
      (spell) =>
        `counts need two columns, a value and its count${width > 2 ? `, or ${spell('column')} to name that of the counts` : ''}`,
    );
  }
  const isNumeric = (i: number) => rows.every(({ cells }) => looksNumeric(cells[i] ?? ''));
  const isDense = (i: number) => {
    const values = rows.map(({ cells }) => Number(cells[i])).sort((a, b) => a - b);
    return values.every((value, at) => value === values[0] + at);
  };
  return isNumeric(0) &&
    (!rows.some(({ cells }) => looksNumeric(cells[1] ?? '')) || (isDense(1) && !isDense(0)))
    ? 0
    : 1;
}

export async function counts(text: Text, { column, header }: LayoutOptions): Promise<Reader> {
  const read: CellRow[] = [];
  for await (const some of (await cellRows(text)).all) {
    for (const row of some) read.push(row);
    if (read.length > MOST_ROWS)
      throw new RangeError(`a table of counts has at most ${MOST_ROWS} rows`);
  }
  if (read.length === 0) throw new RangeError('it holds no counts');
  const rows = upright(read);
  const titles =
    header || rows[0].cells.every(looksLikeTitle) ? (rows.shift() as CellRow).cells : [];
  const totals = /^(total|sum|all)\b/i.test(rows.at(-1)?.cells[0] ?? '') ? rows.splice(-1) : [];
  if (rows.length === 0) throw new RangeError('it holds no counts');

  const at = countColumn(rows[0].keys ?? titles, rows, column);
  // A count is whole, so a mark in it can only part the thousands.
  const plain = spellingOf([]);
  const table = rows.map(({ cells, line }) => {
    const count = Number(plain.parse((cells[at] ?? '').replace(/[,.](?=\d{3}(\D|$))/g, ''), line));
    if (!Number.isSafeInteger(count) || count < 0)
      throw lineError(line, `${cells[at]} is not a count`);
    const value = cells[at === 0 ? 1 : 0];
    return [value.trim() !== '' && Number.isFinite(Number(value)) ? Number(value) : value, count];
  });
  async function* batches() {
    yield { values: table };
  }
  const remarks = [
    ...titleRemark([titles.join(' ')]),
    ...totals.map(({ cells }) => `Passed over as a total: "${cells.join(' ')}".`),
  ];
  return {
    batches: batches(),
    description: `a table of ${table.length} counts`,
    holdsCounts: true,
    remarks,
  };
}

// Rows that are each a list of items: a shuffle, or a sample of a population.
import { areShuffles, parseExpectation } from '@prng/tests';
import { asValue } from '@prng/tests/internal';
import type { Reader } from '../batches.js';
import type { LayoutOptions } from '../layout-options.js';
import { looksNumeric } from '../spelling/numerals.js';
import { type CellRow, cellRows } from '../tables/cell-rows.js';
import { countsUp, rangeOfColumns } from '../tables/columns.js';
import { type Text, titleRemark } from '../text/lines.js';

/** Whether the first row has titles: most of its cells are in no other. */
function hasTitles([first, ...others]: CellRow[], areSamples: boolean): boolean {
  // The numbers of one sample need not be in any other.
  if (areSamples && first.cells.every(looksNumeric)) return false;
  const items = new Set(others.flatMap(({ cells }) => cells));
  return (
    others.length > 0 &&
    2 * first.cells.filter((cell) => items.has(cell)).length < first.cells.length
  );
}

/** A function that takes the items from a row's cells. */
function itemPicker(
  titles: string[],
  rows: CellRow[],
  areSamples: boolean,
  column?: string,
): ((cells: string[]) => string[]) | undefined {
  const indexOf = (name: string) =>
    titles.includes(name) ? titles.indexOf(name) : /^\d+$/.test(name) ? Number(name) - 1 : -1;
  // One cell may hold them all, with spaces or other marks between them, or as letters.
  const within = (cell = '') =>
    areSamples || /[\s,;|]/.test(cell) ? (cell.match(/[^\s,;|[\]]+/g) ?? []) : [...cell];
  if (column !== undefined) {
    const indexes = rangeOfColumns(column, indexOf);
    if (indexes) return (cells) => indexes.flatMap((index) => cells[index] ?? []);
    return indexOf(column) >= 0 ? (cells) => within(cells[indexOf(column)]) : undefined;
  }
  const from = Number(countsUp(rows.map(({ cells }) => Number(cells[0]))));
  return (cells) =>
    cells.length === from + 1 && rows[0].cells.length === from + 1
      ? within(cells[from])
      : cells.slice(from);
}

/** `undefined` unless lists are expected, or the rows are plainly shuffles. */
export async function shuffles(
  text: Text,
  { expect, column, header }: LayoutOptions,
): Promise<Reader | undefined> {
  const isStated = expect !== undefined;
  const lists = isStated ? parseExpectation(expect).lists : undefined;
  if (isStated && !lists) return undefined;
  const areSamples = lists?.kind === 'sample';
  const { head, all } = await cellRows(text);
  const isTitled =
    head.length > 0 &&
    !head[0].keys &&
    (header || hasTitles(head, areSamples)) &&
    head[0].line !== head[1]?.line;
  const body = head.slice(Number(isTitled));
  const itemsOf =
    itemPicker(isTitled ? head[0].cells : (head[0]?.keys ?? []), body, areSamples, column) ??
    ((cells: string[]) => cells);
  if (!isStated && !areShuffles(body.slice(0, 100).map(({ cells }) => itemsOf(cells))))
    return undefined;
  if (body.length === 0) throw new RangeError('it has no rows, and each list must be one');

  async function* batches() {
    let titles = Number(isTitled);
    for await (const rows of all) {
      titles -= rows.splice(0, titles).length;
      const values = rows.map(({ cells }) => itemsOf(cells).map(asValue));
      yield { values, lines: Float64Array.from(rows, ({ line }) => line) };
    }
  }
  const remarks = isTitled ? titleRemark([head[0].cells.join(' ')]) : [];
  return {
    batches: batches(),
    description: areSamples ? 'samples' : 'shuffles',
    expect: expect ?? 'shuffle',
    remarks,
  };
}

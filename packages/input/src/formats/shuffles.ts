// Rows that are each a list of items: a shuffle, or a sample of a population.
import { areShuffles, parseExpectation } from '@prng/tests';
import { asValue } from '@prng/tests/internal';
import { lineError, type Reader } from '../batches.js';
import type { LayoutOptions } from '../layout-options.js';
import { looksNumeric } from '../spelling/numerals.js';
import { type CellRow, cellRows } from '../tables/cell-rows.js';
import { countsUp, rangeOfColumns } from '../tables/columns.js';
import { TableBlock } from '../tables/table-block.js';
import { isUsualTitle } from '../text/labels.js';
import type { Text } from '../text/lines.js';
import { isProseAmongNumbers, readerOf } from '../text/scan.js';

/** A function that tells whether some cells can be one of these lists, which are the first. */
function listTeller(lists: string[][], areSamples: boolean): (items: string[]) => boolean {
  const counts = new Map<string, number>();
  for (const item of lists.flat()) counts.set(item, (counts.get(item) ?? 0) + 1);
  const areNumbers = 2 * lists.flat().filter(looksNumeric).length > lists.flat().length;
  const isItem = (item: string) =>
    areNumbers ? looksNumeric(item) : (counts.get(item) ?? 0) > Number(lists.length > 2);
  // The words of one sample need not be in any other.
  const width = lists[lists.length >> 1]?.length;
  const isSample = (items: string[]) =>
    !areNumbers &&
    items.length === width &&
    !items.some((item) => isUsualTitle(item.replace(/\W*\d+$/, '')));
  return (items) =>
    2 * items.filter(isItem).length >= items.length || (areSamples && isSample(items));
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
  const canBeList = listTeller(
    head.map(({ cells }) => cells),
    areSamples,
  );
  const [first, second] = head;
  const isTitled =
    first !== undefined &&
    !first.keys &&
    first.line !== second?.line &&
    (header ||
      (second !== undefined && canBeList(second.cells) && !canBeList(first.cells)) ||
      isUsualTitle(first.cells.join()));
  const body = head.slice(Number(isTitled));
  const itemsOf =
    itemPicker(isTitled ? head[0].cells : (head[0]?.keys ?? []), body, areSamples, column) ??
    ((cells: string[]) => cells);
  if (!isStated && !areShuffles(body.slice(0, 100).map(({ cells }) => itemsOf(cells))))
    return undefined;
  if (body.length === 0) throw new RangeError('it has no rows, and each list must be one');

  const canBeItems = listTeller(
    body.map(({ cells }) => itemsOf(cells)),
    areSamples,
  );
  let values: unknown[][] = [];
  const shape = {
    body: body.map(({ cells }) => cells),
    lastTitle: isTitled ? first.line : 0,
    titles: isTitled ? first.cells : undefined,
  };
  const lines: number[] = [];
  let count = 0;
  const block = new TableBlock(shape, {
    take(cells, line) {
      const items = itemsOf(cells);
      if (items.length === 0 || !canBeItems(items))
        throw lineError(line, `"${cells.join(' ').slice(0, 40)}" is not a list of the items`);
      values.push(items.map(asValue));
      lines.push(line);
      count++;
      return true;
    },
    isProse: (cells) => isProseAmongNumbers(cells.join(' ')),
    isValue: () => true,
  });
  async function* batches() {
    for await (const rows of all(block)) {
      for (const { cells, line } of rows) block.row(cells, line, ' ');
      yield { values, lines: Float64Array.from(lines.splice(0)) };
      values = [];
    }
    block.finish();
  }
  return {
    ...readerOf({ batches: batches(), block }, () => count),
    description: areSamples ? 'samples' : 'shuffles',
    expect: expect ?? 'shuffle',
  };
}

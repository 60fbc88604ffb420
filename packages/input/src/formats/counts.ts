// A table of values, and how often each came.

import { OptionError } from '@prng/core';
import { counted } from '@prng/core/internal';
import { isErrorValue } from '@prng/tests/internal';
import { lineError, type Reader } from '../batches.js';
import type { LayoutOptions } from '../layout-options.js';
import { looksLikeTitle, looksNumeric, spellingOf } from '../spelling/numerals.js';
import { type CellRow, cellRows } from '../tables/cell-rows.js';
import { beginsAsJson } from '../tables/json-scanner.js';
import { TableBlock } from '../tables/table-block.js';
import { shareMatching } from '../text/body.js';
import { DataBlock } from '../text/data-block.js';
import { isRule } from '../text/labels.js';
import type { Text } from '../text/lines.js';
import { isProseAmongNumbers, readerOf } from '../text/scan.js';

/** The table is kept whole. */
const MOST_ROWS = 2 ** 20;

const FEWEST_JUDGED = 100;

const COUNT_TITLE = /^(count|freq|times|observed|occur|tally|hits)/i;
const INDEX_TITLE = /^(id|#|no\.?|index|row|rank|)$/i;

/** Such as "1: 58", "1 - 58 times" or "heads=58". */
const PAIR =
  /^\s*(?:[-*•]\s+)?(\S.*?)\s*(?::|=>?|->|\s[-–—]\s)\s*(\d[\d,.' ]*?)(?:\s*\p{L}+)?[\s,;]*$/u;

/** A text of such pairs becomes a table split at tabs. */
function withPairsSplit(text: Text): Text {
  if (beginsAsJson(text.head) || shareMatching(text, PAIR) < 0.4) return text;
  const split = (line: string) => line.replace(PAIR, '$1\t$2');
  async function* chunks() {
    let whole = '';
    for await (const chunk of text.chunks) whole += chunk;
    yield whole.split('\n').map(split).join('\n');
  }
  return { ...text, head: text.head.map(split), chunks: chunks() };
}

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

function isDense(rows: CellRow[], column: number): boolean {
  const values = rows
    .map(({ cells }) => Number(cells[column]))
    .filter(Number.isFinite)
    .sort((a, b) => a - b);
  return 2 * values.length > rows.length && values.every((value, at) => value === values[0] + at);
}

/** `uniq -c` puts the count first. Of two columns of numbers, the values are those that count up. */
function countColumn(titles: string[], rows: CellRow[], width: number, column?: string): number {
  if (column !== undefined) {
    const named = titles.findIndex((title) => title.toLowerCase() === column.toLowerCase());
    const index = named >= 0 ? named : Number(column) - 1;
    if (Number.isInteger(index) && index >= 0 && index < width) return index;
    throw new RangeError(`there is no column "${column}"`);
  }
  const titled = [...titles.keys()].filter((i) => COUNT_TITLE.test(titles[i]));
  if (titled.length === 1) return titled[0];
  // n is as often the value as its count.
  const n = titles.findIndex((title) => /^n$/i.test(title));
  if (titled.length === 0 && n > 0 && !isDense(rows, n)) return n;
  if (width !== 2) {
    throw new OptionError(
      (spell) =>
        `counts need two columns, a value and its count${width > 2 ? `, or ${spell('column')} to name that of the counts` : ''}`,
    );
  }
  const isNumeric = (i: number) =>
    2 * rows.filter(({ cells }) => looksNumeric(cells[i] ?? '')).length > rows.length;
  return isNumeric(0) && (!isNumeric(1) || (isDense(rows, 1) && !isDense(rows, 0))) ? 0 : 1;
}

/** The first other column, unless that only numbers the rows. */
function valueColumn(titles: string[], width: number, ofCounts: number): number {
  const others = Array.from({ length: width }, (_, i) => i).filter((i) => i !== ofCounts);
  const skipsIndex = others[1] < ofCounts && INDEX_TITLE.test(titles[others[0]] ?? 'none');
  return others[Number(skipsIndex)];
}

/** A count is whole, so a mark in it can only part the thousands. It may have a unit. */
function countIn(cell: string, line: number): number {
  const bare = cell.replace(/(?<=\d)\s*(times|x|×)$/i, '').replace(/[,.](?=\d{3}(\D|$))/g, '');
  const count = Number(spellingOf([]).parse(bare, line));
  if (!Number.isSafeInteger(count) || count < 0) throw lineError(line, `${cell} is not a count`);
  return count;
}

const holdsCount = ({ cells }: CellRow) =>
  cells.length > 1 && cells.some((cell) => /^\d[\d,.' ]*(times|x|×)?$/.test(cell));

/** Its rows of data as far as they can be told before its columns are known, and the titles above them. */
function outlineOf(rows: CellRow[], header?: boolean) {
  const widths = rows
    .filter(holdsCount)
    .map(({ cells }) => cells.length)
    .sort((a, b) => a - b);
  if (widths.length === 0) throw new RangeError('it holds no counts');
  const width = widths[widths.length >> 1];
  const isWide = ({ cells }: CellRow) => cells.length >= width && !isRule(cells.join(' '));
  const titleRow = rows.find((row) => isWide(row) && (header || row.cells.every(looksLikeTitle)));
  const body = rows.filter((row) => holdsCount(row) && isWide(row) && row !== titleRow);
  // Titles stand above most of the counts.
  const isTitled =
    titleRow !== undefined &&
    2 * body.filter(({ line }) => line > titleRow.line).length > body.length;
  return { width, body, titleRow: isTitled ? titleRow : undefined };
}

export async function counts(text: Text, { column, header }: LayoutOptions): Promise<Reader> {
  const table: [value: unknown, count: number][] = [];
  const lines: number[] = [];
  const read: CellRow[] = [];
  const around = new DataBlock();
  for await (const some of (await cellRows(withPairsSplit(text))).all(around)) {
    for (const row of some) read.push(row);
    if (read.length > MOST_ROWS)
      throw new RangeError(`a table of counts has at most ${MOST_ROWS} rows`);
  }
  if (read.length === 0) throw new RangeError('it holds no counts');
  const rows = upright(read);
  const { width, body, titleRow } = outlineOf(rows, header);
  const titles = rows[0].keys ?? titleRow?.cells ?? [];
  const ofCounts = countColumn(titles, body, width, column);
  const ofValues = valueColumn(titles, width, ofCounts);

  const shape = {
    body: body.map(({ cells }) => cells),
    lastTitle: titleRow?.line ?? 0,
    titles: titleRow?.cells,
  };
  const block = new TableBlock(shape, {
    take(cells, line, batcher) {
      // Where spaces part the cells, a total without a label has only one.
      const [name, cell] =
        cells.length === 1 ? ['', cells[0]] : [cells[ofValues] ?? '', cells[ofCounts] ?? ''];
      const count = countIn(cell, line);
      if (isErrorValue(name))
        throw lineError(line, `"${name}" stands for an error, and is no category`);
      if (cells.length > width)
        throw lineError(
          line,
          `the row has ${counted(cells.length, 'cell')}, where the others have ${width}`,
        );
      table[batcher.count] = [
        name !== '' && Number.isFinite(Number(name)) ? Number(name) : name,
        count,
      ];
      lines[batcher.count] = line;
      batcher.add(count, line);
      return true;
    },
    isProse: (cells) =>
      !cells.some(isErrorValue) &&
      (cells.length !== width || cells.every(looksLikeTitle)) &&
      isProseAmongNumbers(cells.join(' ')),
    isValue: (cell, i) => i !== ofValues && !looksLikeTitle(cell.replace(/(times|x|×)$/i, '')),
  });
  for (const { line, reason } of around.linesRead(0).setAside) block.skip(line, reason);
  for (const { cells, line } of rows) block.row(cells, line, ' ');
  block.finish(true);
  table.length = block.batcher.count;
  const nameless = table.findIndex(([name]) => name === '');
  if (nameless >= 0)
    throw lineError(
      lines[nameless],
      'the count has no value beside it, and is not the sum of those above',
    );

  async function* batches() {
    yield { values: table, lines: Float64Array.from(lines) };
  }
  const label = titles[ofCounts] ? `"${titles[ofCounts]}"` : ofCounts + 1;
  const total = table.reduce((sum, [, count]) => sum + count, 0);
  return {
    ...readerOf({ batches: batches(), block }, () => total),
    description: `a table of ${counted(table.length, 'count')}${width > 2 ? `, those of column ${label}` : ''}`,
    holdsCounts: true,
  };
}

/** Whether the text looks like a tally: surely, if a title says so and its rows are too few to be judged as values. */
export async function tallyIn(text: Text): Promise<'surely' | 'perhaps' | undefined> {
  if (!text.isWhole || beginsAsJson(text.head)) return undefined;
  const { head } = await cellRows(withPairsSplit(text));
  if (head.filter(holdsCount).length < 2) return undefined;
  const { width, body, titleRow } = outlineOf(head);
  const areDistinct = (i: number) =>
    new Set(body.map(({ cells }) => cells[i])).size === body.length;
  if (width !== 2 || !(areDistinct(0) || areDistinct(1))) return undefined;
  const isTitled = titleRow?.cells.some((title) => COUNT_TITLE.test(title));
  if (body.length < FEWEST_JUDGED) return isTitled ? 'surely' : 'perhaps';
  return isTitled ? 'perhaps' : undefined;
}

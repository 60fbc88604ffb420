// CSV and its kin: one column, or several in turn.

import { lineError, type Reader } from '../batches.js';
import type { LayoutOptions } from '../layout-options.js';
import { looksLikeTitle, looksNumeric, type Spelling } from '../spelling/numerals.js';
import { anySpelling } from '../spelling/spellings.js';
import { statedSpelling } from '../spelling/symbols.js';
import { countsUp } from '../tables/columns.js';
import type { Row } from '../tables/csv.js';
import { type RowFormat, TableBlock } from '../tables/table-block.js';
import { chooseColumns } from '../tables/table-columns.js';
import {
  cellsIn,
  cellsOf,
  columnsAreAlike,
  DELIMITERS,
  isLikeData,
  numericColumns,
  shapeOf,
  type TableHead,
  tableHead,
  valuesInCell,
} from '../tables/table-head.js';
import { bodyOfNumbers } from '../text/body.js';
import { isUsualTitle } from '../text/labels.js';
import type { Text } from '../text/lines.js';
import { isProseAmongNumbers, readerOf } from '../text/scan.js';
import { FIT, type Format } from './format.js';
import { list, oneNumberALine } from './list.js';

/** Whether rows of several numbers are one list, wrapped, and not the columns of a table. */
function isWrappedList(head: TableHead, lines: string[]): boolean {
  const { rows, numeric, titles, delimiter } = head;
  const body = rows.slice(titles);
  const widthOf = ({ record }: Row) => record.filter((cell) => cell !== '').length;
  if (body.length < 3) return true;
  const width = widthOf(body[0]);
  const titleWidth = titles > 0 ? widthOf(rows[titles - 1]) : 0;
  if (titleWidth >= Math.max(2, width - 1) && delimiter !== ' ') return false;
  if (body.filter((row) => widthOf(row) !== width).length > 0.2 * body.length + 1) return true;
  const continued = lines.slice(0, -1).every((line) => line.endsWith(','));
  if (numeric.length < width || (delimiter !== ' ' && width < 4 && !continued)) return false;
  return titleWidth !== width && (body.length < 12 || columnsAreAlike(head, numeric, 0.3));
}

/** A cell may run over several lines. But if those lines are whole rows, two stray quotes have joined them. */
function checkQuotes(
  { lines = [], line }: Row,
  { delimiter, width }: TableHead,
  column: number,
): void {
  const isRow = (text: string) => {
    const cells = cellsOf(text.replaceAll('"', '').split(delimiter), delimiter, width);
    return (
      typeof cells !== 'string' &&
      cells.length >= width &&
      looksNumeric(cells[column + cells.length - width] ?? '')
    );
  };
  if (lines.filter(isRow).length < 2) return;
  throw lineError(
    line - lines.length + 1,
    `a stray quote joins the ${lines.length} rows from here to line ${line} into one`,
  );
}

/** How the chosen columns of a row are read. `endings` gets the first empty line of each that has ended. */
function rowFormat(
  head: TableHead,
  indexes: number[],
  spelling: Spelling,
  valuesOf: (cell: string) => string[],
  endings: number[],
): RowFormat {
  const { delimiter, width } = head;
  const beside = numericColumns(head.rows.slice(head.titles), width).filter(
    (i) => !indexes.includes(i),
  );
  const isProse = (cells: string[]) => {
    const own = indexes.map((index) => cells[index] ?? '');
    if (own.some((cell) => cell !== '' && !spelling.symbols && !looksLikeTitle(cell))) {
      return cells.length < width && isProseAmongNumbers(cells.join(' '));
    }
    if (!isLikeData(cells, width, beside)) return true;
    // With no other column of numbers, only the cell itself can tell.
    return (
      beside.length === 0 &&
      own.every((cell) => (spelling.symbols ? isUsualTitle(cell) : looksLikeTitle(cell)))
    );
  };
  return {
    isProse,
    isValue: (cell, column) =>
      indexes.includes(column) && (spelling.knows?.(cell) ?? !looksLikeTitle(cell)),
    take(cells, line, batcher) {
      // An extra cell may have pushed another value into the chosen column.
      if (cells.length > width && cells.some((cell, i) => i >= width && cell !== '')) {
        throw lineError(line, `the row has ${cells.length} cells, where the others have ${width}`);
      }
      const start = batcher.count;
      for (const index of indexes) {
        const cell = cells[index] ?? '';
        const isUnknown = cell === '' || (spelling.isOpen && !spelling.knows?.(cell));
        const mayBeProse =
          isUnknown &&
          batcher.count === start &&
          (start === 0 || !isLikeData(cells, width, beside));
        if (mayBeProse && isProse(cells)) {
          throw lineError(
            line,
            `"${cells.join(' ').trim().slice(0, 40)}" is not a row of the table`,
          );
        }
        // A column may end before the others, but not go on after a gap. Spaces cannot show which has ended.
        if (cell === '' && delimiter !== ' ') endings[index] ??= line;
        else if (endings[index]) throw lineError(endings[index], 'a value is missing');
        else for (const value of valuesOf(cell)) batcher.add(spelling.parse(value, line), line);
      }
      return batcher.count > start;
    },
  };
}

function tableReader(
  { chunks }: Text,
  head: TableHead,
  { column: wanted, expect }: LayoutOptions,
): Reader {
  const { delimiter, split, width } = head;
  const { indexes, label, remarks: choiceRemarks } = chooseColumns(head, wanted);
  const sample = indexes.flatMap((index) => cellsIn(head, index)).filter(Boolean);
  const holdsSeveral = 2 * sample.filter(valuesInCell).length > sample.length;
  const valuesOf = (cell: string) => (holdsSeveral && valuesInCell(cell)) || [cell];
  const spelling = statedSpelling(expect) ?? anySpelling(sample.flatMap(valuesOf));
  const endings: number[] = [];
  const block = new TableBlock(
    shapeOf(head),
    rowFormat(head, indexes, spelling, valuesOf, endings),
  );
  block.remarks.push(...choiceRemarks);
  // Under a first column of names, a row that begins with # may be one of them.
  const mayBeginWithHash =
    !numericColumns(head.rows, width).includes(0) &&
    (indexes[0] > 0 || spelling.symbols !== undefined);

  function take(row: Row): void {
    const { record, line } = row;
    const cells = cellsOf(record, delimiter, width);
    const isNamed =
      cells === 'comment' &&
      mayBeginWithHash &&
      record.length === width &&
      (block.rows > 0 || !/^#\s/.test(record[0]));
    if (typeof cells === 'string' && !isNamed) {
      block.skip(line, cells);
      return;
    }
    if (row.lines) checkQuotes(row, head, indexes[0]);
    block.row(typeof cells === 'string' ? record : cells, line, delimiter);
  }

  async function* batches() {
    for await (const some of split.all(chunks)) {
      some.forEach(take);
      yield* block.batcher.take();
    }
    const last = block.finish();
    block.remarks.push(
      ...endings.flatMap((line, i) => `Column ${i + 1} is empty from line ${line} on.`),
    );
    yield* last;
  }
  const several = holdsSeveral ? ', with several values in a cell' : '';
  return {
    ...readerOf(
      { batches: batches(), block },
      () => block.batcher.count / (spelling.valuesPerWord ?? 1),
    ),
    description: `${label} of a table split at ${DELIMITERS[delimiter]}${spelling.description}${several}`,
    range: spelling.range,
    symbols: spelling.symbols,
  };
}

export const table: Format<Text> = {
  names: ['csv'],
  columns: 'several',
  async fit(text, options) {
    const { column, header } = options;
    if (column !== undefined) return list.fit(text, options) === FIT.none ? FIT.shape : FIT.none;
    const { lines } = bodyOfNumbers(text, header);
    const areBareIndexes = countsUp(lines.map((line) => Number(/^\d+(?=[,;]+$)/.exec(line)?.[0])));
    if (oneNumberALine(lines) && !areBareIndexes) return FIT.none;
    const head = await tableHead(text.head, options, statedSpelling(options.expect)?.symbols);
    if (isWrappedList(head, lines)) return FIT.none;
    // Titles above each column of its own, or an index, say more than the alphabet of the cells does.
    const hasTitles =
      head.titles > 0 && head.width > 1 && head.rows[head.titles - 1].record.length === head.width;
    return hasTitles && head.numeric.length > 0 ? FIT.pattern : FIT.shape;
  },
  open: async (text, options) =>
    tableReader(
      text,
      await tableHead(text.head, options, statedSpelling(options.expect)?.symbols),
      options,
    ),
};

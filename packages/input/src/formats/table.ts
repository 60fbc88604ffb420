// CSV and its kin: one column, or several in turn.
import { Batcher, lineError, type Reader } from '../batches.js';
import type { LayoutOptions } from '../layout-options.js';
import { looksNumeric } from '../spelling/numerals.js';
import { anySpelling } from '../spelling/spellings.js';
import { statedSpelling } from '../spelling/symbols.js';
import { countsUp } from '../tables/columns.js';
import type { Row } from '../tables/csv.js';
import { chooseColumns } from '../tables/table-columns.js';
import {
  cellsIn,
  cellsOf,
  columnsAreAlike,
  DELIMITERS,
  type TableHead,
  tableHead,
  valuesInCell,
} from '../tables/table-head.js';
import { bodyOfNumbers } from '../text/body.js';
import { SkippedLines, type Text, titleRemark } from '../text/lines.js';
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

function tableReader(
  { chunks, blankedLines }: Text,
  head: TableHead,
  { column: wanted, expect }: LayoutOptions,
): Reader {
  const { delimiter, split, rows, titles, width } = head;
  const { indexes, label, remarks: choiceRemarks } = chooseColumns(head, wanted);
  const sample = indexes.flatMap((index) => cellsIn(head, index)).filter(Boolean);
  const holdsSeveral = 2 * sample.filter(valuesInCell).length > sample.length;
  const valuesOf = (cell: string) => (holdsSeveral && valuesInCell(cell)) || [cell];
  const spelling = statedSpelling(expect) ?? anySpelling(sample.flatMap(valuesOf));
  const firstLine = titles > 0 ? rows[titles - 1].line + 1 : 0;
  const titleLines = rows.slice(0, titles).map(({ line }) => line);
  const remarks = [
    ...titleRemark(rows.slice(0, titles).map(({ record }) => record.join(' '))),
    ...choiceRemarks,
  ];
  const batcher = new Batcher();
  const skipped = new SkippedLines(blankedLines);
  /** For each column that has ended: its first empty line. */
  const endings: number[] = [];

  function take(row: Row): void {
    const { record, line } = row;
    const cells = cellsOf(record, delimiter, width);
    if (typeof cells === 'string') skipped[cells]++;
    else if (line < firstLine && !titleLines.includes(line)) skipped.comments++;
    if (typeof cells === 'string' || line < firstLine) return;
    if (row.lines) checkQuotes(row, head, indexes[0]);
    // An extra cell may have pushed another value into the chosen column.
    if (cells.some((cell, i) => i >= width && cell !== '')) {
      throw lineError(line, `the row has ${cells.length} cells, where the others have ${width}`);
    }
    for (const index of indexes) {
      const cell = cells[index] ?? '';
      // A column may end before the others, but not go on after a gap. Spaces cannot show which has ended.
      if (cell === '' && delimiter !== ' ') endings[index] ??= line;
      else if (endings[index]) throw lineError(endings[index], 'a value is missing');
      else for (const value of valuesOf(cell)) batcher.add(spelling.parse(value, line), line);
    }
  }

  async function* batches() {
    for await (const some of split.all(chunks)) {
      some.forEach(take);
      yield* batcher.take();
    }
    remarks.push(
      ...skipped.remarks,
      ...endings.flatMap((line, i) => `Column ${i + 1} is empty from line ${line} on.`),
    );
    yield* batcher.finish();
  }
  const several = holdsSeveral ? ', with several values in a cell' : '';
  return {
    batches: batches(),
    description: `${label} of a table split at ${DELIMITERS[delimiter]}${spelling.description}${several}`,
    range: spelling.range,
    symbols: spelling.symbols,
    remarks,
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
    const head = await tableHead(text.head, header, statedSpelling(options.expect)?.symbols);
    if (isWrappedList(head, lines)) return FIT.none;
    // Titles above each column of its own, or an index, say more than the alphabet of the cells does.
    const hasTitles =
      head.titles > 0 && head.width > 1 && head.rows[head.titles - 1].record.length === head.width;
    return hasTitles && head.numeric.length > 0 ? FIT.pattern : FIT.shape;
  },
  open: async (text, options) =>
    tableReader(
      text,
      await tableHead(text.head, options.header, statedSpelling(options.expect)?.symbols),
      options,
    ),
};

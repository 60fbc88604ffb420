import { OptionError } from '@prng/core';
import { Batcher, lineError, type Reader } from './batches.js';
import { type Row, type RowSplitter, rowSplitter } from './csv.js';
import { isComment, type Text, titleRemark } from './lines.js';
import { looksLikeTitle, looksNumeric, spellingOf } from './numerals.js';

const DELIMITERS = { '\t': 'tabs', ';': 'semicolons', '|': 'bars', ',': 'commas', ' ': 'spaces' };
type Delimiter = keyof typeof DELIMITERS;

/** The first rows of a table. */
export interface TableHead {
  delimiter: Delimiter;
  split: RowSplitter;
  rows: Row[];
  /** The columns, from 0, that mostly hold numbers. */
  numeric: number[];
  /** How many rows come before the data. */
  titles: number;
}

/** The cells of a row; none for a comment, a row of empty cells or a spreadsheet's "sep=" line. */
function cellsOf(record: string[], delimiter: Delimiter): string[] {
  const cells = delimiter === ' ' ? record.filter((cell) => cell !== '') : record;
  // A lone # is the usual title of a column of row numbers.
  const ignored =
    (isComment(cells[0] ?? '') && (cells[0] !== '#' || delimiter === ' ')) ||
    /^sep=.?$/.test(cells[0]);
  return ignored || cells.every((cell) => cell === '') ? [] : cells;
}

/** Splits the first lines at the delimiter that most of them have. */
export async function tableHead(head: string[], header = false): Promise<TableHead> {
  const lines = head.slice(0, 500);
  const unquoted = lines
    .filter((line) => /\d/.test(line))
    .map((line) => line.replace(/"[^"]*"/g, '0').trim());
  const splits = (mark: string) =>
    2 * unquoted.filter((line) => line.includes(mark)).length > unquoted.length;
  const delimiter = (Object.keys(DELIMITERS) as Delimiter[]).find(splits) ?? ',';
  const split = await rowSplitter(delimiter);
  const rows = split
    .lenient(lines)
    .map(({ record, line }) => ({ record: cellsOf(record, delimiter), line }))
    .filter(({ record }) => record.length > 0);
  const width = Math.max(0, ...rows.map(({ record }) => record.length));
  const numeric = Array.from({ length: width }, (_, i) => i).filter(
    (i) => 2 * rows.filter(({ record }) => looksNumeric(record[i] ?? '')).length >= rows.length,
  );
  return { delimiter, split, rows, numeric, titles: countTitles(rows, numeric, header) };
}

/** Captions may stand above the row of titles. Below it, a row with any number in it is data. */
function countTitles(rows: Row[], numeric: number[], header: boolean): number {
  let headed = false;
  const firstData = rows.findIndex(({ record }, at) => {
    const worded = !record.some(looksNumeric) && record.some(looksLikeTitle);
    if (headed) return !worded || numeric.length < 2;
    // The title above an index is often empty.
    const marked = at === 0 && (header || (record[0] === '' && numeric[0] === 0));
    const isTitle = worded || marked || numeric.some((i) => looksLikeTitle(record[i] ?? ''));
    headed =
      isTitle &&
      record.length >= rows[rows.length >> 1].record.length &&
      numeric.every((i) => i === 0 || record[i]);
    return !isTitle;
  });
  return Math.max(0, firstData);
}

function chooseColumn(
  { rows, numeric, titles }: TableHead,
  wanted?: string,
): { index: number; label: string } {
  const titleRows = rows.slice(0, titles).map(({ record }) => record);
  const names = titleRows.reduce((widest, row) => (row.length >= widest.length ? row : widest), []);
  const labelOf = (index: number) => (names[index] ? `"${names[index]}"` : String(index + 1));
  const same = (cell: string) =>
    cell.normalize().toLowerCase() === wanted?.trim().normalize().toLowerCase();
  const named = titleRows.flatMap((row) => row.flatMap((cell, i) => (same(cell) ? [i] : [])));
  if (new Set(named).size > 1)
    throw new OptionError(
      (spell) => `several columns are called "${wanted}": give its number with ${spell('column')}`,
    );
  const numbered =
    /^[1-9]\d*$/.test(wanted ?? '') && rows.some(({ record }) => record.length >= Number(wanted));
  const onlyOne = wanted === undefined && numeric.length === 1 ? numeric[0] : undefined;
  const index = onlyOne ?? named[0] ?? (numbered ? Number(wanted) - 1 : undefined);
  if (index !== undefined) return { index, label: labelOf(index) };
  if (numeric.length === 0) throw new RangeError('no column holds numbers');
  const problem =
    wanted === undefined ? 'several columns hold numbers' : `there is no column "${wanted}"`;
  const choices = numeric.slice(0, 12).map(labelOf).join(' or ');
  throw new OptionError((spell) => {
    const otherwise =
      wanted === undefined ? `, or read all in turn with ${spell('inputFormat', 'list')}` : '';
    return `${problem}: choose ${choices} with ${spell('column')}${otherwise}`;
  });
}

/** One column of a CSV or TSV file. */
export function tableReader({ chunks }: Text, head: TableHead, wanted?: string): Reader {
  const { delimiter, split, rows, titles } = head;
  const { index, label } = chooseColumn(head, wanted);
  const data = rows.slice(titles);
  const spelling = spellingOf(data.map(({ record }) => record[index] ?? ''));
  const widths = data.map(({ record }) => record.length).sort((a, b) => a - b);
  const usualWidth = widths[widths.length >> 1];
  const lastTitleLine = rows[titles - 1]?.line ?? 0;

  async function* batches() {
    const batcher = new Batcher();
    for await (const some of split.all(chunks)) {
      for (const { record, line } of some) {
        const cells = cellsOf(record, delimiter);
        if (line <= lastTitleLine || cells.length === 0) continue;
        // An extra cell may have pushed another value into the chosen column.
        if (cells.some((cell, i) => i >= usualWidth && cell !== '')) {
          throw lineError(
            line,
            `the row has ${cells.length} cells, where the others have ${usualWidth}`,
          );
        }
        batcher.add(spelling.parse(cells[index] ?? '', line), line);
      }
      yield* batcher.take();
    }
    yield* batcher.finish();
  }
  return {
    batches: batches(),
    description: `column ${label} of a table split at ${DELIMITERS[delimiter]}${spelling.description}`,
    remarks: titleRemark(rows.slice(0, titles).map(({ record }) => record.join(' '))),
  };
}

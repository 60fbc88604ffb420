// Tells from its first lines how a text holds its numbers.
import { OptionError } from '@prng/core';
import type { Reader } from './batches.js';
import { jsonReader } from './json.js';
import { isBlank, type Text } from './lines.js';
import { bitsReader, dieharderReader, listReader } from './lists.js';
import { looksLikeTitle } from './numerals.js';
import { type TableHead, tableHead, tableReader } from './table.js';

/** What the contents cannot always tell. */
export interface LayoutOptions {
  /** Overrides the format. */
  inputFormat?: string;
  /** A table's column, by title or from 1, or the key of a list in JSON. */
  column?: string;
  /** The first row holds titles, even if they are numbers. */
  header?: boolean;
}

/** Such as "value", "run 7" or "1000 throws"; a number followed by one stray word among others is not. */
function isTitleLine(line: string): boolean {
  const words = line
    .trim()
    .split(/[\s,;|]+/)
    .filter((word) => word !== '');
  return (
    looksLikeTitle(words[0]) ||
    2 * words.filter((word) => /\p{L}{2}/u.test(word) && looksLikeTitle(word)).length >=
      words.length
  );
}

/** The number of lines before the data. With no data in sight, the first line is reported as bad. */
function linesBeforeData(head: string[], header?: boolean): number {
  const first = head.findIndex((line) => !isBlank(line));
  return Math.max(
    0,
    head.findIndex((line, at) => !isBlank(line) && !isTitleLine(line) && !(header && at === first)),
  );
}

const WITH_THOUSANDS = /^"?-?[1-9]\d{0,2}([,.'’\s]\d{3})*"?$|^0$/;
const FRACTION_WITH_COMMA = /^"?-?(0(,\d+)?|1(,0+)?|\d,\d+e-\d+)"?$/i;
const ONE_CELL = /^("[^"]*"|[^\s,;|]+)[,;\t]*$/;

/** Whether nearly every line is one number, even if it holds commas or spaces. */
function oneNumberALine(data: string[]): boolean {
  const mostly = (pattern: RegExp) =>
    data.filter((line) => pattern.test(line)).length > 0.95 * data.length;
  const some = (pattern: RegExp) => data.some((line) => pattern.test(line));
  // A group with a leading zero is not a number of its own.
  const grouped = mostly(WITH_THOUSANDS) && some(/\d[,'’\s]0\d\d/);
  return (
    data.length > 1 &&
    (mostly(ONE_CELL) || grouped || (mostly(FRACTION_WITH_COMMA) && some(/,\d\d/)))
  );
}

/** Whether no column counts up, as an index does, or keeps to a range of its own. */
function columnsAreAlike(columns: number[][]): boolean {
  const spanOf = (values: number[]) =>
    values.reduce((a, b) => Math.max(a, b), -Infinity) -
    values.reduce((a, b) => Math.min(a, b), Infinity);
  const whole = spanOf(columns.flat());
  return columns.every(
    (values) => spanOf(values) >= 0.3 * whole && values.some((value, i) => value <= values[i - 1]),
  );
}

/** Whether rows of several numbers are one list, wrapped, and not the columns of a table. */
function isWrappedList({ rows, numeric, titles, delimiter }: TableHead, data: string[]): boolean {
  const body = rows.slice(titles);
  const widthOf = ({ record }: { record: string[] }) => record.filter((cell) => cell !== '').length;
  if (body.length < 3) return true;
  const width = widthOf(body[0]);
  if (titles > 0 && widthOf(rows[titles - 1]) >= Math.max(2, width - 1) && delimiter !== ' ')
    return false;
  if (body.filter((row) => widthOf(row) !== width).length > 0.2 * body.length + 1) return true;
  const continued = data.slice(0, -1).every((line) => line.endsWith(','));
  if (numeric.length < width || (delimiter !== ' ' && width < 4 && !continued)) return false;
  if (titles > 0 && widthOf(rows[titles - 1]) === width) return false;
  return (
    body.length < 12 ||
    columnsAreAlike(
      numeric.map((i) => body.map(({ record }) => Number(record[i])).filter(Number.isFinite)),
    )
  );
}

function looksLikeBits(data: string[]): boolean {
  const all = data.join('');
  return (
    all.replace(/[01\s]/g, '').length <= all.length / 100 &&
    data.some((line) => /^[01]{2}/.test(line))
  );
}

export async function textReader(
  text: Text,
  { inputFormat, column, header }: LayoutOptions,
): Promise<Reader> {
  const { head } = text;
  const skipped = linesBeforeData(head, header);
  const data = head
    .slice(skipped)
    .filter((line) => !isBlank(line))
    .map((line) => line.trim());
  const firstLine = head.find((line) => !isBlank(line)) ?? '';
  const is = (format: string, seen: boolean) => (inputFormat ? inputFormat === format : seen);

  if (is('json', /^\s*[[{]/.test(firstLine))) return jsonReader(text, column);
  if (column !== undefined && inputFormat && inputFormat !== 'csv')
    throw new OptionError(
      (spell) => `${spell('column')} does not apply to the format ${inputFormat}`,
    );
  if (is('dieharder', /^\s*(type|count|numbit):/.test(firstLine))) return dieharderReader(text);
  if (is('bits', column === undefined && looksLikeBits(data))) return bitsReader(text, skipped);

  const single = oneNumberALine(data);
  const titles = head
    .slice(0, skipped)
    .map((line) => line.replace(/^[\s"]+|[\s",;]+$/g, '').toLowerCase());
  const onlyColumn =
    single && (column === undefined || column === '1' || titles.includes(column.toLowerCase()));
  if (is('list', onlyColumn || data.length === 0)) return listReader(text, skipped, single);
  const table = await tableHead(head, header);
  if (is('csv', column !== undefined || !isWrappedList(table, data)))
    return tableReader(text, table, column);
  const reader = listReader(text, skipped, false);
  return {
    ...reader,
    description: `${reader.description}${data.length > 1 ? ', row by row' : ''}`,
  };
}

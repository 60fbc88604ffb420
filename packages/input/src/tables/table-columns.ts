// Which columns of a table to read.
import { OptionError } from '@prng/core';
import { otherSpelling } from '../spelling/spellings.js';
import { countsUp, rangeOfColumns } from './columns.js';
import { cellsIn, columnsAreAlike, type TableHead } from './table-head.js';

export interface Choice {
  /** From 0. */
  indexes: number[];
  label: string;
  /** What was left out without being asked. */
  remarks: string[];
}

/** Each row of titles, with its cells above their columns. R writes no title above the row names. */
function titleRowsOf({ rows, titles, width }: TableHead): {
  titleRows: string[][];
  hasRowNames: boolean;
} {
  const titleRows = rows.slice(0, titles).map(({ record }) => record);
  const last = titleRows.at(-1);
  const firstCells = rows.slice(titles).map(({ record }) => record[0]);
  const areNames = countsUp(firstCells.map(Number)) || rows[titles]?.quotesFirstCell === true;
  const hasRowNames =
    last?.length === width - 1 && areNames && new Set(firstCells).size === firstCells.length;
  return {
    titleRows: hasRowNames ? [...titleRows.slice(0, -1), ['', ...last]] : titleRows,
    hasRowNames,
  };
}

/** The columns that could be meant: numbers before symbols, and an index only if there is nothing else. */
function candidatesIn(head: TableHead, isIndex: (column: number) => boolean): number[] {
  const all = Array.from({ length: head.width }, (_, column) => column);
  const kinds = [
    head.numeric.filter((column) => !isIndex(column)),
    all.filter((column) => !isIndex(column) && otherSpelling(cellsIn(head, column))),
    head.numeric,
  ];
  return kinds.find((kind) => kind.length > 0) ?? [];
}

export function chooseColumns(head: TableHead, wanted?: string): Choice {
  const { titleRows, hasRowNames } = titleRowsOf(head);
  // Of several rows of titles, the one that tells the columns apart best names them.
  const variety = (row: string[]) => new Set(row.filter(Boolean)).size;
  const names = titleRows.reduce((best, row) => (variety(row) > variety(best) ? row : best), []);
  const plain = (title: string) => title.trim().normalize().toLowerCase();
  const isWanted = (title?: string) => title && plain(title) === plain(wanted ?? '');
  const labelOf = (index: number) => {
    const title = titleRows.map((row) => row[index]).find(isWanted) ?? names[index];
    return title ? `"${title}"` : String(index + 1);
  };
  const indexOf = (name: string) => {
    const named = new Set(
      titleRows.flatMap((row) =>
        row.flatMap((cell, i) => (plain(cell) === plain(name) ? [i] : [])),
      ),
    );
    if (named.size > 1) {
      throw new OptionError(
        (spell) => `several columns are called "${name}": give its number with ${spell('column')}`,
      );
    }
    const isNumber = /^[1-9]\d*$/.test(name) && Number(name) <= head.width;
    return [...named][0] ?? (isNumber ? Number(name) - 1 : -1);
  };

  const isIndex = (column: number) =>
    (hasRowNames && column === 0) || countsUp(cellsIn(head, column).map(Number));
  const candidates = candidatesIn(head, isIndex);
  if (wanted !== undefined) {
    const indexes = indexOf(wanted) >= 0 ? [indexOf(wanted)] : rangeOfColumns(wanted, indexOf);
    const label = `column${indexes?.length === 1 ? '' : 's'} ${indexes?.map(labelOf).join(', ')}`;
    if (indexes) return { indexes, label, remarks: [] };
  } else if (candidates.length === 1) {
    const empty = names.findIndex((title, i) => title && !cellsIn(head, i).some(Boolean));
    if (empty >= 0 && isIndex(candidates[0])) {
      throw new RangeError(
        `column ${labelOf(empty)} is empty, and column ${labelOf(candidates[0])} only counts the rows`,
      );
    }
    const remarks = head.numeric
      .filter((column) => column !== candidates[0])
      .map(
        (column) => `Column ${labelOf(column)} only counts or names the rows, and is not tested.`,
      );
    return { indexes: candidates, label: `column ${labelOf(candidates[0])}`, remarks };
  }

  if (candidates.length === 0) throw new RangeError('no column holds numbers');
  const problem =
    wanted === undefined ? 'several columns hold numbers' : `there is no column "${wanted}"`;
  const choices = candidates.slice(0, 12).map(labelOf).join(' or ');
  // Reading them together is offered only if it is sure to make sense.
  const together = columnsAreAlike(head, candidates, 0.9) && candidates.map((index) => index + 1);
  const isRun = together && together[together.length - 1] - together[0] === together.length - 1;
  throw new OptionError((spell) => {
    const all = together && (isRun ? `${together[0]}-${together.at(-1)}` : together.join(','));
    const otherwise =
      all && candidates.length > 1 ? `, or read them all in turn with ${spell('column', all)}` : '';
    return `${problem}: choose ${choices} with ${spell('column')}${otherwise}`;
  });
}

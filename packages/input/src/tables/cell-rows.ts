// Any text as rows of cells, for what is read a row at a time: shuffles, and tables of counts.

import { unquoted } from '../spelling/symbols.js';
import type { DataBlock } from '../text/data-block.js';
import type { Text } from '../text/lines.js';
import type { Row } from './csv.js';
import { jsonAlone } from './json-alone.js';
import { beginsAsJson, type Container, JsonScanner } from './json-scanner.js';
import { cellsOf, tableHead } from './table-head.js';

export interface CellRow {
  cells: string[];
  line: number;
  /** In a JSON object: the key of each cell. */
  keys?: string[];
}

export interface CellRows {
  head: CellRow[];
  /** All of them, from the first, some at a time. Empty lines and comments go to the block. */
  all(block: DataBlock): AsyncIterable<CellRow[]>;
}

/** A row is an array or an object that holds plain values. */
async function* jsonRows(
  chunks: Iterable<string> | AsyncIterable<string>,
  isWhole: boolean,
): AsyncGenerator<CellRow[]> {
  const rows: CellRow[] = [];
  const open = new Map<Container, CellRow>();
  const scanner: JsonScanner = new JsonScanner({
    leaf(text, _path, parent, line) {
      const row = open.get(parent) ?? {
        cells: [],
        line,
        keys: parent.closer === '}' ? [] : undefined,
      };
      open.set(parent, row);
      row.cells.push(text);
      row.keys?.push(scanner.lastKey);
    },
    close(container) {
      const row = open.get(container);
      if (row && row.cells.length === container.count) rows.push(row);
      open.delete(container);
    },
  });
  for await (const chunk of chunks) {
    scanner.push(chunk);
    yield rows.splice(0);
  }
  if (isWhole) scanner.finish();
  yield rows;
}

export async function cellRows(text: Text): Promise<CellRows> {
  if (beginsAsJson(text.head)) {
    const head: CellRow[] = [];
    // The head's last token may be cut short, and is left unread.
    const start = text.head.join('\n') + (text.isWhole ? '\n\n' : '');
    for await (const rows of jsonRows([start], false)) head.push(...rows);
    return { head, all: (block) => jsonRows(jsonAlone(text, block), true) };
  }
  const { split, delimiter, width, rows } = await tableHead(text.head);
  const rowsOf = (some: Row[], block?: DataBlock) =>
    some.flatMap(({ record, line }) => {
      const cells = cellsOf(record, delimiter, width);
      if (typeof cells === 'string') {
        block?.skip(line, cells);
        return [];
      }
      // A table in Markdown has a bar before its first cell.
      const inner = delimiter === '|' && cells[0] === '' ? cells.slice(1) : [...cells];
      while (inner.at(-1) === '') inner.pop();
      return [{ cells: inner.map(unquoted), line }];
    });
  async function* all(block: DataBlock) {
    for await (const some of split.all(text.chunks)) yield rowsOf(some, block);
  }
  return { head: rowsOf(rows), all };
}

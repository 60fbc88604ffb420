// Splits a table's text into rows, a piece at a time.
import { lineError } from '../batches.js';

export interface Row {
  record: string[];
  /** The line on which it ends, from 1. */
  line: number;
  /** Its lines, if a quoted cell runs over several. */
  lines?: string[];
  quotesFirstCell: boolean;
}

export interface RowSplitter {
  /** The rows of these first lines, as far as they can be made out. */
  lenient(lines: string[]): Row[];
  /** All rows, some at a time. Throws if a quote is never closed. */
  all(chunks: AsyncIterable<string>): AsyncGenerator<Row[]>;
}

/** A row that runs on beyond this has lost its closing quote, or its line ends. */
const LONGEST_ROW = 2 ** 20;

export async function rowSplitter(delimiter: string): Promise<RowSplitter> {
  // This build needs nothing of Node.
  const { parse } = await import('csv-parse/browser/esm/sync');
  const trim = delimiter !== ' ';
  const settings = { delimiter, record_delimiter: '\n', trim, relax_quotes: true };

  /** `undefined` if a quoted cell is still open at the end of the text. */
  const cellsOf = (text: string, line: number): string[] | undefined => {
    const cells = text.split(delimiter).map((cell) => (trim ? cell.trim() : cell));
    if (!text.includes('"')) return cells;
    // The parser is slow to start, and most rows have only quotes around whole, simple cells.
    if (cells.every((cell) => /^("[^"]+"|[^"]*)$/.test(cell))) {
      return cells.map((cell) => cell.replaceAll('"', ''));
    }
    try {
      return parse(text, settings)[0];
    } catch (error) {
      if ((error as { code?: string }).code === 'CSV_QUOTE_NOT_CLOSED') return undefined;
      throw lineError(line, 'a quote is stray, or a quoted cell is followed by other text');
    }
  };

  /** Takes lines in turn, and gives a row whenever one is complete. */
  const newReader = () => {
    let line = 0;
    let open: { text: string; line: number } | undefined;
    const unclosed = () => open && lineError(open.line, 'a quote is opened and never closed');
    const take = (next: string): Row[] => {
      line++;
      const text = open ? `${open.text}\n${next}` : next;
      // Quotes in pairs stand for quotes, and close nothing.
      const staysOpen = open && next.split('"').length % 2 === 1;
      const record = staysOpen ? undefined : cellsOf(text, open?.line ?? line);
      const lines = record && open ? text.split('\n') : undefined;
      open = record ? undefined : { text, line: open?.line ?? line };
      if (text.length > LONGEST_ROW) throw unclosed() ?? lineError(line, 'the row is too long');
      return record ? [{ record, line, lines, quotesFirstCell: text.startsWith('"') }] : [];
    };
    return { take, unclosed };
  };

  return {
    lenient(lines) {
      const { take } = newReader();
      const rows: Row[] = [];
      try {
        for (const line of lines) rows.push(...take(line));
      } catch {
        // The text may be no table at all. If it is one, reading it will point the fault out.
      }
      return rows;
    },
    async *all(chunks) {
      const { take, unclosed } = newReader();
      let rest = '';
      for await (const chunk of chunks) {
        const lines = (rest + chunk).split('\n');
        rest = lines.pop() as string;
        yield lines.flatMap(take);
        if (rest.length > LONGEST_ROW) take(rest);
      }
      if (rest !== '') yield take(rest);
      if (unclosed()) throw unclosed();
    },
  };
}

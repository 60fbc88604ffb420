// A sheet of an .xlsx workbook, as the text of a table.
import { OptionError } from '@prng/core';
import type { Peeked } from '../bytes/head.js';

/** A workbook is held whole. This much is a million rows of six numbers, and is read within 1 GB. */
const MOST_UNPACKED = 256 * 2 ** 20;

const tooLarge = () =>
  new RangeError(
    `the workbook unpacks to more than ${MOST_UNPACKED / 2 ** 20} MiB: save the sheet as CSV`,
  );

async function bytesOf({ chunks }: Peeked): Promise<Uint8Array<ArrayBuffer>> {
  const pieces: Uint8Array<ArrayBuffer>[] = [];
  let length = 0;
  for await (const chunk of chunks) {
    length += chunk.length;
    if (length > MOST_UNPACKED) throw tooLarge();
    pieces.push(new Uint8Array(chunk));
  }
  return new Uint8Array(await new Blob(pieces).arrayBuffer());
}

/** Reads only the archive's directory. No part is later unpacked past the size that this states. */
async function isWorkbook(bytes: Uint8Array): Promise<boolean> {
  const { unzipSync } = await import('fflate');
  const parts: { name: string; originalSize: number }[] = [];
  try {
    unzipSync(bytes, { filter: (part) => parts.push(part) < 0 });
  } catch {
    return false;
  }
  if (!parts.some(({ name }) => name === 'xl/workbook.xml')) return false;
  const unpacked = parts
    .filter(({ name }) => /\.(xml|rels)$/.test(name))
    .reduce((sum, part) => sum + part.originalSize, 0);
  if (unpacked > MOST_UNPACKED) throw tooLarge();
  return true;
}

interface Sheet {
  sheet: string;
  data: unknown[][];
}

function chosenSheet(sheets: Sheet[], wanted?: string): Sheet {
  const filled = sheets.filter(({ data }) => data.length > 0);
  const named = sheets.find(({ sheet }) => sheet.toLowerCase() === wanted?.toLowerCase());
  const chosen =
    wanted === undefined ? filled.length === 1 && filled[0] : (named ?? sheets[Number(wanted) - 1]);
  if (filled.length === 0 || (chosen && chosen.data.length === 0))
    throw new RangeError('the sheet is empty');
  if (chosen) return chosen;
  const problem =
    wanted === undefined ? 'the workbook has several sheets' : `there is no sheet "${wanted}"`;
  throw new OptionError(
    (spell) =>
      `${problem}: choose ${filled.map(({ sheet }) => `"${sheet}"`).join(' or ')} with ${spell('sheet')}`,
  );
}

/** A date is written so that nothing takes it for a number. */
function cellText(cell: unknown): string {
  if (cell instanceof Date) return Number.isNaN(cell.getTime()) ? 'date' : cell.toISOString();
  const text = String(cell ?? '').replace(/\s+/g, ' ');
  return text.includes('"') ? `"${text.replaceAll('"', '""')}"` : text;
}

const ROWS_AT_A_TIME = 4096;

function* linesOf(rows: unknown[][]): Generator<Uint8Array> {
  for (let at = 0; at < rows.length; at += ROWS_AT_A_TIME) {
    const lines = rows
      .slice(at, at + ROWS_AT_A_TIME)
      .map((row) => `${row.map(cellText).join('\t')}\n`);
    yield new TextEncoder().encode(lines.join(''));
  }
}

/** A line for each row, with tabs between its cells. `undefined` if the archive is no workbook. */
export async function sheetText(
  file: Peeked,
  wanted?: string,
): Promise<{ name: string; text: Iterable<Uint8Array> } | undefined> {
  const bytes = await bytesOf(file);
  if (!(await isWorkbook(bytes))) return undefined;
  const { default: readSheets } = await import('read-excel-file/universal');
  const sheets = await readSheets(bytes.buffer).catch((error: Error) => {
    throw new RangeError(`the workbook is damaged: ${error.message}`);
  });
  const { sheet, data } = chosenSheet(sheets, wanted);
  return { name: sheet, text: linesOf(data) };
}

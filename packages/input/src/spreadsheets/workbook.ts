// A sheet of an .xlsx workbook, as the text of a table.
import { OptionError } from '@prng/core';
import type { UnzipFileInfo } from 'fflate';
import type { Peeked } from '../bytes/head.js';

const MOST_UNPACKED = 512 * 2 ** 20;
/** Only sheets are streamed. The other parts, the text of all cells among them, are held as trees. */
const MOST_HELD = 48 * 2 ** 20;

const tooLarge = (part = 'the workbook', limit = MOST_UNPACKED) =>
  new RangeError(`${part} unpacks to more than ${limit / 2 ** 20} MiB: save the sheet as CSV`);

const damaged = (problem: string) => new RangeError(`the workbook is damaged: ${problem}`);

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

/** Throws if it is one, but too large by the sizes in its directory. No part is later unpacked past those. */
async function isWorkbook(bytes: Uint8Array): Promise<boolean> {
  const { unzipSync } = await import('fflate');
  const parts: UnzipFileInfo[] = [];
  try {
    unzipSync(bytes, {
      filter(part) {
        parts.push(part);
        return false;
      },
    });
  } catch {
    return false;
  }
  if (!parts.some(({ name }) => name === 'xl/workbook.xml')) return false;
  const sizeOf = (pattern: RegExp) =>
    parts.reduce((sum, { name, originalSize }) => sum + (pattern.test(name) ? originalSize : 0), 0);
  if (sizeOf(/./) > MOST_UNPACKED) throw tooLarge();
  if (sizeOf(/^xl\/[^/]*\.xml$/) > MOST_HELD) throw tooLarge("the workbook's text", MOST_HELD);
  return true;
}

const OUTLINE = /^(\[Content_Types\]\.xml|_rels\/\.rels|xl\/workbook\.xml)$/;

async function sheetNames(bytes: Uint8Array): Promise<string[]> {
  const { readXlsx } = await import('hucre/xlsx');
  const { unzipSync, zipSync } = await import('fflate');
  const names: string[] = [];
  const noteName = ({ name }: { name: string }) => {
    names.push(name);
    return false;
  };
  try {
    // The library would parse the text of all cells, only to list the sheets.
    const outline = unzipSync(bytes, { filter: ({ name }) => OUTLINE.test(name) });
    await readXlsx(zipSync(outline, { level: 0 }), { sheets: noteName });
  } catch (error) {
    throw damaged((error as Error).message);
  }
  return names;
}

async function* rowsOf(bytes: Uint8Array, sheet: string) {
  const { streamXlsxRows } = await import('hucre/xlsx');
  try {
    yield* streamXlsxRows(bytes, { sheet });
  } catch (error) {
    throw damaged((error as Error).message);
  }
}

async function isFilled(bytes: Uint8Array, sheet: string): Promise<boolean> {
  for await (const { values } of rowsOf(bytes, sheet)) {
    if (values.some((cell) => cell !== null)) return true;
  }
  return false;
}

async function chosenSheet(bytes: Uint8Array, wanted?: string): Promise<string> {
  const names = await sheetNames(bytes);
  const named =
    names.find((name) => name.toLowerCase() === wanted?.toLowerCase()) ?? names[Number(wanted) - 1];
  if (named !== undefined) return named;
  if (wanted === undefined && names.length === 1) return names[0];
  const filled: string[] = [];
  for (const name of names) if (await isFilled(bytes, name)) filled.push(name);
  if (filled.length === 0) throw new RangeError('the workbook is empty');
  if (wanted === undefined && filled.length === 1) return filled[0];
  const problem =
    wanted === undefined ? 'the workbook has several sheets' : `there is no sheet "${wanted}"`;
  const choices = filled.map((name) => `"${name}"`).join(' or ');
  throw new OptionError((spell) => `${problem}: choose ${choices} with ${spell('sheet')}`);
}

/** A date is written so that nothing takes it for a number. */
function cellText(cell: unknown): string {
  if (cell instanceof Date) return Number.isNaN(cell.getTime()) ? 'date' : cell.toISOString();
  const text = String(cell ?? '').replace(/\s+/g, ' ');
  return text.includes('"') ? `"${text.replaceAll('"', '""')}"` : text;
}

/** Excel ends at 2^20, and other programs at this. */
const MOST_ROWS = 2 ** 24;
const CHARACTERS_AT_A_TIME = 2 ** 16;

async function* linesOf(bytes: Uint8Array, sheet: string): AsyncGenerator<Uint8Array> {
  const encoder = new TextEncoder();
  let text = '';
  let lastRow = -1;
  for await (const { index, values } of rowsOf(bytes, sheet)) {
    if (!(index > lastRow && index < MOST_ROWS)) throw damaged('its rows are out of order');
    // Rows that the sheet leaves out stay as empty lines, so that a line in a message is the sheet's row.
    text += `${'\n'.repeat(index - lastRow - 1)}${values.map(cellText).join('\t')}\n`;
    lastRow = index;
    if (text.length < CHARACTERS_AT_A_TIME) continue;
    yield encoder.encode(text);
    text = '';
  }
  yield encoder.encode(text);
}

/** A line for each row, with tabs between its cells. `undefined` if the archive is no workbook. */
export async function sheetText(
  file: Peeked,
  wanted?: string,
): Promise<{ name: string; text: AsyncIterable<Uint8Array> } | undefined> {
  const bytes = await bytesOf(file);
  if (!(await isWorkbook(bytes))) return undefined;
  const name = await chosenSheet(bytes, wanted);
  return { name, text: linesOf(bytes, name) };
}

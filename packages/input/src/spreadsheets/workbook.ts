// A sheet of an .xlsx workbook, as the text of a table.
import { OptionError } from '@prng/core';
import type { UnzipFileInfo } from 'fflate';
import type { Peeked } from '../bytes/head.js';
import type { LayoutOptions } from '../layout-options.js';
import { damaged } from './archive.js';
import { type SheetOutline, sheetOutlines } from './outline.js';

const MOST_UNPACKED = 512 * 2 ** 20;
/** Only sheets are streamed. The other parts, the text of all cells among them, are held as trees. */
const MOST_HELD = 48 * 2 ** 20;

const tooLarge = (part = 'the workbook', limit = MOST_UNPACKED) =>
  new RangeError(`${part} unpacks to more than ${limit / 2 ** 20} MiB: save the sheet as CSV`);

/** For a workbook whose parts are all intact. */
const unreadable = (error: unknown) =>
  new RangeError(
    `the workbook cannot be read (${(error as Error).message}): save the sheet as CSV`,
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
    // The directory stands at the end, and the names of the parts also before each.
    if (/xl\/work|\[Content_Types\]/.test(new TextDecoder().decode(bytes.subarray(0, 2 ** 16))))
      throw damaged('it is cut short');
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
    throw unreadable(error);
  }
  return names;
}

async function* rowsOf(bytes: Uint8Array, sheet: string) {
  const { streamXlsxRows } = await import('hucre/xlsx');
  try {
    yield* streamXlsxRows(bytes, { sheet });
  } catch (error) {
    throw unreadable(error);
  }
}

async function isFilled(bytes: Uint8Array, sheet: string): Promise<boolean> {
  for await (const { values } of rowsOf(bytes, sheet)) {
    if (values.some((cell) => cell !== null)) return true;
  }
  return false;
}

type Sheet = SheetOutline & { name: string };

async function chosenSheet(bytes: Uint8Array, wanted?: string): Promise<Sheet> {
  const outlines = await sheetOutlines(bytes);
  const all = (await sheetNames(bytes)).map((name, i) => ({
    name,
    ...(outlines[i] ?? { hasCells: true, uncalculated: new Set<string>() }),
  }));
  const named =
    all.find(({ name }) => name.toLowerCase() === wanted?.toLowerCase()) ?? all[Number(wanted) - 1];
  if (named && !named.hasCells)
    throw new RangeError(`the sheet "${named.name}" is a chart, and has no cells`);
  if (named) return named;
  const sheets = all.filter(({ hasCells }) => hasCells);
  if (wanted === undefined && sheets.length === 1) return sheets[0];
  const filled: Sheet[] = [];
  for (const sheet of sheets) {
    if (sheet.uncalculated.size > 0 || (await isFilled(bytes, sheet.name))) filled.push(sheet);
  }
  if (filled.length === 0) throw new RangeError('the workbook is empty');
  if (wanted === undefined && filled.length === 1) return filled[0];
  const problem =
    wanted === undefined ? 'the workbook has several sheets' : `there is no sheet "${wanted}"`;
  const choices = filled.map(({ name }) => `"${name}"`).join(' or ');
  throw new OptionError((spell) => `${problem}: choose ${choices} with ${spell('sheet')}`);
}

/** A date is written so that nothing takes it for a number. */
function cellText(cell: unknown): string {
  if (cell instanceof Date) return Number.isNaN(cell.getTime()) ? 'date' : cell.toISOString();
  // Written out, it would pass for an exact integer, whose low digits a cell cannot hold.
  if (typeof cell === 'number' && Math.abs(cell) >= 2 ** 53) return cell.toExponential();
  const text = String(cell ?? '').replace(/\s+/g, ' ');
  return text.includes('"') ? `"${text.replaceAll('"', '""')}"` : text;
}

/** Excel ends at 2^20, and other programs at this. */
const MOST_ROWS = 2 ** 24;
const CHARACTERS_AT_A_TIME = 2 ** 16;

/** Stands in the text for a formula without a value, as a spreadsheet's errors do. */
const NO_VALUE = '#UNCALCULATED!';

/** For each row, from 0: the columns of its uncalculated cells. */
function placesOf(cells: Set<string>): Map<number, number[]> {
  const places = new Map<number, number[]>();
  for (const cell of cells) {
    const [, letters = '', row] = /^([A-Z]+)(\d+)$/.exec(cell) ?? [];
    const column =
      [...letters].reduce((sum, letter) => 26 * sum + letter.charCodeAt(0) - 64, 0) - 1;
    places.set(Number(row) - 1, [...(places.get(Number(row) - 1) ?? []), column]);
  }
  return places;
}

async function* linesOf(
  bytes: Uint8Array,
  { name, uncalculated }: Sheet,
): AsyncGenerator<Uint8Array> {
  const encoder = new TextEncoder();
  let text = '';
  let lastRow = -1;
  const places = placesOf(uncalculated);
  for await (const { index, values } of rowsOf(bytes, name)) {
    for (const column of places.get(index) ?? []) values[column] = NO_VALUE;
    if (!(index > lastRow && index < MOST_ROWS)) throw damaged('its rows are out of order');
    // Rows that the sheet leaves out stay as empty lines, so that a line in a message is the sheet's row.
    text += `${'\n'.repeat(index - lastRow - 1)}${Array.from(values, cellText).join('\t')}\n`;
    lastRow = index;
    if (text.length < CHARACTERS_AT_A_TIME) continue;
    yield encoder.encode(text);
    text = '';
  }
  yield encoder.encode(text);
}

export interface SheetText {
  name: string;
  /** A line for each row, with tabs between its cells. */
  text: AsyncIterable<Uint8Array>;
  /** What to throw in place of an error in reading that text. */
  explain(error: unknown): unknown;
}

/** `undefined` if the archive is no workbook. */
export async function sheetText(
  file: Peeked,
  { sheet: wanted, column }: LayoutOptions,
): Promise<SheetText | undefined> {
  const bytes = await bytesOf(file);
  if (!(await isWorkbook(bytes))) return undefined;
  const sheet = await chosenSheet(bytes, wanted);
  const [cell] = sheet.uncalculated;
  const formulaError = (place: string) =>
    new RangeError(
      `${place} of the sheet "${sheet.name}" is a formula with no stored value: open the workbook in a spreadsheet program, and save it again`,
    );
  // Unless a column is named, the one that is meant may be the one without values.
  if (cell !== undefined && column === undefined) throw formulaError(cell);
  const explain = (error: unknown) => {
    const message = error instanceof RangeError && cell !== undefined ? error.message : '';
    const line = /^line (\d+): "#UNCALCULATED!"/.exec(message)?.[1];
    if (line) return formulaError(`the cell in row ${line}`);
    return message.includes(NO_VALUE) || message.includes('no column holds')
      ? formulaError(cell)
      : error;
  };
  return { name: sheet.name, text: linesOf(bytes, sheet), explain };
}

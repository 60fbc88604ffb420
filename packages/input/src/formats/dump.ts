// The dumps of xxd, hexdump and od: on each line an offset, some cells, and perhaps the same as text.

import { type Batcher, lineError, type Reader } from '../batches.js';
import { bodyWhere } from '../text/body.js';
import { decodedReader } from '../text/characters.js';
import type { Text } from '../text/lines.js';
import { readerOf, scan } from '../text/scan.js';
import { FIT, type Format } from './format.js';

const ROW = /^([\da-f]{6,16})(:?)(?:\s+(.*))?$/i;

/** A star stands for lines like the one before. So many bytes of them are no random data. */
const LONGEST_REPEAT = 2 ** 22;

interface Layout {
  offsetRadix: number;
  cellRadix: number;
  /** The bytes in a cell, lowest first; 0 for xxd, which writes bytes in their order. */
  cellBytes: number;
}

function rowOf(line: string): { offset: string; isXxd: boolean; cells: string[] } | undefined {
  const [, offset, colon, rest = ''] = ROW.exec(line.trim()) ?? [];
  if (offset === undefined) return undefined;
  const [figures] = rest.split(colon ? /\s{2}/ : /[|>]/);
  return { offset, isXxd: colon !== '', cells: figures.match(/\S+/g) ?? [] };
}

/** The base in which so many bytes have the width of these cells. Decimals are not padded with zeros. */
function radixOf(cells: string[], bytes: number): number | undefined {
  const padded = [16, 8].find((radix) => {
    const width = Math.ceil((8 * bytes) / Math.log2(radix));
    const digits = radix === 8 ? /^[0-7]+$/ : /^[\da-f]+$/i;
    return cells.every((cell) => cell.length === width && digits.test(cell));
  });
  const isDecimal = (cell: string) =>
    /^-?\d+$/.test(cell) && Math.abs(Number(cell)) <= 256 ** bytes;
  return padded ?? (cells.every(isDecimal) ? 10 : undefined);
}

function layoutOf(text: Text): Layout | undefined {
  const { lines } = bodyWhere(text, (line) => ROW.test(line.trim()));
  const rows = lines
    .slice(0, 12)
    .flatMap((line) => rowOf(line) ?? [])
    .slice(0, -1);
  if (rows.length < 2 || rows[0].cells.length === 0) return undefined;
  const cells = rows.flatMap((row) => row.cells);
  const hasStar = lines.slice(0, 12).includes('*');
  for (const offsetRadix of [16, 8, 10]) {
    const offsets = rows.map(({ offset }) => Number.parseInt(offset, offsetRadix));
    const steps = offsets.slice(1).map((offset, i) => offset - offsets[i]);
    const step = Math.min(...steps);
    const bytesPerCell = step / rows[0].cells.length;
    const isSteady =
      step > 0 && steps.every((other) => (hasStar ? other % step === 0 : other === step));
    if (!isSteady) continue;
    if (rows[0].isXxd) {
      const digitsPerByte = rows[0].cells.join('').length / step;
      if (digitsPerByte !== 2 && digitsPerByte !== 8) continue;
      return { offsetRadix, cellRadix: digitsPerByte === 2 ? 16 : 2, cellBytes: 0 };
    }
    const cellRadix =
      step === 16 && [1, 2, 4, 8].includes(bytesPerCell) && radixOf(cells, bytesPerCell);
    if (cellRadix) return { offsetRadix, cellRadix, cellBytes: bytesPerCell };
  }
  return undefined;
}

const PREFIXES: Record<number, string> = { 2: '0b', 8: '0o', 10: '', 16: '0x' };

function bytesOfCell(cell: string, { cellRadix, cellBytes }: Layout, line: number): number[] {
  const length = cellBytes || (cell.length * Math.log2(cellRadix)) / 8;
  try {
    const value = BigInt(PREFIXES[cellRadix] + cell);
    const bytes = Array.from(new Array(length), (_, i) => Number((value >> BigInt(8 * i)) & 255n));
    return cellBytes ? bytes : bytes.reverse();
  } catch {
    throw lineError(line, `"${cell.slice(0, 40)}" is not a cell of the dump`);
  }
}

function bytesReader(text: Text, layout: Layout): Reader {
  // Only the next offset tells whether a row was padded, or stands for several.
  let waiting: { offset: number; bytes: number[]; isStarred: boolean } | undefined;
  const release = (length: number, line: number, batcher: Batcher) => {
    const { bytes = [], isStarred = false } = waiting ?? {};
    const most = isStarred ? LONGEST_REPEAT : bytes.length;
    if (length > most || length <= bytes.length - Math.max(1, layout.cellBytes)) {
      throw lineError(line, 'the offset does not follow from the line before');
    }
    for (let i = 0; i < length; i++) batcher.add(bytes[i % bytes.length], line);
  };
  function take(word: string, line: number, batcher: Batcher): void {
    if (waiting && word.trim() === '*') {
      waiting.isStarred = true;
      return;
    }
    const row = rowOf(word);
    if (!row) throw lineError(line, `"${word.slice(0, 40)}" is not a line of the dump`);
    const offset = Number.parseInt(row.offset, layout.offsetRadix);
    const bytes = row.cells.flatMap((cell) => bytesOfCell(cell, layout, line));
    if (waiting) release(offset - waiting.offset, line, batcher);
    waiting = { offset, bytes, isStarred: false };
  }
  // The text beside the cells may hold a #.
  const scanned = scan(text, {
    take,
    isProse: (line) => !rowOf(line),
    cuts: /\n/,
    hasHashes: true,
  });
  async function* batches() {
    yield* scanned.batches;
    if (waiting?.bytes.length) yield { values: Float64Array.from(waiting.bytes) };
  }
  return { ...readerOf(scanned), batches: batches(), description: 'a dump' };
}

export const dump: Format<Text> = {
  names: ['dump'],
  fit: (text) => (layoutOf(text) ? FIT.signature : FIT.none),
  open(text, options) {
    const layout = layoutOf(text);
    if (!layout) throw new RangeError('its lines are not those of xxd, hexdump or od');
    return decodedReader(bytesReader(text, layout), options);
  },
};

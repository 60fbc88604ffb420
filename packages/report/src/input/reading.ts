import { OptionError, wordingOf } from '@prng/core';
import type { Input, Reader } from './batches.js';
import { decode, encodingOf } from './encoding.js';
import type { LayoutOptions } from './layout.js';
import { rawReader } from './raw.js';

/** A whole file, or its pieces as they arrive. */
export type Bytes = Uint8Array | Iterable<Uint8Array> | AsyncIterable<Uint8Array>;

/** Options of {@link readNumbers}. Without them, the format is told from the contents. */
export interface ReadOptions extends LayoutOptions {
  /** What to call the file. */
  name?: string;
  /** Whether the pieces are sure to end, as a file's are and a pipe's are not. */
  finite?: boolean;
}

const HEAD_BYTES = 65536;

/** Files that would pass or fail as random bytes, though they hold something else. */
const CONTAINERS: [signature: string, kind: string][] = [
  ['1f8b08', 'gzip archive: unpack it first'],
  ['504b0304', 'zip archive or a spreadsheet: save the numbers as CSV'],
  ['d0cf11e0', 'spreadsheet: save the numbers as CSV'],
  ['934e554d5059', 'NumPy file: write the array with tofile or savetxt'],
  ['fd377a585a00', 'xz archive: unpack it first'],
  ['28b52ffd', 'zstd archive: unpack it first'],
];

/** The bytes in pieces no longer than the head, however they came. */
async function* piecesOf(bytes: Bytes): AsyncGenerator<Uint8Array> {
  for await (const chunk of ArrayBuffer.isView(bytes) ? [bytes] : bytes) {
    for (let at = 0; at < chunk.length; at += 4 * HEAD_BYTES)
      yield chunk.subarray(at, at + 4 * HEAD_BYTES);
  }
}

/** The first bytes, and then all chunks from the start: a pipe cannot be read twice. */
async function peek(
  bytes: Bytes,
): Promise<{ head: Uint8Array; chunks: AsyncIterable<Uint8Array> }> {
  const pieces = piecesOf(bytes);
  const room = new Uint8Array(5 * HEAD_BYTES);
  let length = 0;
  while (length <= HEAD_BYTES) {
    const { done, value } = await pieces.next();
    if (done) break;
    room.set(value, length);
    length += value.length;
  }
  const head = room.subarray(0, length);
  async function* chunks() {
    yield head;
    yield* pieces;
  }
  return { head, chunks: chunks() };
}

/** The lines of the head. The last one of a longer file is cut short, and so is its last word. */
function wholeLines(text: string, isAll: boolean): string[] {
  const lines = text.replaceAll('\x1a', '').split(/\r\n?|\n/);
  if (isAll) return lines;
  if (lines.length > 2) return lines.slice(0, -1);
  return lines.map((line) => line.replace(/[,;\s]+[^,;\s]*$/, ''));
}

const isMostlyNumbers = (text: string) =>
  /\d/.test(text) && (text.match(/[\d\s,.]/g) ?? []).length > 0.6 * text.length;

async function chooseReader(
  bytes: Bytes,
  options: ReadOptions,
): Promise<Reader & { isText: boolean }> {
  const { head, chunks } = await peek(bytes);
  const { inputFormat, column } = options;
  if (head.length === 0) throw new RangeError('it is empty');
  const encoding = encodingOf(head);
  const text = encoding && new TextDecoder(encoding).decode(head.subarray(0, HEAD_BYTES));
  const declaredRaw = inputFormat?.startsWith('raw');
  if (declaredRaw && text && isMostlyNumbers(text)) {
    throw new OptionError(
      (spell) =>
        `it is text, which must not be read as ${inputFormat}: leave out ${spell('inputFormat')}`,
    );
  }
  if (encoding && text !== undefined && !declaredRaw) {
    const { textReader } = await import('./layout.js');
    const lines = wholeLines(text, head.length <= HEAD_BYTES);
    const reader = await textReader({ head: lines, chunks: decode(chunks, encoding) }, options);
    return { ...reader, isText: true };
  }
  const start = Array.from(head.subarray(0, 6), (byte) => byte.toString(16).padStart(2, '0')).join(
    '',
  );
  const container = CONTAINERS.find(([signature]) => start.startsWith(signature))?.[1];
  if (container && !declaredRaw) throw new RangeError(`it is a ${container}`);
  if (column !== undefined || (inputFormat && !declaredRaw)) {
    throw new RangeError('it is binary, not text');
  }
  return { ...rawReader(chunks, inputFormat ?? 'raw'), isText: false };
}

/**
 * Works out from its first bytes how a file holds its numbers. Pass the result to `report`, which
 * reads the rest. Throws, saying what to declare, if the file is ambiguous.
 *
 * @example
 * await report(await readNumbers(bytes, { name: 'rolls.csv', column: 'roll' }));
 */
export async function readNumbers(bytes: Bytes, options: ReadOptions = {}): Promise<Input> {
  const { name = 'the file', finite = ArrayBuffer.isView(bytes) } = options;
  try {
    return { ...(await chooseReader(bytes, options)), name, finite };
  } catch (error) {
    if (!(error instanceof RangeError)) throw error;
    throw new OptionError((spell) => `${name}: ${wordingOf(error)(spell)}`);
  }
}

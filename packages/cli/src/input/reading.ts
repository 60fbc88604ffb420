import { createReadStream, fstatSync, openSync } from 'node:fs';
import type { RangeOptions } from '@prng/tests';
import { fileError } from '../files.js';
import type { Reader } from './batches.js';
import { decode, encodingOf } from './encoding.js';
import type { LayoutOptions } from './layout.js';
import { rawReader } from './raw.js';

export interface InputOptions extends LayoutOptions, RangeOptions {}

export interface Input extends Reader {
  /** Whether it is a text file, which should be checked to its end. */
  checkAll: boolean;
  close(): void;
}

const HEAD_BYTES = 65536;

/** Files that would pass or fail as random bytes, though they hold something else. */
const CONTAINERS: [signature: string, kind: string][] = [
  ['1f8b08', 'gzip archive: unpack it, as in zcat FILE | prng test --input -'],
  ['504b0304', 'zip archive or a spreadsheet: save the numbers as CSV'],
  ['d0cf11e0', 'spreadsheet: save the numbers as CSV'],
  ['934e554d5059', 'NumPy file: write the array with tofile or savetxt'],
  ['fd377a585a00', 'xz archive: unpack it first'],
  ['28b52ffd', 'zstd archive: unpack it first'],
];

/** The first bytes, and then all chunks from the start: a pipe cannot be read twice. */
async function peek(
  source: AsyncIterable<Buffer>,
): Promise<{ head: Buffer; chunks: AsyncIterable<Buffer> }> {
  const iterator = source[Symbol.asyncIterator]();
  let head = Buffer.alloc(0);
  while (head.length <= HEAD_BYTES) {
    const { done, value } = await iterator.next();
    if (done) break;
    head = Buffer.concat([head, value]);
  }
  async function* chunks() {
    yield head;
    yield* { [Symbol.asyncIterator]: () => iterator };
  }
  return { head, chunks: chunks() };
}

async function chooseReader(
  source: AsyncIterable<Buffer>,
  options: InputOptions,
): Promise<Reader & { isText: boolean }> {
  const { head, chunks } = await peek(source);
  const { inputFormat, column } = options;
  if (head.length === 0) throw new RangeError('it is empty');
  const encoding = encodingOf(head);
  const text = encoding && new TextDecoder(encoding).decode(head.subarray(0, HEAD_BYTES));
  const declaredRaw = inputFormat?.startsWith('raw');
  if (
    declaredRaw &&
    text &&
    /\d/.test(text) &&
    (text.match(/[\d\s,.]/g) ?? []).length > 0.6 * text.length
  ) {
    throw new RangeError(
      `it is text, which must not be read as ${inputFormat}: leave out --input-format`,
    );
  }
  if (encoding && text !== undefined && !declaredRaw) {
    const lines = text.replaceAll('\x1a', '').split(/\r\n?|\n/);
    // The last line of a longer file is cut short, and so is its last word.
    const whole =
      head.length <= HEAD_BYTES
        ? lines
        : lines.length > 2
          ? lines.slice(0, -1)
          : lines.map((line) => line.replace(/[,;\s]+[^,;\s]*$/, ''));
    const { textReader } = await import('./layout.js');
    return {
      ...(await textReader({ head: whole, chunks: decode(chunks, encoding) }, options)),
      isText: true,
    };
  }
  const [, container] =
    CONTAINERS.find(([signature]) => head.toString('hex', 0, 6).startsWith(signature)) ?? [];
  if (container && !declaredRaw) throw new RangeError(`it is a ${container}`);
  if (column !== undefined || (inputFormat && !declaredRaw))
    throw new RangeError('it is binary, not text');
  return { ...rawReader(chunks, inputFormat ?? 'raw'), isText: false };
}

/** Opens a file, or standard input for `-`, and works out how to read it. */
export async function openInput(path: string, name: string, options: InputOptions): Promise<Input> {
  try {
    const descriptor = path === '-' ? 0 : openSync(path, 'r');
    const isFile = fstatSync(descriptor).isFile();
    if (path === '-' && process.stdin.isTTY)
      throw new RangeError('it is a terminal: pipe the numbers in, or name a file');
    const stream =
      path === '-'
        ? process.stdin
        : createReadStream('', { fd: descriptor, highWaterMark: 2 ** 18 });
    const close = () => void stream.destroy();
    const reader = await chooseReader(stream, options).catch((error) => {
      close();
      throw error;
    });
    return { ...reader, checkAll: reader.isText && isFile, close };
  } catch (error) {
    if (error instanceof RangeError) throw new RangeError(`${name}: ${error.message}`);
    throw fileError(error, 'read', name);
  }
}

import { OptionError, wordingOf } from '@prng/core';
import { type Input, parseExpectation } from '@prng/tests';
import type { Reader } from './batches.js';
import { containerOf } from './bytes/containers.js';
import { decode, encodingOf } from './bytes/encoding.js';
import { gunzip, isGzip } from './bytes/gzip.js';
import { type Bytes, latin1, type Peeked, peek } from './bytes/head.js';
import { INPUT_FORMATS } from './format-names.js';
import { chooseFormat } from './formats/format.js';
import { npy } from './formats/npy.js';
import { packedBits } from './formats/packed-bits.js';
import { raw } from './formats/raw.js';
import type { LayoutOptions } from './layout-options.js';
import { textOf } from './text/lines.js';

/** Options of {@link readNumbers}. Without them, the format is told from the contents. */
export interface ReadOptions extends LayoutOptions {
  /** What to call the file. */
  name?: string;
  /** Whether the pieces are sure to end, as a file's are and a pipe's are not. */
  finite?: boolean;
}

type Opened = Reader & { isText: boolean };

const BINARY_FORMATS = [npy, packedBits, raw];

const isMostlyNumbers = (text: string) =>
  /\d/.test(text) && (text.match(/[\d\s,.]/g) ?? []).length > 0.6 * text.length;

async function openBinary(file: Peeked, options: LayoutOptions): Promise<Opened> {
  const format = await chooseFormat(BINARY_FORMATS, file, options);
  if (!format) throw new RangeError('it is binary, not text');
  return { ...(await format.open(file, options)), isText: false };
}

async function open(file: Peeked, options: LayoutOptions): Promise<Opened> {
  const { head, isWhole, chunks } = file;
  const { inputFormat = '' } = options;
  if (head.length === 0) throw new RangeError('it is empty');
  const isDeclaredBinary = BINARY_FORMATS.some(({ names }) => names.includes(inputFormat));
  const container = containerOf(head);
  if (container && !isDeclaredBinary) throw new RangeError(`it is ${container}`);
  const encoding = npy.fit(file, options) ? undefined : encodingOf(head);
  if (!encoding) return openBinary(file, options);

  const start = new TextDecoder(encoding).decode(head);
  if (isDeclaredBinary && isMostlyNumbers(start)) {
    throw new OptionError(
      (spell) =>
        `it is text, which must not be read as ${inputFormat}: leave out ${spell('inputFormat')}`,
    );
  }
  if (isDeclaredBinary) return openBinary(file, options);
  const { openText } = await import('./formats/text-formats.js');
  const text = textOf(start, isWhole, decode(chunks, encoding));
  return { ...(await openText(text, options)), isText: true };
}

/** `undefined` unless the file is a workbook. */
async function openSheet(file: Peeked, options: LayoutOptions): Promise<Opened | undefined> {
  const isZip = latin1(file.head.subarray(0, 4)) === 'PK\x03\x04';
  const isDeclaredBinary = /^(raw|float|packed)/.test(options.inputFormat ?? '');
  if (!isZip || isDeclaredBinary) return undefined;
  const { sheetText } = await import('./spreadsheets/workbook.js');
  const sheet = await sheetText(file, options);
  if (!sheet) return undefined;
  const { text, explain } = sheet;
  const opened = await open(await peek(text), options).catch((error) =>
    Promise.reject(explain(error)),
  );
  async function* batches() {
    try {
      yield* opened.batches;
    } catch (error) {
      throw explain(error);
    }
  }
  // The tabs are our own, and not the user's.
  const layout = opened.description.replace(' split at tabs', '');
  return { ...opened, batches: batches(), description: `${layout}, in the sheet "${sheet.name}"` };
}

async function unpackAndOpen(bytes: Bytes, options: LayoutOptions): Promise<Opened> {
  const file = await peek(bytes);
  const sheet = await openSheet(file, options);
  if (sheet) return sheet;
  if (options.sheet !== undefined)
    throw new OptionError((spell) => `${spell('sheet')} applies only to an .xlsx workbook`);
  if (!isGzip(file.head)) return open(file, options);
  const opened = await open(await peek(gunzip(file)), options);
  return { ...opened, description: `${opened.description}, unpacked from gzip` };
}

/**
 * Works out from its first bytes how a file holds its numbers. Pass the result to `report`, which
 * reads the rest. Throws, saying what to declare, if the file is ambiguous.
 *
 * @example
 * const bytes = new TextEncoder().encode(`player,roll\n${'Ann,6\nBo,5\n'.repeat(100)}`);
 * const rolls = await readNumbers(bytes, { name: 'rolls.csv', column: 'roll' });
 * (await report(rolls)).verdict; // => 'fail'
 */
export async function readNumbers(bytes: Bytes, options: ReadOptions = {}): Promise<Input> {
  const { name = 'the file', finite = ArrayBuffer.isView(bytes), inputFormat, expect } = options;
  if (expect !== undefined) parseExpectation(expect);
  if (inputFormat !== undefined && !INPUT_FORMATS.includes(inputFormat)) {
    throw new RangeError(`there is no format "${inputFormat}"; choose ${INPUT_FORMATS.join(', ')}`);
  }
  try {
    return { expect, ...(await unpackAndOpen(bytes, options)), name, finite };
  } catch (error) {
    if (!(error instanceof RangeError)) throw error;
    throw new OptionError((spell) => `${name}: ${wordingOf(error)(spell)}`);
  }
}

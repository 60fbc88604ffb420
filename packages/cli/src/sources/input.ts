import { createReadStream, fstatSync, openSync } from 'node:fs';
import { type Input, type ReadOptions, readNumbers } from '@prng/input';
import { fileError } from '../files.js';

/** Opens a file, or standard input for `-`, for as long as `work` takes. */
export async function withInput<Result>(
  path: string,
  { inputFormat, sheet, column, header, range, bits, expect, counts }: ReadOptions,
  work: (input: Input) => Promise<Result>,
): Promise<Result> {
  const name = path === '-' ? 'standard input' : path;
  if (path === '-' && process.stdin.isTTY) {
    throw new RangeError('standard input is a terminal: pipe the numbers in, or name a file');
  }
  let stream: (NodeJS.ReadableStream & { destroy(): void }) | undefined;
  try {
    const fd = path === '-' ? 0 : openSync(path, 'r');
    const finite = fstatSync(fd).isFile();
    stream = path === '-' ? process.stdin : createReadStream('', { fd, highWaterMark: 2 ** 18 });
    const bytes = stream as AsyncIterable<Buffer>;
    const options = {
      name,
      finite,
      inputFormat,
      sheet,
      column,
      header,
      range,
      bits,
      expect,
      counts,
    };
    return await work(await readNumbers(bytes, options));
  } catch (error) {
    throw (error as NodeJS.ErrnoException).syscall ? fileError(error, 'read', name) : error;
  } finally {
    stream?.destroy();
  }
}

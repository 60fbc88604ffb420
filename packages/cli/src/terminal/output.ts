import { writeSync } from 'node:fs';
import { visible, visibleJson } from '@prng/verdict/text';

/**
 * Writes all of `data` to standard output, waiting for the reader. False if the reader has gone,
 * which is no error: `prng generate ... | head` is meant to work.
 */
export function write(data: string | Uint8Array): boolean {
  const bytes = typeof data === 'string' ? Buffer.from(data) : data;
  for (let done = 0; done < bytes.length; ) {
    try {
      done += writeSync(1, bytes, done);
    } catch (error) {
      const { code } = error as NodeJS.ErrnoException;
      if (code === 'EPIPE' || code === 'ECONNRESET') return false;
      if (code !== 'EAGAIN') throw error;
      Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0, 0.2);
    }
  }
  return true;
}

export function print(lines: string[]): void {
  write(`${lines.join('\n')}\n`);
}

/** JSON in which every `bigint` is a decimal string. */
export function toJson(value: unknown, indent?: number): string {
  return JSON.stringify(
    value,
    (_key, item) => (typeof item === 'bigint' ? String(item) : item),
    indent,
  );
}

export function printJson(value: unknown): void {
  print([visibleJson(toJson(value, 2))]);
}

/** Writes to standard error. If nobody listens there, the work still goes on. */
export function writeError(text: string): void {
  try {
    writeSync(2, text);
  } catch {
    // There is nowhere left to report this.
  }
}

/** One line for the user, on standard error. */
export function tell(message: string): void {
  writeError(`${visible(message)}\n`);
}

import {
  accessSync,
  closeSync,
  constants,
  fstatSync,
  fsyncSync,
  openSync,
  readSync,
  realpathSync,
  renameSync,
  rmSync,
  statSync,
  writeFileSync,
} from 'node:fs';
import { dirname } from 'node:path';
import { isatty } from 'node:tty';
import { encodingOf } from '@prng/input/detection';

const CAUSES: Record<string, string | undefined> = {
  ENOENT: 'there is no such file or directory',
  EISDIR: 'it is a directory',
  EACCES: 'permission is denied',
  ENOSPC: 'the disk is full',
};

/** An error of the file system, in words. */
export function fileError(error: unknown, action: string, path: string): Error {
  const { code = '', message } = error as NodeJS.ErrnoException;
  return new RangeError(`cannot ${action} ${path}: ${CAUSES[code] ?? message}`);
}

/** About the longest string that Node can hold. */
const LARGEST_TEXT_MB = 500;

/** All of a file or a pipe. One that has no end must not be read until memory runs out. */
function readAll(descriptor: number): Buffer {
  if (fstatSync(descriptor).isCharacterDevice() && !isatty(descriptor)) {
    throw new Error('it is a device, not a file');
  }
  const pieces: Buffer[] = [];
  const scratch = Buffer.allocUnsafe(2 ** 20);
  for (let total = 0; total <= LARGEST_TEXT_MB * 1e6; ) {
    const length = readSync(descriptor, scratch);
    if (length === 0) return Buffer.concat(pieces);
    pieces.push(Buffer.from(scratch.subarray(0, length)));
    total += length;
  }
  throw new Error(`it is larger than the limit of ${LARGEST_TEXT_MB} MB`);
}

/** A text file that is read whole, in whatever encoding a shell or an editor left it. */
export function readText(path: string): string {
  let descriptor = 0;
  try {
    if (path !== '-') descriptor = openSync(path, 'r');
    const bytes = readAll(descriptor);
    return new TextDecoder(encodingOf(bytes) ?? 'utf-8').decode(bytes);
  } catch (error) {
    throw fileError(error, 'read', path);
  } finally {
    if (descriptor !== 0) closeSync(descriptor);
  }
}

export function readJson(path: string, what: string): Record<string, unknown> {
  const text = readText(path);
  try {
    return Object(JSON.parse(text));
  } catch {
    throw new RangeError(`${path} is not ${what}, or is damaged: it is not valid JSON`);
  }
}

/** Fails now, before any long work, if the file could not be written. */
export function checkWritable(path: string): void {
  try {
    const stats = statSync(path, { throwIfNoEntry: false });
    if (stats?.isDirectory()) throw Object.assign(new Error(), { code: 'EISDIR' });
    accessSync(stats ? path : dirname(path), constants.W_OK);
  } catch (error) {
    throw fileError(error, 'write', path);
  }
}

/** Replaces the file in one step, so that a kill leaves either the old contents or the new. */
export function writeAtomically(path: string, text: string): void {
  const stats = statSync(path, { throwIfNoEntry: false });
  const target = stats?.isFile() ? realpathSync(path) : path;
  const temporary = `${target}.${process.pid}.tmp`;
  try {
    // A device or a pipe is written to, never replaced.
    if (stats && !stats.isFile()) {
      writeFileSync(path, text);
      return;
    }
    const file = openSync(temporary, 'w', stats?.mode);
    writeFileSync(file, text);
    fsyncSync(file);
    closeSync(file);
    renameSync(temporary, target);
  } catch (error) {
    rmSync(temporary, { force: true });
    throw fileError(error, 'write', path);
  }
}

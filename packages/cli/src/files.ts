import {
  accessSync,
  closeSync,
  constants,
  existsSync,
  fsyncSync,
  openSync,
  readFileSync,
  realpathSync,
  renameSync,
  rmSync,
  statSync,
  writeFileSync,
} from 'node:fs';
import { dirname } from 'node:path';
import { encodingOf } from './input/encoding.js';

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

/** A small text file, in whatever encoding a shell or an editor left it. */
export function readText(path: string): string {
  try {
    const bytes = readFileSync(path === '-' ? 0 : path);
    return new TextDecoder(encodingOf(bytes) ?? 'utf-8').decode(bytes);
  } catch (error) {
    throw fileError(error, 'read', path);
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

/** Fails now, before any long work, if the file could not be written, or is one of the `inputs`. */
export function checkWritable(path: string, inputs: (string | undefined)[] = []): void {
  const real = (file?: string) => file !== undefined && existsSync(file) && realpathSync(file);
  if (real(path) && inputs.some((input) => real(input) === real(path))) {
    throw new RangeError(`cannot write ${path}: that would overwrite the input`);
  }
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

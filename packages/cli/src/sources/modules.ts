// Someone's own generator, in a file of JavaScript or TypeScript.
import { existsSync } from 'node:fs';
import { resolve } from 'node:path';
import { pathToFileURL } from 'node:url';
import { containCode, forgetStatusOfCode } from './containment.js';

/** A generator's file, and which of its exports and methods is meant. */
export interface ModuleName {
  path: string;
  member?: string;
}

type Exports = Record<string, unknown>;

/** Reads `FILE.ts` or `FILE.mjs#name.method`; `undefined` for anything else. */
export function moduleNamed(text: string): ModuleName | undefined {
  const match = /^(.+\.[cm]?[jt]s)(?:#([^/\\]*))?$/is.exec(text);
  return match ? { path: match[1], member: match[2] || undefined } : undefined;
}

async function compiled(path: string): Promise<Exports> {
  const { importCompiled } = await import('./typescript.js');
  const exports = await importCompiled(path);
  return isCompiled(exports) ? exports : { default: exports };
}

const isCompiled = (exports: unknown): exports is Exports => '__esModule' in Object(exports);

/** What a bundler would run, and Node does not: a neighbour in TypeScript or without its ending, or `export` in CommonJS. */
const needsCompiling = (error: unknown) =>
  error instanceof SyntaxError ||
  /^ERR_(MODULE_NOT_FOUND|UNKNOWN_FILE_EXTENSION|UNSUPPORTED_DIR_IMPORT|REQUIRE_ESM)|^MODULE_NOT_FOUND/.test(
    Object(error).code,
  ) ||
  /is not defined in ES module scope/.test(Object(error).message);

async function exportsOf(path: string): Promise<Exports> {
  if (/ts$/i.test(path)) return compiled(path);
  try {
    const { 'module.exports': _all, ...exports } = await import(pathToFileURL(path).href);
    return isCompiled(exports.default) ? exports.default : exports;
  } catch (error) {
    if (!needsCompiling(error)) throw error;
    // Node words a true fault of syntax better.
    return compiled(path).catch((other) =>
      Promise.reject(
        /^ParseError/.test(other?.message) && error instanceof SyntaxError ? error : other,
      ),
    );
  }
}

/** Runs the file, and gives its exports as a module. */
export async function loadModule(path: string): Promise<object> {
  if (!existsSync(path)) throw new RangeError(`cannot read ${path}: there is no such file`);
  containCode(path);
  const exports = await exportsOf(resolve(path)).catch((error) => {
    const cause = error instanceof Error ? `${error.name}: ${error.message}` : String(error);
    throw new RangeError(
      `${path} could not be run: ${cause.split('\nRequire stack')[0].replace(/\s+/g, ' ')}`,
    );
  });
  forgetStatusOfCode();
  const isEmpty = (value: unknown) =>
    Object(value).constructor === Object && Object.keys(Object(value)).length === 0;
  if (Object.values(exports).every(isEmpty)) {
    throw new RangeError(`${path} exports nothing: put "export default" before your function`);
  }
  return { ...exports, __esModule: true };
}

// Someone's own generator, in a file of JavaScript.
import { existsSync } from 'node:fs';
import { resolve } from 'node:path';
import { pathToFileURL } from 'node:url';

/** A generator's file, and which of its exports is meant. */
export interface ModuleName {
  path: string;
  exportName?: string;
}

/** Reads `FILE.mjs` or `FILE.mjs#name`; `undefined` for anything else. */
export function moduleNamed(text: string): ModuleName | undefined {
  const match = /^(.+\.[cm]?js)(?:#([^/\\]*))?$/is.exec(text);
  return match ? { path: match[1], exportName: match[2] } : undefined;
}

async function exportsOf(path: string): Promise<Record<string, unknown>> {
  if (!existsSync(path)) throw new RangeError(`cannot read ${path}: there is no such file`);
  try {
    const exports = await import(pathToFileURL(resolve(path)).href);
    // Node does not see every name of a CommonJS module, but hands them all over as its default.
    const isBag =
      exports.default?.constructor === Object &&
      !('next' in exports.default) &&
      !('nextUint32' in exports.default);
    const { default: _default, 'module.exports': _moduleExports, __esModule, ...named } = exports;
    if (isBag) return { ...named, ...exports.default };
    return 'default' in exports ? { ...named, default: exports.default } : named;
  } catch (error) {
    const cause = error instanceof Error ? `${error.name}: ${error.message}` : String(error);
    throw new RangeError(`${path} could not be run: ${cause}`);
  }
}

/** Runs the file. Without a name, it gives the default export, or else the only one. */
export async function loadExport({ path, exportName }: ModuleName): Promise<unknown> {
  const exports = await exportsOf(path);
  const names = Object.keys(exports);
  const wanted = exportName ?? (names.length === 1 ? names[0] : 'default');
  if (names.includes(wanted)) return exports[wanted];
  if (names.length === 0) {
    throw new RangeError(`${path} exports nothing: put "export default" before your function`);
  }
  const problem =
    exportName === undefined ? 'has several exports' : `has no export "${exportName}"`;
  const choices = names.map((name) => `${path}#${name}`).join(' or ');
  throw new RangeError(`${path} ${problem}: choose ${choices}`);
}

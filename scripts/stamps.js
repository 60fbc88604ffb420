// Remembers the files from which something was made, so that it is made only once.
import { createHash } from 'node:crypto';
import { existsSync, mkdirSync, readdirSync, readFileSync, statSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { root } from './workspace.js';

const STAMPS = join(root, 'node_modules', '.prng');

/**
 * @param {string} path
 * @returns {string[]}
 */
function describeFiles(path) {
  const stats = statSync(join(root, path), { throwIfNoEntry: false });
  if (!stats?.isDirectory()) return [`${path} ${stats?.size} ${stats?.mtimeMs}`];
  return readdirSync(join(root, path)).flatMap((name) => describeFiles(join(path, name)));
}

/** @param {string[]} paths */
function fingerprint(paths) {
  return createHash('sha256').update(paths.flatMap(describeFiles).join('\n')).digest('hex');
}

/**
 * Whether these files and directories are as they were at the last {@link stamp} of this name.
 * @param {string} name
 * @param {string[]} paths
 */
export function isFresh(name, paths) {
  const file = join(STAMPS, name);
  return existsSync(file) && readFileSync(file, 'utf8') === fingerprint(paths);
}

/**
 * @param {string} name
 * @param {string[]} paths
 */
export function stamp(name, paths) {
  mkdirSync(STAMPS, { recursive: true });
  writeFileSync(join(STAMPS, name), fingerprint(paths));
}

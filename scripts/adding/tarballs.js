// Builds and packs some of the packages.
import { execFileSync } from 'node:child_process';
import { mkdtempSync, readdirSync, readFileSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { manifestOf, published, root } from '../workspace.js';
import { outputOf } from './managers.js';

const MANIFESTS = new Map(published.map(manifestOf).map((manifest) => [manifest.name, manifest]));

/** The name of a tarball of ours, be it from here or from `npm run pack`. */
export const TARBALL = /\bprng-[a-z0-9]+-\d[^/\\]*\.tgz$/;

/**
 * These packages, and all of ours that they import.
 * @param {string[]} names
 */
export function withImports(names) {
  const all = new Set(names);
  for (const name of all) {
    const imports = Object.keys(MANIFESTS.get(name).dependencies ?? {});
    for (const other of imports) if (MANIFESTS.has(other)) all.add(other);
  }
  return [...all].sort();
}

/** @param {string} name */
export const isOurs = (name) => MANIFESTS.has(name);

/**
 * @param {string[]} names
 * @returns {Map<string, { file: string, contents: Buffer }>}
 */
export function tarballsOf(names) {
  const filters = names.map((name) => `--filter=${name}`);
  outputOf('npm', `run build -- ${filters.join(' ')}`, root);
  const folder = mkdtempSync(join(tmpdir(), 'prng-'));
  try {
    const pnpm = join(root, 'node_modules/pnpm/bin/pnpm.cjs');
    // Their `prepack` would only build each of them once more.
    const flags = ['--config.ignore-scripts=true', `--pack-destination=${folder}`];
    execFileSync(process.execPath, [pnpm, ...filters, 'pack', ...flags], { cwd: root });
    return new Map(
      readdirSync(folder).map((file) => [
        `@prng/${file.split('-')[1]}`,
        { file, contents: readFileSync(join(folder, file)) },
      ]),
    );
  } finally {
    rmSync(folder, { recursive: true });
  }
}
